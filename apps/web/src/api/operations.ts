import { recentWorkerFault } from "@wabah/base";
import { acceptHeld, countLiveWorkers, requestRun, scheduleJson } from "@wabah/store";
import * as z from "zod";
import { archive } from "../server/archive";
import { route } from "./route";
import * as shapes from "./shapes";

const cause = z.looseObject({ code: z.string(), message: z.string() });

export const OPERATION_ROUTES = [
  // Apart from the health check, which needs no password, as a cause may name files and hosts.
  route({
    method: "GET",
    path: "/worker",
    summary: "How many workers are alive, and any recent fault of the server's own",
    answer: shapes.answer({
      workers: z.int(),
      fault: z.looseObject({ cause, at: z.iso.datetime(), isDown: z.boolean() }).nullable(),
    }),
    isInstant: true,
    handle: () => ({ workers: countLiveWorkers(archive()), fault: recentWorkerFault() }),
  }),
  route({
    method: "POST",
    path: "/data/{name}/accept",
    summary: "Make the file that was held back for having lost data the dataset's next version",
    answer: shapes.answer({ name: z.string(), status: z.string(), version: z.int() }),
    handle: ({ part }) => ({ name: part, ...acceptHeld(archive(), part) }),
  }),
  route({
    method: "POST",
    path: "/schedules/{id}/accept",
    summary: "Ask for a run of a schedule now, on its data as it is even if rows have been lost",
    status: 202,
    answer: shapes.answer(shapes.schedule),
    handle: ({ part }) => scheduleJson(requestRun(archive(), part, true)),
  }),
];

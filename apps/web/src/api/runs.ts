import { LANGUAGES, refusal, section } from "@wabah/base";
import { type PinnedStudy, pinStudy, studySchema } from "@wabah/core/workbench";
import {
  checkedLineup,
  comparisonJson,
  EXPORT_FORMATS,
  EXPORT_TYPES,
  exportRuns,
  namedRuns,
  TABLE_NAMES,
  withHeadline,
} from "@wabah/reports";
import {
  cancelRun,
  deleteRun,
  enqueue,
  markRun,
  namedModels,
  namedTables,
  pageOfRuns,
  pinnedStudy,
  RUN_ORDERS,
  RUN_STATUSES,
  type RunJson,
  requireFinished,
  requirePlace,
  requireRun,
  runEntryJson,
  runJson,
  runJsonWithPlaces,
} from "@wabah/store";
import * as z from "zod";
import { archive } from "../server/archive";
import { spanOfDays } from "../server/days";
import { commaList, flag, readBody, readJson, whole } from "./input";
import { download, json } from "./output";
import { route } from "./route";
import * as shapes from "./shapes";

const marks = section({ starred: z.boolean().optional(), note: z.string().max(10_000).nullable().optional() });
const choice = {
  runs: z
    .union([z.string(), z.array(z.string())])
    .transform((texts) => [texts].flat())
    .describe('Run ids, such as 3,4. One place of a run with "each" is 7:Mataram.'),
  pick: commaList(z.string()).optional().describe("Scenarios, such as 3.0,4.2: a run and a place from 0."),
  baseline: z.string().optional(),
};

const place = z.string().optional().describe('One place of a run with "each".');

const shown = (id: number | string): RunJson => runJson(requireRun(archive(), id));

export function queued(pinned: PinnedStudy, rerunOf?: number): Response {
  const id = enqueue(archive(), pinned, rerunOf);
  return json(
    { ...shown(id), warnings: pinned.study.warnings },
    { status: 202, headers: { location: `/api/runs/${id}` } },
  );
}

/** A study that comes in a request can name only what the archive holds. */
async function pinRequest(request: Request): Promise<PinnedStudy> {
  return pinStudy(
    { name: "request", content: await readBody(request) },
    namedModels(archive()),
    namedTables(archive()),
  );
}

export const RUN_ROUTES = [
  route({
    method: "GET",
    path: "/runs",
    summary: "List runs, newest first",
    query: {
      search: z.string().optional(),
      study: z.string().optional(),
      model: z.string().optional(),
      status: commaList(z.enum(RUN_STATUSES)).optional(),
      schedule: whole.optional(),
      starred: flag.optional(),
      from: z.iso.date().optional(),
      to: z.iso.date().optional(),
      order: z.enum(RUN_ORDERS).optional(),
      limit: whole.optional(),
      offset: whole.optional(),
    },
    answer: shapes.answer({ runs: z.array(shapes.runEntry), total: z.int() }),
    handle({ query: { from, to, ...rest } }) {
      const { runs, total } = pageOfRuns(archive(), { ...rest, ...spanOfDays(from, to) });
      return { runs: runs.map(runEntryJson), total };
    },
  }),
  route({
    method: "POST",
    path: "/runs",
    summary: "Queue a study",
    body: studySchema,
    status: 202,
    answer: shapes.run,
    handle: async ({ request }) => queued(await pinRequest(request)),
  }),
  route({
    method: "GET",
    path: "/runs/{id}",
    summary: "Read a run",
    query: { place },
    answer: shapes.run,
    handle: ({ part, query }) =>
      query.place === undefined
        ? runJsonWithPlaces(archive(), requireRun(archive(), part))
        : runJson(withHeadline(requirePlace(archive(), requireFinished(archive(), part), query.place))),
  }),
  route({
    method: "PATCH",
    path: "/runs/{id}",
    summary: "Star a run, or keep a note with it",
    body: marks,
    answer: shapes.run,
    async handle({ part, request }) {
      markRun(archive(), requireRun(archive(), part).id, await readJson(request, marks));
      return shown(part);
    },
  }),
  route({
    method: "DELETE",
    path: "/runs/{id}",
    summary: "Delete a run and its result",
    answer: shapes.removed,
    handle({ part }) {
      deleteRun(archive(), requireRun(archive(), part).id);
      return { removed: true };
    },
  }),
  route({
    method: "POST",
    path: "/runs/{id}/rerun",
    summary: "Queue a run's pinned inputs again",
    status: 202,
    answer: shapes.run,
    handle({ part }) {
      const { id } = requireRun(archive(), part);
      return queued(pinnedStudy(archive(), id), id);
    },
  }),
  route({
    method: "POST",
    path: "/runs/{id}/cancel",
    summary: "Cancel a run that is queued or running",
    answer: shapes.run,
    handle({ part }) {
      const { id } = requireRun(archive(), part);
      if (!cancelRun(archive(), id)) throw refusal("ended/cancel", { id });
      return shown(id);
    },
  }),
  route({
    method: "GET",
    path: "/compare",
    summary: "Compare scenarios across runs",
    query: { ...choice, place },
    answer: shapes.comparison,
    handle({ query }) {
      const runs = namedRuns(archive(), query.runs, query.place);
      return comparisonJson(checkedLineup(runs, query));
    },
  }),
  route({
    method: "GET",
    path: "/export",
    summary: "Download runs as a table, a workbook, JSON or a report",
    query: {
      ...choice,
      format: z.enum(EXPORT_FORMATS),
      table: z.enum(TABLE_NAMES).optional(),
      language: z.enum(LANGUAGES).optional(),
      series: z.string().optional(),
      place,
    },
    answer: "file",
    handle({ query: { runs, ...options } }) {
      const { fileName, parts } = exportRuns(archive(), runs, options);
      return download(fileName, EXPORT_TYPES[options.format], parts);
    },
  }),
];

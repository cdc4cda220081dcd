import { addSchedule, listSchedules, namedStudy, scheduleJson } from "@wabah/store";
import { answering, json, readObject } from "../../../server/api";
import { archive } from "../../../server/archive";

export const dynamic = "force-dynamic";

export function GET(): Response {
  return json({ schedules: listSchedules(archive()).map(scheduleJson) });
}

export function POST(request: Request): Promise<Response> {
  return answering(400, async () => {
    const { study, ...timing } = await readObject(request);
    const { name } = (await namedStudy(archive(), typeof study === "string" ? study : "")).study;
    return json(scheduleJson(addSchedule(archive(), { name }, timing)), { status: 201 });
  });
}

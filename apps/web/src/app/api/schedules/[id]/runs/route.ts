import { requestRun, scheduleJson } from "@wabah/store";
import { answering, json } from "../../../../../server/api";
import { archive } from "../../../../../server/archive";

export function POST(_: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return answering(404, async () => json(scheduleJson(requestRun(archive(), (await params).id)), { status: 202 }));
}

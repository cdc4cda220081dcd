import { requireRun, runJson } from "@wabah/store";
import { answering, json } from "../../../../server/api";
import { archive } from "../../../../server/archive";

export const dynamic = "force-dynamic";

export function GET(_: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  return answering(404, async () => json(runJson(requireRun(archive(), (await params).id))));
}

import { namedStudy } from "@wabah/store";
import { answering, queued } from "../../../../../server/api";
import { archive } from "../../../../../server/archive";

export function POST(_: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  return answering(400, async () => queued(await namedStudy(archive(), (await params).name)));
}

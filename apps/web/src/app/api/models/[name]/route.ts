import { describeModel } from "@wabah/core";
import { namedModel } from "@wabah/store";
import { answering, json } from "../../../../server/api";
import { archive } from "../../../../server/archive";

export const dynamic = "force-dynamic";

export function GET(_: Request, { params }: { params: Promise<{ name: string }> }): Promise<Response> {
  return answering(404, async () => {
    const model = namedModel(archive(), (await params).name);
    return json({ ...describeModel(model), warnings: model.warnings });
  });
}

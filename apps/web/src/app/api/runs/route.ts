import { pinStudy } from "@wabah/core/workbench";
import { listRuns, namedModels, namedTables, runEntryJson } from "@wabah/store";
import { answering, json, queued, readBody } from "../../../server/api";
import { archive } from "../../../server/archive";

export const dynamic = "force-dynamic";

export function GET(): Response {
  return json({ runs: listRuns(archive()).map(runEntryJson) });
}

export function POST(request: Request): Promise<Response> {
  return answering(400, async () =>
    queued(
      await pinStudy(
        { name: "request", content: await readBody(request) },
        namedModels(archive()),
        namedTables(archive()),
      ),
    ),
  );
}

import { ENGINE_VERSION } from "@wabah/core";
import { countRuns } from "@wabah/store";
import { json } from "../../../server/api";
import { archive } from "../../../server/archive";

export const dynamic = "force-dynamic";

export function GET(): Response {
  // Reading the archive makes this fail when the archive does.
  countRuns(archive());
  return json({ status: "ok", engine: ENGINE_VERSION });
}

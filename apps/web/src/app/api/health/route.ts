import { ENGINE_VERSION } from "@wabah/core";
import { countLiveWorkers } from "@wabah/store";
import { json } from "../../../server/api";
import { archive } from "../../../server/archive";

export const dynamic = "force-dynamic";

export function GET(): Response {
  return json({ status: "ok", engine: ENGINE_VERSION, workers: countLiveWorkers(archive()) });
}

import { type FinishedRun, findRun, isFinished, listRuns, type RunFilter } from "@wabah/store";
import { archive } from "../server/archive";

export function newestResult(filter: RunFilter): FinishedRun | undefined {
  const [entry] = listRuns(archive(), { ...filter, status: ["succeeded"], limit: 1 });
  const run = entry && findRun(archive(), entry.id);
  return isFinished(run) ? run : undefined;
}

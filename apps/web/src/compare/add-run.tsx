import { listRuns, type RunEntry } from "@wabah/store";
import type { ReactNode } from "react";
import { archive } from "../server/archive";

const OFFERED = 100;

/** Opens a comparison of these runs with one more. Runs of the same model are offered first. */
export function AddRun({ runs }: { runs: readonly RunEntry[] }): ReactNode {
  const isAlike = ({ model }: RunEntry): number => Number(model === runs[0].model);
  const others = listRuns(archive(), { limit: OFFERED })
    .filter(({ id, status }) => status === "succeeded" && !runs.some((run) => run.id === id))
    .sort((a, b) => isAlike(b) - isAlike(a));
  if (others.length === 0) return null;
  return (
    <form action="/compare" className="controls">
      <input type="hidden" name="runs" value={runs.map(({ id }) => id).join()} />
      <label>
        Compare with
        <select name="runs">
          {others.map(({ id, title, study }) => (
            <option key={id} value={id}>
              Run {id} · {title ?? study}
            </option>
          ))}
        </select>
      </label>
      <button type="submit">Compare</button>
    </form>
  );
}

import type { Contender } from "@wabah/core/workbench";
import type { Run } from "@wabah/store";
import { type Stroke, strokeOf } from "../chart/stroke";

/** One scenario of a stored run, as charts and tables show it. */
export interface Entrant extends Contender {
  /** "3.1" is the second scenario of run 3. */
  key: string;
  label: string;
  stroke: Stroke;
  result: number;
  position: number;
}

/** More lines than this cannot be told apart. */
export const MOST_LINES = 24;

export function entrantsOf(runs: readonly Run[]): Entrant[] {
  return runs.flatMap(({ id, result, engine, findings }, runIndex) => {
    if (!findings || result === null) return [];
    return findings.scenarios.map((scenario, position) => ({
      key: `${id}.${position}`,
      label: runs.length > 1 ? `${scenario.name} (run ${id})` : scenario.name,
      stroke: strokeOf(
        Math.max(0, findings.summary.sweep ? findings.summary.charted.indexOf(position) : position),
        runIndex,
      ),
      run: id,
      result,
      position,
      engine: engine ?? "",
      summary: findings.summary,
      scenario,
    }));
  });
}

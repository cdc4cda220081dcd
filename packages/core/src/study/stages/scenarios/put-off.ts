import { message, unlessItFails, type Warning } from "@wabah/base";
import type { Chance } from "../../../chance/check";
import { hasCall } from "../../../language/expression/tree";
import type { Settings } from "../../../model/values";
import { Ending } from "../../../simulation/ending";
import type { Protocol } from "../../../simulation/protocol";
import type { Solved } from "../../../simulation/simulator";
import { solveBesideBaseline } from "./baseline";
import type { ScenarioStudy } from "./variants";

const STOP_AT_LAST_DAY = ["total", "final", "peak", "days_above"] as const;

/**
 * A scenario, a plan or a target may do well only because its outbreak comes after the last day. One that is no further
 * from its end than the baseline's is only that of a short study, or of a disease that returns every season.
 */
export function putOffWarnings(
  study: ScenarioStudy & { stochastic?: Chance },
  protocol: Protocol,
  settings: Settings,
  solved: Solved,
): Warning[] {
  const isCounted = protocol.outcomes.some(({ expr }) => STOP_AT_LAST_DAY.some((op) => hasCall(expr, op)));
  const isSaid = solved.warnings().some(({ code }) => code === "peak-at-end");
  const ending = isCounted && !isSaid ? solved.ending() : Ending.notRising;
  // The equations rebound from a fraction of a case, where runs by chance have died out.
  if (ending === Ending.notRising || (study.stochastic && ending === Ending.risingAgain)) return [];
  const baseline = solveBesideBaseline(study, protocol, { scenario: study.scenarios[0], settings });
  return ending > (unlessItFails(baseline.ending) ?? ending) ? [message("put-off")] : [];
}

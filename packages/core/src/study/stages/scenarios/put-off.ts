import { message, range, unlessItFails, type Warning } from "@wabah/base";
import type { Chance } from "../../../chance/check";
import { hasCall } from "../../../language/expression/tree";
import type { Change } from "../../../model/change";
import type { Settings } from "../../../model/values";
import { Ending } from "../../../simulation/ending";
import type { Protocol } from "../../../simulation/protocol";
import type { Solved } from "../../../simulation/simulator";
import { comparedSimulator, solveBesideBaseline } from "./baseline";
import type { ScenarioStudy } from "./variants";

const STOP_AT_LAST_DAY = ["total", "final", "peak", "days_above"] as const;
/** What a scenario may give back unremarked, as a share of its lead over the baseline or of its own burden. */
const SLIGHT = 0.1;
const LOOKS = 20;

/** What is set against the baseline. */
interface Rival {
  changes: readonly Change[];
  own: Settings;
  /** Those on top of which the baseline is solved. */
  settings: Settings;
}

/**
 * A scenario, a plan or a target may do well only because its outbreak comes after the last day. One that is no further
 * from its end than the baseline's is only that of a short study, or of a disease that returns every season.
 */
export function putOffWarnings(
  study: ScenarioStudy & { stochastic?: Chance },
  protocol: Protocol,
  { changes, own, settings }: Rival,
  solved: Solved,
): Warning[] {
  const isCounted = protocol.outcomes.some(({ expr }) => STOP_AT_LAST_DAY.some((op) => hasCall(expr, op)));
  const isSaid = solved.warnings().some(({ code }) => code === "peak-at-end");
  const ending = isCounted && !isSaid ? solved.ending() : Ending.notRising;
  // The equations rebound from a fraction of a case, where runs by chance have died out.
  if (ending === Ending.notRising || (study.stochastic && ending === Ending.risingAgain)) return [];
  const baselineFor = (asked: Protocol): Solved =>
    solveBesideBaseline(study, asked, { scenario: study.scenarios[0], settings });
  if (ending <= (unlessItFails(baselineFor(protocol).ending) ?? ending)) return [];
  if (ending === Ending.beforePeak) return [message("put-off")];

  const { from = 0, days } = protocol;
  const longer = { ...protocol, days: 2 * days - from, outcomes: [] };
  const isKept = unlessItFails(() =>
    keepsLead(protocol, comparedSimulator(study, longer, changes, settings)(own), baselineFor(longer)),
  );
  return isKept ? [] : [message("put-off")];
}

/**
 * Over as many days again. Cases also rise between two campaigns, with the season and on the way back to an endemic
 * level, and what was averted then stays averted.
 */
function keepsLead({ from = 0, days }: Protocol, rival: Solved, baseline: Solved): boolean {
  const gain = (start: number, end: number): number => baseline.burden(start, end) - rival.burden(start, end);
  const dayOf = (look: number): number => days + (look * (days - from)) / LOOKS;
  let spare = SLIGHT * Math.min(Math.abs(gain(from, days)), rival.burden(from, days));
  for (const look of range(LOOKS)) {
    spare += gain(dayOf(look), dayOf(look + 1));
    if (spare < 0) return false;
  }
  return true;
}

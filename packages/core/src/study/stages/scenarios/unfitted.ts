import { listOf, message, type Warning } from "@wabah/base";
import { leavesData } from "../../../methods/fit/refit";
import { assign } from "../../../model/settings";
import { feltInputs } from "../fit/search";
import type { ScenarioStudy } from "./variants";

/**
 * Every difference is from the baseline, which a reader takes for the fitted curve. Other scenarios are meant to leave
 * it.
 */
export function unfittedBaselineWarnings(study: ScenarioStudy): Warning[] {
  const { fit, protocol, settings } = study;
  const [{ name, assignments, changes }] = study.scenarios;
  if (!fit || (assignments.size === 0 && changes === study.changes)) return [];
  const isOff = leavesData({ ...study, fit }, assign(protocol.model, settings, assignments), changes);
  return isOff ? [message("ignores-data/baseline", { name })] : [];
}

/** A rate that a search raises from day 0 has had all the days of the data to work, and so looks too low. */
export function unfittedAnswerWarnings(
  study: ScenarioStudy,
  name: string,
  answer: readonly (readonly [string, number])[],
): Warning[] {
  const felt = feltInputs(
    study,
    answer.map(([input, value]) => ({ name: input, values: [value] })),
  );
  return felt.length > 0 ? [message("ignores-data/search", { name, names: listOf(felt, 5) })] : [];
}

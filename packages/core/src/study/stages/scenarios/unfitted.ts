import { message, type Warning } from "@wabah/base";
import { leavesData } from "../../../methods/fit/refit";
import { assign } from "../../../model/settings";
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

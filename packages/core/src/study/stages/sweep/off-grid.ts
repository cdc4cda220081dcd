import { listOf, message, type Warning } from "@wabah/base";
import { namesOf } from "../../../model/model";
import { namedValues } from "../../../model/values";
import type { ScenarioStudy } from "../scenarios/variants";

/**
 * For a stage that works once, from the study's own values. A sweep's baseline is its first point, so where that has
 * other values the stage's result is not the baseline's. `isMoved` tells the inputs that the stage sets itself.
 */
export function offGridWarnings(
  { sweep, protocol, settings, estimates }: ScenarioStudy,
  key: string,
  isMoved: (name: string) => boolean = () => false,
): Warning[] {
  if (sweep.length === 0) return [];
  const own = namedValues(protocol.model, settings);
  const fitted = new Set(namesOf(estimates));
  const others = sweep.filter(
    ({ name, values }) => !isMoved(name) && (fitted.has(name) || values[0] !== own.get(name)),
  );
  return others.length > 0 ? [message("off-grid", { key, names: listOf(namesOf(others)) })] : [];
}

import { message, sumOf, toDigits, type Warning } from "@wabah/base";
import { namesIn } from "../../../language/expression/tree";
import { isDailyLevel } from "../../../methods/data/inputs";
import { edgeOf } from "../../../methods/forecast/grid";
import { type Change, isDated } from "../../../model/change";
import { distinctRates, namesBehind } from "../../../model/reads";
import type { ScenarioStudy } from "./variants";

/** A week of a daily table, so that every weekday counts once. Three longer periods that agree are a new level. */
const LATEST_ROWS = { daily: 7, longer: 3 };
/** The share of their mean by which the last value may differ unremarked. */
const NEAR = 0.25;

/**
 * An input holds its last value through all the days after the data, so doses that end on a Sunday stop a campaign for
 * good. One with rows past `from` is the user's own plan.
 */
export function heldInputs({ forecasting, scenarios }: ScenarioStudy): Warning[] {
  if (!forecasting) return [];
  const { model, changes, grid } = forecasting;
  const from = edgeOf(grid, grid.rows);
  const felt = namesBehind(model, distinctRates(model.flows));
  return changes.flatMap((change) => {
    if (!change.steps) return [];
    const { days, values } = change.steps;
    const [name] = change.set.keys();
    const isPlan = days[days.length - 1] >= from + (isDailyLevel(change) ? 1 : 0);
    const isDaily = days[days.length - 1] - days[days.length - 2] < LATEST_ROWS.daily;
    const latest = values.slice(-LATEST_ROWS[isDaily ? "daily" : "longer"]);
    const [last, mean] = [latest[latest.length - 1], sumOf(latest) / latest.length];
    const isHeld = !isPlan && !scenarios.every((one) => one.changes.some((other) => replaces(other, name, from)));
    if (!isHeld || !felt.has(name) || Math.abs(last - mean) <= NEAR * Math.abs(mean)) return [];
    return [message("input-held", { name, last: toDigits(last, 3), mean: toDigits(mean, 3), rows: latest.length })];
  });
}

/** Whether a change gives a parameter a value of its own for all the days after the data. */
function replaces(change: Change, name: string, from: number): boolean {
  const value = change.set.get(name);
  if (!value || !isDated(change) || change.underlying) return false;
  return change.day <= from && change.until === undefined && !namesIn(value).has(name);
}

import { message, sumOf, toDigits, type Warning } from "@wabah/base";
import { isDailyLevel } from "../../../methods/data/inputs";
import type { Change } from "../../../model/change";
import type { Model } from "../../../model/model";
import { distinctRates, namesBehind } from "../../../model/reads";

/** A week of a daily table, so that every weekday counts once. */
const LATEST_ROWS = 7;
/** The share of their mean by which the last value may differ unremarked. */
const NEAR = 0.25;

/**
 * An input holds its last value through all the days after the data, so doses that end on a Sunday stop a campaign for
 * good. One with rows past `from` is the user's own plan.
 */
export function heldInputs(model: Model, changes: readonly Change[], from: number): Warning[] {
  const felt = namesBehind(model, distinctRates(model.flows));
  return changes.flatMap((change) => {
    if (!change.steps) return [];
    const { days, values } = change.steps;
    const [name] = change.set.keys();
    const isPlan = days[days.length - 1] >= from + (isDailyLevel(change) ? 1 : 0);
    const latest = values.slice(-LATEST_ROWS);
    const [last, mean] = [latest[latest.length - 1], sumOf(latest) / latest.length];
    if (isPlan || !felt.has(name) || Math.abs(last - mean) <= NEAR * Math.abs(mean)) return [];
    return [message("input-held", { name, last: toDigits(last, 3), mean: toDigits(mean, 3), rows: latest.length })];
  });
}

import { message, phrase, type Warning } from "@wabah/base";
import type { SampleReport } from "../batch/report";
import { namesIn } from "../language/expression/tree";
import { RT } from "../model/model";
import { namesBehind } from "../model/reads";
import { changePhrase } from "../simulation/events/calendar";
import type { Firing } from "../simulation/events/firing";
import type { EventPlan, Trigger } from "../simulation/events/plan";

/**
 * By chance it is no fault that an outcome has no value in some runs, as the day of a threshold that they never reach.
 * `ratios` are worked out from means over all the runs, so only their intervals leave any out.
 */
export function chanceWarnings(
  { solves, failed, missing, warnings }: SampleReport,
  ratios: readonly string[] = [],
): Warning[] {
  const warningOf = (key: "null-samples/runs" | "null-samples/ratios", names: readonly string[]): Warning[] => {
    const absent = names.map((name) => phrase("chance/absent", { name, share: missing[name] / (solves - failed) }));
    return absent.length > 0 ? [message(key, { absent })] : [];
  };
  const plain = Object.keys(missing).filter((name) => !ratios.includes(name));
  const divided = Object.keys(missing).filter((name) => ratios.includes(name));
  return [...warnings, ...warningOf("null-samples/runs", plain), ...warningOf("null-samples/ratios", divided)];
}

/**
 * The triggers that move people each time that the state passes a level. The equations pass it once on the way up, but
 * a count goes back and forth over it. One that takes people from what it watches is meant to start again.
 */
export function restlessTriggers({ model, triggers }: EventPlan): Trigger[] {
  return triggers.filter(({ change: { when, endsWhen, lasts, moves, resets } }) => {
    if (!when || endsWhen || lasts || moves.length + resets.size === 0) return false;
    const [watched, behind] = [namesIn(when), namesBehind(model, [when])];
    const readsState = behind.has(RT) || model.compartments.some(({ name }) => behind.has(name));
    return readsState && ![...moves.map(({ from = "" }) => from), ...resets.keys()].some((name) => watched.has(name));
  });
}

/** For the first of `triggers` that started more than once in a run. */
export function restartWarning(triggers: readonly Trigger[], firings: readonly Firing[]): Warning | undefined {
  const again = triggers.find(({ index }) => firings.filter(({ change }) => change === index).length > 1);
  return again && message("trigger-repeats", { change: changePhrase(again.change) });
}

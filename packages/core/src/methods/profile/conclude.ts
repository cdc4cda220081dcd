import { byName, listOf, message, phrase, type Warning } from "@wabah/base";
import { namesOf } from "../../model/model";
import type { Estimate } from "../fit/fit";
import { withoutPrior } from "../fit/prior";
import type { ProfileInterval } from "../fit/result";
import { valueAt } from "../fit/scale";
import { valuesPhrase } from "../fit/warnings";
import type { Profile } from "./profile";
import { depthOf, type ProfilePoint } from "./trace";

/** `profiles` follow the estimates. All are measured from the best point that any of them found. */
export function concludeProfiles(
  estimates: readonly Estimate[],
  profiles: readonly Profile[],
): { intervals: Record<string, ProfileInterval>; warnings: Warning[] } {
  const best = lowestOf(profiles.flatMap(({ points }) => points));
  const intervals = profiles.map((profile, index) => intervalOf(estimates.map(withoutPrior), index, profile, best));
  const open = estimates.flatMap(({ name }, index) => {
    const { lower, upper } = intervals[index];
    if (lower !== null && upper !== null) return [];
    return phrase(lower === upper ? "open/both" : lower === null ? "open/lower" : "open/upper", { name });
  });
  const held = estimates.filter((_, index) => intervals[index].heldBy);
  const others = new Set(
    intervals.flatMap(({ heldBy }) => [heldBy?.lower, heldBy?.upper].flatMap((name) => name ?? [])),
  );
  const better = profiles.flatMap((profile) => profile.better ?? []);
  const warnings = [
    better.length > 0 && message("better-optimum", { values: valuesPhrase(estimates, lowestOf(better).shares) }),
    open.length > 0 && message("open-interval/range", { ends: listOf(open) }),
    held.length > 0 && message("open-interval/held", { names: listOf(namesOf(held)), others: listOf(others) }),
  ];
  return { intervals: byName(namesOf(estimates), intervals), warnings: warnings.filter((one) => one !== false) };
}

function lowestOf(points: readonly ProfilePoint[]): ProfilePoint {
  return points.reduce((a, b) => (b.objective < a.objective ? b : a));
}

/** From the least value that the data allows to the greatest, whatever lies between them. */
function intervalOf(
  estimates: readonly Estimate[],
  index: number,
  { points: own, limit }: Profile,
  best: ProfilePoint,
): ProfileInterval {
  const estimate = estimates[index];
  const points = [...own.filter(({ shares }) => shares[index] !== best.shares[index]), best].sort(
    (a, b) => a.shares[index] - b.shares[index],
  );
  const depths = points.map(({ objective }) => depthOf(objective, best.objective, limit));
  const isWithin = (depth: number): boolean => depth <= 1;
  const [first, last] = [depths.findIndex(isWithin), depths.findLastIndex(isWithin)];
  const endBetween = (inner: number, outer: number): number | null => {
    if (!points[outer]) return null;
    const [from, to] = [inner, outer].map((at) => points[at].shares[index]);
    return valueAt(estimate, from + ((1 - depths[inner]) / (depths[outer] - depths[inner])) * (to - from));
  };
  /** Another estimate that has run into the end of its range there, having been free elsewhere in the interval. */
  const holder = (inner: number, outer: number): string | undefined =>
    estimates.find((_, other) => {
      const isPressed = (point?: ProfilePoint): boolean => point?.pressed?.includes(other) === true;
      const isFree = (point: ProfilePoint): boolean => point.pressed !== undefined && !isPressed(point);
      return isPressed(points[outer]) && isPressed(points[inner]) && points.slice(first, last + 1).some(isFree);
    })?.name;
  const heldBy = { lower: holder(first, first - 1), upper: holder(last, last + 1) };
  const solved = points.filter(({ objective }) => objective < Infinity);
  return {
    lower: endBetween(first, first - 1),
    upper: endBetween(last, last + 1),
    best: valueAt(estimate, best.shares[index]),
    heldBy: (heldBy.lower ?? heldBy.upper) === undefined ? undefined : heldBy,
    values: solved.map(({ shares }) => valueAt(estimate, shares[index])),
    rises: solved.map(({ objective }) => objective - best.objective),
    limit,
  };
}

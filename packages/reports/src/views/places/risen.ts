import { sumOf } from "@wabah/base";
import type { PlaceOverview } from "@wabah/core/workbench";

/** Whole weeks of a daily table, so that weekdays cancel. */
const ROWS = { daily: 14, longer: 4 };
const LEAST_RATIO = 1.5;
/** In standard deviations of Poisson counts, which keeps a step from one case to three out. */
const LEAST_SCORE = 3;

/** The counts of a place's latest rows, and of as many before them. */
export interface Rise {
  rows: number;
  before: number;
  lately: number;
}

/**
 * A rise by half or more that has been reported already. A forecast expects growth to fade, and so may have no clear
 * trend for the very place that an analyst should look at.
 */
export function riseOf({ sketch, trend }: Pick<PlaceOverview, "sketch" | "trend">): Rise | undefined {
  const rows = trend?.period?.unit === "day" ? ROWS.daily : ROWS.longer;
  const counts = sketch.slice(-2 * rows);
  const isReported = (count: number | null): count is number => count !== null && count >= 0;
  const earlier = counts.slice(0, rows);
  // A gap among the latest rows can only hide a rise. One among the earlier rows could make it.
  if (!trend || counts.length < 2 * rows || !earlier.every(isReported)) return undefined;
  const [before, lately] = [earlier, counts.slice(rows).filter(isReported)].map(sumOf);
  const isClear = lately >= LEAST_RATIO * before && lately - before > LEAST_SCORE * Math.sqrt(lately + before);
  return isClear ? { rows, before, lately } : undefined;
}

import { range, sumOf } from "@wabah/base";
import { countingVariance, logged, type Outlook, unlogged } from "./history";
import type { Trend } from "./trend";

/** A count comes of the leader's in so many periods: its own and those before it. */
const PERIODS = 3;
/** How much of the past the share keeps at each row. */
const MEMORY = 0.7;
/** The counting variance, that of about 3 a period, at which the share has half the say. */
const HALF_SAY = 0.2;
/** The variance of a logged count is greatest near one a period, though fewer tell even less of a trend. */
const NOISIEST = logged(1);
/** What a count has above its level, beyond so many of a Poisson's deviations, is taken for a backlog. */
const WILD = 3;

/**
 * A few deaths a week cannot show their own growth, so their level trails a rise and their slope stays near 0. The
 * fewer they are, the further this moves `centres` toward their recent share of the leader's counts. `leader` is its
 * level at each row, and then its outlook.
 */
export function withLeadersShare(centres: Outlook, { level, trusted }: Trend, leader: Outlook): Outlook {
  const exposure = (row: number, steps: number): number =>
    sumOf(range(PERIODS).map((lag) => Math.exp(lag < steps ? leader[steps - lag][row] : leader[0][row + steps - lag])));
  let [counted, exposed] = [0, 0];
  const shares = trusted.map((seen, row) => {
    const [count, usual] = [seen, level[row]].map(unlogged);
    const [own, leaders] = [Math.min(count, usual + WILD * Math.sqrt(usual + 1)), exposure(row, 0)];
    if (own >= 0 && leaders > 0) [counted, exposed] = [MEMORY * counted + own, MEMORY * exposed + leaders];
    return counted / exposed;
  });
  return centres.map((ahead, lead) =>
    ahead.map((centre, row) => {
      const noise = countingVariance(Math.max(level[row], NOISIEST));
      const gap = logged(shares[row] * exposure(row, lead + 1)) - centre || 0;
      return centre + (gap * noise) / (noise + HALF_SAY);
    }),
  );
}

import { range } from "@wabah/base";
import { type History, logged, type Outlook, trailingMeans } from "./history";
import { withLeadersShare } from "./leaders-share";
import { regress, type Signal } from "./regression";
import { seasonsOf } from "./seasons";
import { type Trend, trendOf } from "./trend";

/** Unlike ways to say where the counts go next, each with its weight before it has a record. */
export const FORECASTERS = { trend: 1, seasons: 0.9, level: 0.4, model: 0.3, cases: 10 } as const;
export type Forecaster = keyof typeof FORECASTERS;

/** Counts that move first, as cases do before deaths. */
export interface Leader {
  trend: Trend;
  centres: Outlook;
}

/** How much of the past a short and a long mean of the level keep at each row. */
const MEMORY = { short: 0.84, long: 0.985 };

const signal = (usual: number, lasting: number, leeway: number, at: Signal["at"]): Signal => ({
  at,
  usual,
  lasting,
  leeway,
});

/** Growth carries on and fades, a fast rise sooner than a fall, and levels far from the usual come back. */
export function byTrend({ counts }: History, { level, slope, surprise }: Trend, leads: number): Outlook {
  const usual = trailingMeans(level, MEMORY.long);
  const signals = [
    signal(0.98, 0.65, 0.15, (row) => slope[row]),
    signal(0.15, 0.85, 0.15, (row) => slope[row] - (slope[row - 1] || 0)),
    signal(-0.04, 0.95, 0.15, (row) => Math.max(0, slope[row])),
    signal(0.3, 0.55, 0.15, (row) => surprise[row]),
    signal(-0.04, 0.95, 0.03, (row) => level[row] - usual[row]),
    signal(0, 0.9, 0.02, (row) => 1 - Math.exp(-level[row])),
  ];
  return regress(counts.map(logged), (row) => level[row], signals, leads);
}

/** The change that earlier years had from this time of year on, and a return to their level. */
export function bySeasons(history: History, trend: Trend, leads: number): Outlook | undefined {
  const seasons = seasonsOf(history, trend, leads);
  if (!seasons || seasons.level.every(Number.isNaN)) return undefined;
  const expected = history.counts.map((_, row) => seasons.change[0][row - 1] || 0);
  const { level, slope, surprise } = trendOf(history.counts, expected);
  const lately = trailingMeans(trend.level, MEMORY.short);
  const signals = [
    signal(0.45, 0.3, 0.15, (row) => slope[row]),
    signal(0.2, 0.45, 0.15, (row) => surprise[row]),
    signal(0.05, 0.95, 0.045, (row) => level[row] - lately[row]),
    signal(0.85, 0, 0.25, (row, lead) => seasons.change[lead][row]),
    signal(0.55, 0, 0.25, (row, lead) => seasons.detail[lead][row]),
    signal(-0.1, 0.95, 0.045, (row) => level[row] - seasons.level[row]),
    signal(0, 0.9, 0.02, (row) => 1 - Math.exp(-level[row])),
  ];
  return regress(history.counts.map(logged), (row) => level[row], signals, leads);
}

/** No change from today's level, with the noise taken out. */
export function byLevel({ level }: Trend, leads: number): Outlook {
  return range(leads).map(() => level.map((value) => Math.max(0, value)));
}

/** The counts follow the leader's, some periods behind and at about their recent ratio. */
export function byLeader({ counts }: History, trend: Trend, leader: Leader, leads: number): Outlook {
  const { level, slope } = trend;
  // Counts over twice the leader's did not come of them, and its rise from next to none must not multiply them.
  const ahead = leader.trend.level.map((leading, row) => (level[row] - leading > Math.LN2 ? Number.NaN : leading));
  const ratios = level.map((own, row) => ahead[row - 2] - own);
  const [usualRatio, usual] = [trailingMeans(ratios, MEMORY.short), trailingMeans(level, MEMORY.long)];
  const signals = [
    signal(0.35, 0.8, 0.15, (row) => slope[row]),
    signal(0.35, 0.05, 0.15, (row) => ratios[row] - usualRatio[row]),
    signal(0.26, 0.35, 0.15, (row) => ahead[row] - ahead[row - 1]),
    signal(0.26, 0.2, 0.15, (row) => ahead[row - 1] - ahead[row - 2]),
    signal(0.11, 0.95, 0.15, (row, lead) => leader.centres[Math.max(0, lead - 1)][row] - ahead[row]),
    signal(-0.03, 0.95, 0.03, (row) => level[row] - usual[row]),
    signal(0, 0.9, 0.02, (row) => 1 - Math.exp(-level[row])),
  ];
  const centres = regress(counts.map(logged), (row) => level[row], signals, leads);
  return withLeadersShare(centres, trend, [ahead, ...leader.centres]);
}

import { type Locale, periodName, range, say, sumOf } from "@wabah/base";
import type { FitResult, Marginal, Sampling, StudySummary } from "@wabah/core/workbench";
import type { Block } from "../../blocks";
import { type Band, type ChartLine, pointsOf, strokeOf, timeAxis } from "../../chart";
import { inputTitle } from "../../words";
import { gallery, SMALL_HEIGHT } from "../gallery";

const PAIR_POINTS = 400;
const TRACE_POINTS = 150;
const MOST_PAIRS = 6;

/** For each observed series, its data between the bands of what would be reported and of the expected curve. */
export function predictionCharts({ series }: FitResult, start: string | undefined, locale: Locale): Block[] {
  const { t, term, percent } = locale;
  return series.flatMap(({ column, days, observed, period, predicted }): Block[] => {
    if (!predicted) return [];
    // Normal scatter reaches below zero, where no count can be.
    const floor = observed.some((value) => value < 0) ? -Infinity : 0;
    const shaded = (label: string, [low, , median, , high]: (number | null)[][], color: string): ChartLine => ({
      key: label,
      label,
      color,
      points: pointsOf(
        predicted.days,
        median.map((value) => value ?? Number.NaN),
      ),
      bands: [
        predicted.days.map((x, row): Band[number] => {
          const [from, to] = [low[row], high[row]];
          return { x, y: from === null || to === null ? null : [Math.max(floor, from), Math.max(floor, to)] };
        }),
      ],
    });
    const last = days[days.length - 1];
    const runsOn = predicted.days[predicted.days.length - 1] > last;
    const lines: ChartLine[] = [
      { ...shaded(t("reported values (95% band)"), predicted.reported, "var(--hue-4)"), dash: "2 3" },
      shaded(t("expected curve (95% band)"), predicted.expected, "var(--hue-1)"),
      { key: "data", label: t("data"), color: "var(--ink)", dots: "only", points: pointsOf(days, observed) },
    ];
    const notes = [
      t(
        "The narrow band is for the expected curve. The wide one is for single reported values, with their scatter, and holds {share} of the data.",
        { share: percent(predicted.covered) },
      ),
      runsOn ? t("After the data, both leave out what any scenario sets or changes.") : [],
    ];
    const spec = {
      x: timeAxis(start, period, locale),
      y: { title: period ? `${term(column)} (${say(periodName(period), locale)})` : term(column) },
      lines,
      marks: runsOn ? [{ x: last, label: t("end of the data") }] : [],
    };
    return [{ kind: "lines", spec, height: 300, note: notes.flat().join(" ") }];
  });
}

export function densityCharts(summary: StudySummary, shown: readonly [string, Marginal][], { t }: Locale): Block {
  return gallery(
    shown.map(([name, { densities }]) => ({
      kind: "lines",
      height: SMALL_HEIGHT,
      spec: {
        x: { title: inputTitle(summary, name) },
        y: { title: t("Probability density") },
        lines: [
          {
            key: "prior",
            label: t("prior"),
            color: "var(--baseline)",
            dash: "7 4",
            points: pointsOf(densities.values, densities.prior),
          },
          {
            key: "posterior",
            label: t("posterior"),
            color: "var(--hue-1)",
            points: pointsOf(densities.values, densities.posterior),
          },
        ],
      },
    })),
    t(
      "The prior is what was assumed, and the posterior what follows with the data. Where they match, the data added nothing.",
    ),
  );
}

/** Some of each chain's draws, evenly spaced, by their positions among all. */
function byChain({ chains, draws }: Sampling, most: number): number[][] {
  const length = Object.values(draws)[0].length / chains;
  const count = Math.min(length, most);
  return range(chains).map((chain) => range(count).map((at) => chain * length + Math.floor((at * length) / count)));
}

function chainLine(chain: number, points: ChartLine["points"], { t }: Locale): ChartLine {
  return { key: `${chain}`, label: t("chain {number}", { number: chain + 1 }), ...strokeOf(chain + 1), points };
}

export function traceCharts(
  summary: StudySummary,
  sampling: Sampling,
  names: readonly string[],
  locale: Locale,
): Block {
  const { t } = locale;
  const chains = byChain(sampling, TRACE_POINTS);
  const spacing = sampling.samples / sampling.chains / chains[0].length;
  return gallery(
    names.map((name) => ({
      kind: "lines",
      height: SMALL_HEIGHT,
      spec: {
        x: { title: t("Draw") },
        y: { title: inputTitle(summary, name), isTight: true },
        lines: chains.map((positions, chain) =>
          chainLine(
            chain,
            positions.map((position, at) => ({ x: 1 + Math.floor(at * spacing), y: sampling.draws[name][position] })),
            locale,
          ),
        ),
      },
    })),
    t("Sound chains cover the same ground, with no drift and no level stretches."),
  );
}

/** The pairs that are most closely tied, in either direction. */
export function pairCharts(summary: StudySummary, sampling: Sampling, locale: Locale): Block {
  const { t, number } = locale;
  const { draws } = sampling;
  const scores = Object.entries(draws).map(([name, values]) => {
    const mean = sumOf(values) / values.length;
    const length = Math.hypot(...values.map((value) => value - mean)) || 1;
    return { name, values: values.map((value) => (value - mean) / length) };
  });
  const pairs = scores.flatMap((a, at) =>
    scores.slice(at + 1).map((b) => ({
      across: a.name,
      up: b.name,
      correlation: a.values.reduce((total, value, draw) => total + value * b.values[draw], 0),
    })),
  );
  const chains = byChain(sampling, PAIR_POINTS / sampling.chains);
  return gallery(
    pairs
      .sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation))
      .slice(0, MOST_PAIRS)
      .map(({ across, up, correlation }) => ({
        kind: "lines",
        height: SMALL_HEIGHT,
        spec: {
          x: {
            title: t("{name} (correlation {value})", {
              name: inputTitle(summary, across),
              value: number(Number(correlation.toFixed(3)), 3),
            }),
          },
          y: { title: inputTitle(summary, up), isTight: true },
          lines: chains.map((positions, chain) => {
            const points = positions
              .map((at) => ({ x: draws[across][at], y: draws[up][at] }))
              .sort((a, b) => a.x - b.x);
            return { ...chainLine(chain, points, locale), dots: "only" };
          }),
        },
      })),
    t("Each dot is a draw. A narrow streak means that the data pins down a combination of the two, and neither alone."),
  );
}

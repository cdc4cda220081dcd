import type { Locale } from "@wabah/base";
import type { SeriesDescription, Band as StoredBand } from "@wabah/core/workbench";
import { type Archive, readBands, readCurves, readTimes } from "@wabah/store";
import { type Band, type ChartLine, MOST_LINES, namedPoints, pointsOf, strokeOf } from "../chart";
import type { Entrant } from "../lineup/entrants";
import { VIEWS } from "../views";

/** The days of the chart to keep. Each `shift` is where a run's day 0 lies among them. */
export type Window = [from: number, to: number];

/** One scenario's own solve, member by member. Of very many, those that rise highest. */
export function memberLines(
  archive: Archive,
  { result, position }: Entrant,
  parts: readonly SeriesDescription[],
  shift: number,
  window: Window,
): ChartLine[] {
  const times = readTimes(archive, result);
  const curves = parts.flatMap(({ name, member = name }) => {
    const curve = readCurves(archive, result, name, [position]).get(position);
    return curve ? { key: name, label: member, curve, top: curve.reduce((a, b) => Math.max(a, b || 0), 0) } : [];
  });
  const highest = new Set(curves.toSorted((a, b) => b.top - a.top).slice(0, MOST_LINES));
  return curves
    .filter((one) => highest.has(one))
    .map(({ key, label, curve }, place) => ({
      key,
      label,
      ...strokeOf(place + 1),
      points: pointsOf(times, curve, shift, window),
    }));
}

/** The scenarios of one run: each by its bands where it has any, and else by its own solve. */
export function scenarioLines(
  archive: Archive,
  group: readonly Entrant[],
  series: string,
  shift: number,
  window: Window,
): ChartLine[] {
  const [{ result }] = group;
  const times = readTimes(archive, result);
  const curves = readCurves(
    archive,
    result,
    series,
    group.map(({ position }) => position),
  );
  const bands = readBands(archive, result, series);
  // The scenarios share one scenario's number of single runs, or they would hide one another.
  const strandsOf = ({ time, runs }: StoredBand): ChartLine["strands"] =>
    runs?.slice(0, Math.ceil(runs.length / group.length)).map((values) => pointsOf(time, values, shift, window));
  return group.flatMap(({ key, label, stroke, position }) => {
    const band = bands.find(({ scenario }) => scenario === position);
    if (band) return [{ key, label, ...stroke, ...shaded(band, shift, window), strands: strandsOf(band) }];
    const curve = curves.get(position);
    return curve ? [{ key, label, ...stroke, points: pointsOf(times, curve, shift, window) }] : [];
  });
}

function shaded(
  { time, quantiles: [lowest, low, median, high, highest] }: StoredBand,
  shift: number,
  window: Window,
): Pick<ChartLine, "points" | "bands"> {
  const between = (from: Float64Array, to: Float64Array): Band =>
    Array.from(time, (day, index): Band[number] => ({
      x: day + shift,
      y: Number.isNaN(from[index]) ? null : [from[index], to[index]],
    })).filter(({ x }) => x >= window[0] && x <= window[1]);
  return { points: pointsOf(time, median, shift, window), bands: [between(lowest, highest), between(low, high)] };
}

/** What a series was fitted to, as dots. */
export function dataLines(
  { key, summary }: Entrant,
  series: string,
  shift: number,
  window: Window,
  locale: Locale,
): Pick<ChartLine, "key" | "points" | "dots">[] {
  return VIEWS.flatMap((view) => view.observed?.(summary, series) ?? []).map(
    ({ days, values, period, spans }, index) => {
      const points = pointsOf(days, values, shift, window);
      const covered = { period, spans: new Map(spans?.map((span, row) => [days[row] + shift, span])) };
      return {
        key: `data ${key} ${index}`,
        dots: "only",
        points: summary.start ? namedPoints(points, summary.start, covered, locale) : points,
      };
    },
  );
}

import gammaincinv from "@stdlib/math-base-special-gammaincinv";
import { PERIOD_DAYS, range } from "@wabah/base";
import { curveRegression } from "../fit/curve-regression";
import type { FitTask, Observation, Point } from "../fit/fit";
import { isSquares, rowsBySeries, scattersOf } from "../fit/likelihood";
import { normalQuantile, quantileFunction } from "../probability/distribution";
import { type PosteriorTask, type Unknowns, withInputs } from "./unknowns";

/** For one observation: the values on each shown row, for each of some draws in turn. NaN where a draw has none. */
export interface Replicates {
  expected: Float32Array;
  /** With the scatter of the data added. */
  reported: Float32Array;
  /** For each draw, the standard deviation of least squares, or the size of the negative binomial. */
  scatters: number[];
}

const MOST_ROWS_AHEAD = 400;
const MOST_SHOWN_ROWS = 1200;
/** From this mean on, the first terms of Cornish and Fisher's series give a Poisson's quantiles to within a count. */
const LARGE_MEAN = 40;

/** An observation's rows, carried on at their own spacing to the study's last day. Those ahead have no value. */
function rowsAhead({ points, period }: Observation, days: number): Point[] {
  const { day: last, since } = points[points.length - 1];
  const own = last - (since ?? points[points.length - 2]?.day ?? last - 1);
  const step = period && own > 7 ? PERIOD_DAYS[period.unit] : own;
  const count = Math.max(0, Math.min(MOST_ROWS_AHEAD, Math.floor((days - last) / step + 1e-9)));
  const ahead = range(count).map((row) => ({
    day: last + (row + 1) * step,
    since: since === undefined ? undefined : last + row * step,
    value: Number.NaN,
  }));
  return [...points, ...ahead];
}

/** The rows that have bands, and their positions among all. */
export function shownRows(observation: Observation, days: number): (Point & { row: number })[] {
  const all = rowsAhead(observation, days);
  // A stride that is no multiple of 7 passes through every day of the week.
  const least = Math.ceil(all.length / MOST_SHOWN_ROWS);
  const stride = least % 7 === 0 ? least + 1 : least;
  return all.map((point, row) => ({ ...point, row })).filter(({ row }) => row % stride === 0);
}

/** Returns a function that gives the rows as they might have been reported, and may yet be, in some draws. */
export function replicatorFor(task: PosteriorTask): (draws: readonly Unknowns[], random: () => number) => Replicates[] {
  const { days } = task.protocol;
  const { fit, ...rest }: FitTask = withInputs(task);
  const observations = fit.observations.map((observation) => ({
    ...observation,
    points: rowsAhead(observation, days),
  }));
  const { targets, predict } = curveRegression({ ...rest, fit: { ...fit, observations } });
  const firsts = rowsBySeries(fit, targets).map(([first]) => first);
  const known = range(targets.length).filter((i) => !Number.isNaN(targets[i].value));
  const scatters = scattersOf(
    fit,
    known.map((i) => targets[i]),
  );

  return (draws, random) => {
    const solved = predict(draws.map(({ values }) => values));
    return fit.observations.map((observation, series) => {
      const rows = shownRows(observation, days);
      const [expected, reported] = [0, 1].map(() => new Float32Array(rows.length * draws.length).fill(Number.NaN));
      const group = scatters.find((one) => one.series.includes(series)) as (typeof scatters)[number];
      const own = solved.map((predictions, draw) => {
        if (!predictions) return Number.NaN;
        // A draw keeps its luck from row to row. Each row's quantiles are then as they should be, and join up smoothly.
        const [level, luck] = [random(), (draw + random()) / draws.length];
        const size = draws[draw].sizes[series] ?? Infinity;
        const squares = isSquares(fit) ? group.squares(Float64Array.from(known, (i) => predictions[i])) : 0;
        const deviation = Math.sqrt(squares / (2 * gammaincinv(level, group.rows.length / 2) * observation.weight));
        const factor = size === Infinity ? 1 : quantileFunction({ kind: "gamma", parameters: [size, 1 / size] })(level);
        const score = normalQuantile(luck);
        for (const [at, { row }] of rows.entries()) {
          const mean = predictions[firsts[series] + row];
          expected[draw * rows.length + at] = mean;
          reported[draw * rows.length + at] = isSquares(fit)
            ? mean + deviation * score
            : poissonQuantile(Math.max(0, factor * mean), luck, score);
        }
        return isSquares(fit) ? deviation : size;
      });
      return { expected, reported, scatters: fit.method === "poisson" ? [] : own };
    });
  };
}

/** `score` is the normal quantile of `share`. */
function poissonQuantile(mean: number, share: number, score: number): number {
  if (mean >= LARGE_MEAN) return Math.max(0, Math.round(mean + Math.sqrt(mean) * score + (score * score - 1) / 6));
  let count = 0;
  for (let chance = Math.exp(-mean), below = chance; below < share && chance > 0; below += chance)
    chance *= mean / ++count;
  return count;
}

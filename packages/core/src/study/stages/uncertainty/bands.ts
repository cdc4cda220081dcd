import { quantiles } from "../../../methods/probability/statistics";
import { SHARES } from "../../../methods/probability/summary";
import { namesOf } from "../../../model/model";
import { seriesNamesOf } from "../../../simulation/program";
import { outputTimes } from "../../../simulation/protocol";
import type { Basis } from "../../spine/basis";
import type { Band } from "../../spine/describe";
import type { Work } from "../../spine/work";
import { curveWork } from "../scenarios/solve";
import { chartedVariants } from "../scenarios/variants";
import { solveDraws, solvedDraws, type UncertainStudy } from "./draws";

// Bands need every draw's curve at once. These bounds keep that small however many samples there are.
const BAND_DRAWS = 2048;
const BAND_TIMES = 256;
const BAND_SERIES = 48;

/** The output points and the series that have bands, each with its position among them all. */
export interface BandLayout {
  points: number[];
  times: Float64Array;
  series: { name: string; position: number }[];
}

export function bandLayout({ protocol, focus }: Basis): BandLayout {
  const all = outputTimes(protocol);
  const stride = Math.ceil((all.length - 1) / BAND_TIMES);
  const points = [...all.keys()].filter((index) => index % stride === 0 || index === all.length - 1);
  const names = seriesNamesOf(protocol);
  const banded = [...new Set([focus, ...namesOf(protocol.series), ...names])].slice(0, BAND_SERIES);
  return {
    points,
    times: Float64Array.from(points, (point) => all[point]),
    series: banded.map((name) => ({ name, position: names.indexOf(name) })),
  };
}

/** A curve for each quantile, from the quantiles at each time. */
export function quantileCurves(byTime: readonly number[][]): Float64Array[] {
  return SHARES.map((_, share) => Float64Array.from(byTime, (at) => at[share]));
}

/** The quantiles of each series, day by day, for the variants whose curves are kept. */
export const bandWork: Work<UncertainStudy, Band[]> = {
  name: "bands",
  solves: () => 0,
  spans: (study) => (solvedDraws(study) > 0 ? chartedVariants(study).map((index) => [index, index + 1]) : []),
  compute(workshop, [scenario]) {
    const { study } = workshop;
    const { times, series: banded } = bandLayout(study);
    const draws = Math.min(solvedDraws(study), BAND_DRAWS);
    const values = new Float32Array(banded.length * times.length * draws).fill(Number.NaN);
    const cell = (series: number, time: number): number => (series * times.length + time) * draws;
    solveDraws(workshop, scenario, 0, draws, {
      times,
      record(sample, time, series) {
        for (let i = 0; i < banded.length; i++) {
          const value = series[banded[i].position];
          values[cell(i, time) + sample] = Number.isFinite(value) ? value : Number.NaN;
        }
      },
    });
    return banded.map(({ name }, i) => {
      const byTime = Array.from(times, (_, time) =>
        quantiles(values.subarray(cell(i, time), cell(i, time + 1)), SHARES),
      );
      return {
        scenario,
        series: name,
        time: times,
        quantiles: quantileCurves(byTime),
      };
    });
  },
  // A draw stops on every day, and costs about a tenth of a scenario with all its curves.
  trial: curveWork.trial,
  effort: (study) => (Math.min(solvedDraws(study), BAND_DRAWS) * chartedVariants(study).length) / 10,
};

import { quantiles } from "../../../methods/sensitivity/statistics";
import { SHARES } from "../../../methods/sensitivity/summary";
import { namesOf } from "../../../model/model";
import { seriesNamesOf } from "../../../simulation/program";
import { outputTimes } from "../../../simulation/protocol";
import type { Band } from "../../spine/describe";
import type { Work } from "../../spine/work";
import { curveWork } from "../scenarios/solve";
import { chartedVariants } from "../scenarios/variants";
import type { VariedStudy } from "../vary/inputs";
import { solveDraws } from "./draws";

// Bands need every draw's curve at once. These bounds keep that small however many samples there are.
const BAND_DRAWS = 2048;
const BAND_TIMES = 256;
const BAND_SERIES = 48;

/** The quantiles of each series, day by day, for the variants whose curves are kept. */
export const bandWork: Work<VariedStudy, Band[]> = {
  name: "bands",
  solves: () => 0,
  spans: (study) => (study.uncertainty > 0 ? chartedVariants(study).map((index) => [index, index + 1]) : []),
  compute(workshop, [scenario]) {
    const { study } = workshop;
    const all = outputTimes(study.protocol);
    const stride = Math.ceil((all.length - 1) / BAND_TIMES);
    const times = all.filter((_, index) => index % stride === 0 || index === all.length - 1);
    const names = seriesNamesOf(study.protocol);
    const banded = [...new Set([study.focus, ...namesOf(study.protocol.series), ...names])]
      .slice(0, BAND_SERIES)
      .map((name) => names.indexOf(name));
    const draws = Math.min(study.uncertainty, BAND_DRAWS);
    const values = new Float32Array(banded.length * times.length * draws).fill(Number.NaN);
    const cell = (series: number, time: number): number => (series * times.length + time) * draws;
    solveDraws(workshop, scenario, 0, draws, {
      times,
      record(sample, time, series) {
        for (let i = 0; i < banded.length; i++)
          values[cell(i, time) + sample] = Number.isFinite(series[banded[i]]) ? series[banded[i]] : Number.NaN;
      },
    });
    return banded.map((position, i) => {
      const byTime = Array.from(times, (_, time) =>
        quantiles(values.subarray(cell(i, time), cell(i, time + 1)), SHARES),
      );
      return {
        scenario,
        series: names[position],
        time: times,
        quantiles: SHARES.map((_, share) => Float64Array.from(byTime, (at) => at[share])),
      };
    });
  },
  // A draw stops on every day, and costs about a tenth of a scenario with all its curves.
  trial: curveWork.trial,
  effort: (study) => (Math.min(study.uncertainty, BAND_DRAWS) * chartedVariants(study).length) / 10,
};

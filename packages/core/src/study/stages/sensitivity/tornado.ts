import { orNull } from "@wabah/base";
import { outcomeColumn } from "../../../batch/outcomes";
import type { SampleReport } from "../../../batch/report";
import { namedValues } from "../../../model/values";
import type { Work } from "../../spine/work";
import { drawTrial, variedSolver } from "../uncertainty/draws";
import { endsOf } from "../vary/inputs";
import type { SensitivityStudy } from "./methods";

/** The outcome with one input at `from` and at `to`, and with none moved. */
export interface TornadoBar {
  from: number;
  to: number;
  low: number | null;
  high: number | null;
  baseline: number | null;
}

/** Each input in turn at the 2.5% and 97.5% points of its distribution, with the others as in the baseline. */
export const tornadoWork: Work<SensitivityStudy, { bars: TornadoBar[][]; report: SampleReport }> = {
  name: "tornado",
  solves: ({ sensitivity, vary }) => (sensitivity.tornado ? 2 * vary.length + 1 : 0),
  spans: ({ sensitivity }) => (sensitivity.tornado ? [[0, 1]] : []),
  compute(workshop) {
    const { protocol, vary, settings, explained } = workshop.study;
    const values = namedValues(protocol.model, settings);
    const usual = vary.map(({ name }) => values.get(name) as number);
    const ends = endsOf(vary).map((input) => input.values);
    const batch = variedSolver(
      workshop,
      explained,
    )(Float64Array.from([usual, ...ends.flatMap((pair, i) => pair.map((end) => usual.with(i, end)))].flat()));
    const bars = protocol.outcomes.map((_, outcome) => {
      const [baseline, ...moved] = Array.from(outcomeColumn([batch], protocol.outcomes.length, outcome), orNull);
      return ends.map(([from, to], i) => ({ from, to, baseline, low: moved[2 * i], high: moved[2 * i + 1] }));
    });
    return { bars, report: batch.report };
  },
  trial: drawTrial,
};

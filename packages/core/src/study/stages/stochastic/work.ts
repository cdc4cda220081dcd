import { range } from "@wabah/base";
import { outcomeColumn } from "../../../batch/outcomes";
import type { SampleReport } from "../../../batch/report";
import { type Digest, digestOf } from "../../../chance/digest";
import { declaredOutbreak } from "../../../chance/outbreak";
import type { Runs } from "../../../chance/runs";
import { type Moments, momentsOf } from "../../../methods/probability/summary";
import { namesOf } from "../../../model/model";
import { comparingOutcomes } from "../../../simulation/baseline";
import type { Work } from "../../spine/work";
import type { Workshop } from "../../spine/workshop";
import { outcomesWithMembers } from "../members/stage";
import { chartedVariants, gridSize, variantCount } from "../scenarios/variants";
import { type CurvePart, curveRecorder } from "./curves";
import { BANDED_RUNS, type ChanceStudy, chanceLayout, chanceSpans, chunkOf, type OpenStudy, stridesOf } from "./plan";
import { variantPlayer } from "./play";
import { ratiosOf } from "./ratios";

/** What one chunk keeps of one variant. */
export interface VariantPart {
  index: number;
  outcomes: Digest[];
  /** Of the outcomes of the groups' members. */
  members: Moments[];
  /** Of the terms of the outcomes that are ratios against the baseline. */
  terms: Moments[];
  /** From the first variant's, run by run. */
  differences?: Digest[];
  /** New infections: in every run, and in those that the study itself counts as outbreaks. */
  cases: Digest;
  outbreaks?: Digest;
  curves?: CurvePart;
  report: SampleReport;
}

const TRIAL_RUNS = 8;

export function isByChance(study: OpenStudy): study is ChanceStudy {
  return study.stochastic !== undefined;
}

export const chanceWork: Work<OpenStudy, VariantPart[]> = {
  name: "stochastic",
  solves: (study) => variantCount(study) * (study.stochastic?.runs ?? 0),
  spans: (study) => (isByChance(study) ? chanceSpans(study) : []),
  compute(given, span) {
    const workshop = given as Workshop<ChanceStudy>;
    const { study } = workshop;
    const { variants, first, count } = chunkOf(study, span);
    const [layout, strides, charted] = [chanceLayout(study), stridesOf(study), new Set(chartedVariants(study))];
    const isBanded = first < BANDED_RUNS;
    const play = variantPlayer(workshop, {
      first,
      count,
      points: isBanded ? layout.points : undefined,
      series: layout.series.map(({ position }) => position),
    });
    const names = namesOf(study.protocol.outcomes);
    const width = workshop.kept(outcomesWithMembers, () => outcomesWithMembers(study).length);
    const { terms } = workshop.kept(ratiosOf, () => ratiosOf(study));
    const comparing = comparingOutcomes(study.protocol);
    const declared = names.indexOf(declaredOutbreak(study.protocol)?.outcome ?? "");
    const columnAt = (runs: Runs, at: number): Float64Array => outcomeColumn([runs], runs.outcomes.length / count, at);
    const columnsOf = (runs: Runs): Float64Array[] => names.map((_, at) => columnAt(runs, at));
    const digest = (values: Float64Array): Digest => digestOf(values, strides.outcomes, first);

    return variants.map((index) => {
      const recorder = isBanded && charted.has(index) ? curveRecorder(layout, { first, count }) : undefined;
      const runs = play(index, recorder?.record);
      const [columns, baseline] = [columnsOf(runs), index > 0 ? columnsOf(play(0)) : undefined];
      // The baseline, set against itself, may well give 0 / 0, which needs no warning.
      const missing = Object.entries(runs.report.missing).filter(
        ([name]) => names.includes(name) && !(index < gridSize(study) && comparing.has(name)),
      );
      return {
        index,
        outcomes: columns.map(digest),
        members: range(charted.has(index) ? width - names.length : 0).map((at) =>
          momentsOf(columnAt(runs, names.length + at)),
        ),
        terms: terms.map((_, at) => momentsOf(columnAt(runs, width + at))),
        differences: baseline?.map((other, at) => digest(columns[at].map((value, run) => value - other[run]))),
        cases: digest(runs.cases),
        outbreaks: declared < 0 ? undefined : digest(runs.cases.filter((_, run) => columns[declared][run] > 0)),
        curves: recorder?.part(strides.bands),
        report: { ...runs.report, missing: Object.fromEntries(missing) },
      };
    });
  },
  trial(workshop) {
    const study = { ...workshop.study, uncertainty: 0 } as ChanceStudy;
    return [() => variantPlayer({ ...workshop, study }, { first: 0, count: TRIAL_RUNS })(0), TRIAL_RUNS];
  },
};

import { spansOf } from "@wabah/base";
import type { Fitted } from "../../../methods/fit/conclude";
import type { Estimate, Fit } from "../../../methods/fit/fit";
import { PROBES, probesOf } from "../../../methods/fit/problem";
import { feltByData } from "../../../methods/fit/refit";
import { valueAt } from "../../../methods/fit/scale";
import { regressionOf, type Search, searcherFor } from "../../../methods/fit/search";
import type { Basis } from "../../spine/basis";
import type { Work } from "../../spine/work";

export interface FittedStudy extends Basis {
  /** Empty without a fit. */
  estimates: readonly Estimate[];
  fit?: Fit;
  /** Present once the fit has been run, and its estimates are among the settings. */
  fitted?: Fitted;
}

/** About how many steps a search takes, for an estimate of the work. */
const USUAL_ITERATIONS = 15;
const TRIAL_SOLVES = 4;

function searchCount({ fit }: FittedStudy): number {
  return fit ? fit.starts * (fit.holdOut > 0 ? 2 : 1) : 0;
}

/** Once the fit has been run: those of the inputs that take its curves off the data at one of their values. */
export function feltInputs(study: FittedStudy, inputs: Parameters<typeof feltByData>[1]): string[] {
  return study.fit && inputs.length > 0 ? feltByData({ ...study, fit: study.fit }, inputs) : [];
}

/** One search from each start, and as many again without the held-out days. */
export const searchWork: Work<FittedStudy, Search> = {
  name: "fit",
  solves: (study) => searchCount(study) * (PROBES + USUAL_ITERATIONS * (2 * study.estimates.length + 1)),
  spans: (study) => spansOf(searchCount(study), 1),
  compute({ study, kept }, [index]) {
    const fit = study.fit as Fit;
    return kept("searcher", () => searcherFor({ ...study, fit }))(index % fit.starts, index >= fit.starts);
  },
  trial({ study }) {
    const fit = study.fit as Fit;
    const { predict } = regressionOf({ ...study, fit });
    const sets = probesOf(fit.estimates, study.seed, 0)
      .slice(0, TRIAL_SOLVES)
      .map((shares) => shares.map((share, i) => valueAt(fit.estimates[i], share)));
    return [() => predict(sets), TRIAL_SOLVES];
  },
};

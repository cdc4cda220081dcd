import { spansOf } from "@wabah/base";
import type { Fitted } from "../../../methods/fit/conclude";
import type { Fit } from "../../../methods/fit/fit";
import { CHAINS, type Chain, chainRunner } from "../../../methods/posterior/chains";
import type { PosteriorTask } from "../../../methods/posterior/unknowns";
import { crowdSize } from "../../../methods/sampling/crowd";
import { namesOf } from "../../../model/model";
import type { Work } from "../../spine/work";
import { feltInputs, searchWork } from "../fit/search";
import { byPosition } from "../vary/correlations";
import { endsOf, type VariedStudy } from "../vary/inputs";

/** About how many rounds a warm-up takes, and how many solves a draw, for an estimate of the work. */
const USUAL_ROUNDS = 12;
const USUAL_SOLVES_A_DRAW = 24;

/**
 * Once the fit has been run. A varied input that the data feels cannot be drawn apart from the estimates, so it joins
 * them, with its distribution as its prior. So does any that is correlated with one that joins.
 */
export function posteriorTask(study: VariedStudy): PosteriorTask {
  const estimated = namesOf(study.estimates);
  const varied = study.uncertainty > 0 ? study.vary.filter(({ name }) => !estimated.includes(name)) : [];
  const pairs = study.correlations.filter(({ inputs }) => inputs.every((name) => namesOf(varied).includes(name)));
  const joining = new Set(feltInputs(study, endsOf(varied)));
  for (const name of joining)
    for (const other of pairs.flatMap(({ inputs }) => (inputs.includes(name) ? inputs : []))) joining.add(other);
  const inputs = varied.filter(({ name }) => joining.has(name));
  const tied = pairs.filter(({ inputs: [first] }) => joining.has(first));
  return { ...study, fit: study.fit as Fit, inputs, correlations: byPosition(tied, namesOf(inputs)) };
}

export const chainWork: Work<VariedStudy, Chain> = {
  name: "posterior",
  solves({ fit }) {
    if (!fit?.samples) return 0;
    const { walkers, sweeps } = crowdSize(fit.estimates.length);
    return CHAINS * USUAL_ROUNDS * walkers * sweeps + USUAL_SOLVES_A_DRAW * fit.samples;
  },
  spans: ({ fit }) => spansOf(fit?.samples ? CHAINS : 0, 1),
  compute: ({ study, kept }, [chain]) =>
    kept("chains", () => chainRunner(posteriorTask(study), study.fitted as Fitted))(chain),
  trial: searchWork.trial,
};

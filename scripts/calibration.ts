/**
 * Simulation-based calibration (Talts and others, 2018). Each outbreak's true values are drawn from the priors, and its data
 * from the likelihood. If the posteriors are right, a true value is as likely to have any rank among their draws as any other.
 * It takes the number of outbreaks, and a method if only one is wanted.
 */

import { range, uniformStream } from "../packages/base/src";
import { bundledModel, defineStudy, type Study, simulate } from "../packages/core/src";
import type { Chain } from "../packages/core/src/methods/posterior/chains";
import { quantileFunction, shareBelow } from "../packages/core/src/methods/probability/distribution";
import { carriedBy, chunkComputer, planRounds } from "../packages/core/src/workbench";
import { countQuantile, normalQuantile } from "./noise";

const OUTBREAKS = Number(process.argv[2] ?? 120);
const ONLY = process.argv[3];
/** Some outbreaks have peaked by then. Others are still growing, and leave a long curved ridge. */
const DAYS = 25;
const DRAWS = 199;
const BINS = 10;
/** Of each test. There are a dozen, so sound posteriors fail one time in a hundred. */
const SIGNIFICANCE = 0.001;

const model = bundledModel("school-influenza");
const set = { N: 20_000, I0: 10 };
const [LOG_GAMMA, LOG_SPREAD] = [Math.log(0.15), 0.3];
const estimate = {
  beta: [0.25, 0.7] as [number, number],
  gamma: { range: [0.01, 2] as [number, number], prior: { lognormal: [LOG_GAMMA, LOG_SPREAD] as [number, number] } },
  I0: { range: [2, 50] as [number, number], prior: { loguniform: [2, 50] as [number, number] } },
};
const priors = {
  beta: quantileFunction({ kind: "uniform", parameters: estimate.beta }),
  gamma: quantileFunction({ kind: "lognormal", parameters: [LOG_GAMMA, LOG_SPREAD] }),
  I0: quantileFunction({ kind: "loguniform", parameters: estimate.I0.range }),
};

type Values = Record<keyof typeof priors, number>;

/** R0 is right only if the draws have the right correlation. */
const RANKED: Record<string, (values: Values) => number> = {
  beta: ({ beta }) => beta,
  gamma: ({ gamma }) => gamma,
  I0: ({ I0 }) => I0,
  R0: ({ beta, gamma }) => beta / gamma,
};

/** Each takes a share for the outbreak's own scatter, and gives the noise of its rows. */
const NOISES = {
  // The prior of the deviation is flat in its logarithm without end. A hundredfold range stands in for that.
  "least-squares": (scatter: number) => (share: number, mean: number) => mean + 100 ** scatter * normalQuantile(share),
  poisson: () => countQuantile,
  "negative-binomial": (scatter: number) => (share: number, mean: number) =>
    countQuantile(share, mean, Math.log(scatter) ** -2),
};

/** One chain of the four is enough for a rank, and they take turns. */
function drawsOf(study: Study, turn: number): Values[] {
  const [searches, later] = planRounds(study);
  const chains = later.filter(({ stage }) => stage === "posterior");
  const carried = carriedBy(study, searches.map(chunkComputer(study)));
  const [beta, gamma, I0] = (chunkComputer(study, carried)(chains[turn % chains.length]).part as Chain).values;
  return range(DRAWS).map((at) => ({ beta: beta[at], gamma: gamma[at], I0: I0[at] }));
}

for (const [method, noiseFor] of Object.entries(NOISES).filter(([name]) => ONLY === undefined || name === ONLY)) {
  // Each method has outbreaks of its own, or one odd set of true values would count against all three.
  const random = uniformStream(1 + Object.keys(NOISES).indexOf(method));
  const ranks = range(OUTBREAKS).map((outbreak) => {
    const truth = { beta: priors.beta(random()), gamma: priors.gamma(random()), I0: priors.I0(random()) };
    const { S } = simulate(model, { days: DAYS, set: { ...set, ...truth } }).series as Record<string, number[]>;
    const noisy = noiseFor(random());
    const rows = range(DAYS).map((day) => ({ day: day + 1, cases: noisy(random(), S[day] - S[day + 1]) }));
    const fit = {
      method: method as keyof typeof NOISES,
      observe: [{ model: "new(incidence)", column: "cases" }],
      estimate,
      starts: 8,
      posterior: { samples: 4 * DRAWS },
    };
    const spec = { name: "calibration", model, seed: outbreak, days: DAYS, set, data: { file: "cases" }, fit };
    const draws = drawsOf(defineStudy(spec, { cases: JSON.stringify(rows) }), outbreak);
    return Object.values(RANKED).map((of) => draws.filter((draw) => of(draw) < of(truth)).length);
  });

  for (const [column, name] of Object.keys(RANKED).entries()) {
    const shares = ranks.map((own) => (own[column] + 0.5) / (DRAWS + 1));
    const counts = range(BINS).map((bin) => shares.filter((share) => Math.floor(share * BINS) === bin).length);
    const usual = OUTBREAKS / BINS;
    const chiSquared = counts.reduce((total, count) => total + (count - usual) ** 2 / usual, 0);
    const p = 1 - shareBelow("gamma", [(BINS - 1) / 2, 2], chiSquared);
    const held = (level: number): string =>
      `${((100 * shares.filter((share) => Math.abs(share - 0.5) < level / 2).length) / OUTBREAKS).toFixed(0)}%`;
    console.log(
      `${method}, ${name}: p ${p.toFixed(3)}, in 50% ${held(0.5)}, in 95% ${held(0.95)}, ranks ${counts.join(" ")}`,
    );
    if (p < SIGNIFICANCE) process.exitCode = 1;
  }
}

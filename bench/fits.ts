import { execFileSync } from "node:child_process";
import { range, uniformStream } from "../packages/base/src";
import { bundledModel, bundledStudy, defineStudy, runStudy, type Study, simulate } from "../packages/core/src";
import { curveRegression, scalarRegression } from "../packages/core/src/methods/fit/curve-regression";
import type { Fit } from "../packages/core/src/methods/fit/fit";
import { type Candidate, searcherFor } from "../packages/core/src/methods/fit/search";
import { carriedBy, chunkComputer, planRounds } from "../packages/core/src/workbench";
import { countQuantile } from "../scripts/noise";
import { cpuTimed, fastest, fastestInTurn, report, timed, times } from "./measure";
import { PYTHON } from "./peers/tools";

/** Daily cases from an outbreak whose transmission swings, to be fitted with a new beta every week. */
function weeklyBreaks(estimates: number, fit: object = {}): Study {
  const [model, set, days] = [bundledModel("school-influenza"), { N: 5e6, I0: 200, gamma: 0.2 }, 7 * estimates];
  const changes = range(estimates).map((week) => ({ day: 7 * week, set: { beta: 0.215 + 0.05 * Math.sin(week / 2) } }));
  const { S } = simulate(model, { days, set, changes }).series as Record<string, number[]>;
  const random = uniformStream(1);
  const rows = range(days).map((day) => ({ day: day + 1, cases: countQuantile(random(), S[day] - S[day + 1]) }));
  const beta = { range: [0.05, 1] as [number, number], breaks: changes.slice(1).map(({ day }) => day) };
  const observe = [{ model: "new(incidence)", column: "cases" }];
  return defineStudy(
    {
      name: "breaks",
      model,
      set,
      data: { file: "t" },
      fit: { method: "poisson", observe, estimate: { beta }, ...fit },
    },
    { t: JSON.stringify(rows) },
  );
}

/** Every start of the search, with all that it compiles. It gives the best objective. */
function searched(study: Study, regression = curveRegression): { seconds: number; values: number } {
  const fit = study.fit as Fit;
  return cpuTimed(() => {
    const search = searcherFor({ ...study, fit }, regression);
    return Math.min(...range(fit.starts).map((start) => (search(start, false) as Candidate).objective));
  });
}

/** Every start of the search, and then the intervals. */
export function firstFit(): void {
  const once = (): number => {
    const study = bundledStudy("boarding-school");
    const [searches] = planRounds(study);
    return 1000 * timed(() => carriedBy(study, searches.map(chunkComputer(study)))).seconds;
  };
  report("Boarding-school fit, first call and later", `${once().toFixed(0)} ms, ${fastest(4, once).toFixed(0)} ms`);
}

export function manyEstimates(): void {
  for (const estimates of [4, 40]) {
    const study = weeklyBreaks(estimates);
    const [kernel, scalar] = [curveRegression, scalarRegression].map((regression) => searched(study, regression));
    report(
      `Fit of ${estimates} estimates, in the kernel and on the scalar solver`,
      `${kernel.seconds.toFixed(2)} s, ${scalar.seconds.toFixed(2)} s: ${times(scalar.seconds / kernel.seconds)} as fast, ` +
        `objectives ${Math.abs(kernel.values - scalar.values).toExponential(0)} apart`,
    );
  }
}

/** SciPy sets out from the model's own values, and then from seven more places spread over the ranges. */
export function againstScipy(): void {
  const study = bundledStudy("boarding-school");
  const random = uniformStream(1);
  const starts = [[1.5, 0.5], ...range(7).map(() => [0.1 * 50 ** random(), 0.05 * 40 ** random()])];
  for (const count of [8, 1]) {
    const input = starts.slice(0, count).map((start) => start.join(" "));
    const scipy = (): number =>
      Number.parseFloat(
        execFileSync(PYTHON, ["bench/peers/least_squares.py"], {
          input: input.join("\n"),
          encoding: "utf8",
        }),
      );
    const own = { ...study, fit: { ...(study.fit as Fit), starts: count } };
    const wabah = (): number => Math.min(...range(20).map(() => searched(own).seconds));
    const [ours, theirs] = fastestInTurn(2, [wabah, scipy]);
    report(
      `Boarding-school fit from ${count === 1 ? "one start" : `${count} starts`}, and SciPy's`,
      `${(1000 * ours).toFixed(1)} ms, ${(1000 * theirs).toFixed(1)} ms: ${times(theirs / ours)} as fast`,
    );
  }
}

/** A whole run on one thread, with its searches and warm-ups, for the estimate whose draws are worth least. */
export function effectiveSamples(): void {
  const observe = [{ model: "I", column: "in bed" }];
  const estimate = { beta: [0.1, 5] as [number, number], gamma: [0.05, 2] as [number, number] };
  const studies = {
    "the boarding school": defineStudy({
      name: "school",
      model: bundledModel("school-influenza"),
      data: { dataset: "boarding-school" },
      fit: { observe, estimate, posterior: {} },
    }),
    "10 weekly rates": weeklyBreaks(10, { posterior: {} }),
  };
  for (const [name, study] of Object.entries(studies)) {
    const { seconds, values } = cpuTimed(() => runStudy(study).summary.fit?.posterior ?? {});
    const least = Math.min(...Object.values(values).map(({ ess }) => ess));
    report(
      `Posterior of ${name}`,
      `effective size ${least.toFixed(0)} in ${seconds.toFixed(1)} s: ${(least / seconds).toFixed(0)} a second`,
    );
  }
}

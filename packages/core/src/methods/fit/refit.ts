import { largest } from "../../language/linear/vector";
import type { Change } from "../../model/change";
import { namedValues, type Settings } from "../../model/values";
import type { Fitted } from "./conclude";
import { curveRegression, scalarRegression } from "./curve-regression";
import type { Estimate, FitTask } from "./fit";
import { isPlainSquares } from "./likelihood";
import { minimise, type Problem } from "./minimise";
import { bestOf, probesOf, problemOf } from "./problem";
import { valueAt } from "./scale";
import { regressionOf } from "./search";
import { spreadOf } from "./spread";

/** The best fit of the other estimates, while some inputs are held at given values. */
export interface Refit extends Pick<Fitted, "shares" | "spread"> {
  /** Whether the data rules it out beside the best fit, at 95%. */
  isWorse: boolean;
}

/** A refit stops within about this share of a squared standard error of its optimum. */
const CLOSE_ENOUGH = 1e-3;

export function estimatesBesides(estimates: readonly Estimate[], held: readonly string[]): Estimate[] {
  return estimates.filter(({ name }) => !held.includes(name));
}

/** The task with these inputs after its estimates, so that a regression takes values for them too. */
export function holding(task: FitTask, estimates: readonly Estimate[], held: readonly string[]): FitTask {
  const inputs = held.map((name): Estimate => ({ name, of: name, range: [-Infinity, Infinity] }));
  return { ...task, fit: { ...task.fit, estimates: [...estimates, ...inputs] } };
}

/**
 * The inputs that move the fitted curves on the days of the data, when each in turn takes its `values`. The task's
 * settings have the estimates.
 */
export function feltByData(task: FitTask, inputs: readonly { name: string; values: readonly number[] }[]): string[] {
  const names = inputs.map(({ name }) => name);
  const given = namedValues(task.protocol.model, task.settings);
  const usual = names.map((name) => given.get(name) as number);
  const { predict } = curveRegression(holding(task, [], names));
  const [fitted] = predict([usual]);
  const moves = (values: readonly number[]): boolean => areApart(task, fitted, predict([values])[0]);
  const alone = names.filter((_, at) => inputs[at].values.some((value) => moves(usual.with(at, value))));
  // Factors that are each 0 as they stand have an effect only together.
  return alone.length === 0 && moves(inputs.map(({ values }) => values[values.length - 1])) ? names : alone;
}

/** Whether other settings and changes move the fitted curves on the days of the data. */
export function leavesData(task: FitTask, settings: Settings, changes: readonly Change[]): boolean {
  const [fitted, moved] = [task, { ...task, settings, fit: { ...task.fit, changes } }].map(
    (one) => scalarRegression(holding(one, [], [])).predict([[]])[0],
  );
  return areApart(task, fitted, moved);
}

function areApart({ protocol }: FitTask, fitted?: Float64Array, moved?: Float64Array): boolean {
  const noise = 100 * protocol.rtol * largest(fitted ?? []);
  return !moved || !fitted || moved.some((one, row) => Math.abs(one - fitted[row]) > noise);
}

/**
 * Returns a function that fits again for values of the `held` inputs. It sets out from the best fit, or from `near` if
 * that does better, and gives nothing where the model cannot be solved.
 */
export function refitter(
  task: FitTask,
  best: Fitted,
  held: readonly string[],
): (values: readonly number[], near?: number[]) => Refit | undefined {
  const estimates = estimatesBesides(task.fit.estimates, held);
  const fit = { ...task.fit, estimates };
  const { targets, predict } = regressionOf(holding(task, estimates, held));
  const usual = estimates.map((estimate) => best.shares[task.fit.estimates.indexOf(estimate)]);
  const probes = probesOf(estimates, task.seed, 0);

  return (values, near) => {
    const exact = problemOf({ ...task, fit }, targets, (points) =>
      predict(points.map((shares) => [...estimates.map((estimate, i) => valueAt(estimate, shares[i])), ...values])),
    );
    const problem: Problem = {
      ...exact,
      negligible: (objective) =>
        Math.max(exact.negligible(objective), CLOSE_ENOUGH * (isPlainSquares(fit) ? objective / targets.length : 1)),
    };
    const isWorse = ({ objective }: { objective: number }): boolean => objective > best.objective + best.margin;
    const start = bestOf(problem, near ? [usual, near] : [usual]);
    let optimum = start && minimise(problem, start);
    // Far from the best fit, a warm start can stay in the wrong valley.
    const elsewhere = !optimum || isWorse(optimum) ? bestOf(problem, probes) : undefined;
    if (elsewhere && elsewhere.objective < (optimum?.objective ?? Infinity)) optimum = minimise(problem, elsewhere);
    return optimum && { shares: optimum.shares, spread: spreadOf(fit, targets, optimum), isWorse: isWorse(optimum) };
  };
}

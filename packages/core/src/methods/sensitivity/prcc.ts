import betainc from "@stdlib/math-base-special-betainc";
import { mix, phrase, range, shuffled, uniformAt, uniformStream } from "@wabah/base";
import { factorize } from "../../language/linear/lu";
import { dot, unit } from "../../language/linear/vector";
import { correlated } from "../probability/copula";
import type { Design } from "../probability/sobol-sequence";
import { deviation, type Interval, mean, Z_95 } from "../probability/statistics";
import { diagnosisOf, isConstant, obstacleOf } from "./diagnosis";
import { type Indices, type Method, type Plan, wholeDesign } from "./method";

// Partial rank correlation on a Latin hypercube: Marino, Hogue, Ray and Kirschner (2008), J. Theoretical Biology 254.

export interface PartialCorrelation {
  value: number | null;
  interval: Interval | null;
  p: number | null;
}

export const prcc: Method<PartialCorrelation, "samples"> = {
  name: "PRCC",
  size: { key: "samples", usual: 2000 },
  correlations: "drawn",
  purpose: phrase("prcc/purpose"),
  measures: [
    { field: "value", interval: "interval", scale: "share", heading: "PRCC", bar: "PRCC" },
    { field: "p", scale: "chance", heading: "p" },
  ],
  caption(subject, indices) {
    const inputs = indices.flatMap(([name, { p }]) =>
      p !== null && p >= 0.05 ? phrase("prcc/input", { name, p }) : [],
    );
    const verdict = inputs.length > 0 ? phrase("prcc/doubtful", { inputs }) : phrase("prcc/significant");
    const isKnown = indices.some(([, { p }]) => p !== null);
    const notes = [phrase("prcc/note"), ...(isKnown ? [verdict] : [])];
    return { title: phrase("prcc/title", { subject }), axis: phrase("prcc/axis"), notes };
  },
  ...wholeDesign(
    ({ size }) => size,
    latinHypercube,
    (plan) => {
      const columns = columnsOf(plan);
      return (outputs) => partialRankCorrelations(columns, outputs);
    },
  ),
};

/** Half the width of the widest 95% interval that counts as converged. */
const PRECISION = 0.1;
/** Keeps the matrix invertible when the outcome follows one input exactly. */
const RIDGE = 1e-13;

/** Each input takes one value from each of `samples` equally likely strata, unless it is then correlated with another. */
function latinHypercube({ inputs, size: samples, seed, correlations }: Plan): Design {
  const keys = range(inputs).map((i) => mix(mix(seed) ^ mix(i)));
  const strata = keys.map((key) => shuffled(samples, uniformStream(key)));
  const independent: Design = (index, out) => {
    for (let i = 0; i < inputs; i++) out[i] = (strata[i][index] + uniformAt(~keys[i], index)) / samples;
  };
  return correlated(independent, correlations);
}

function columnsOf(plan: Plan): Float64Array[] {
  const columns = range(plan.inputs).map(() => new Float64Array(plan.size));
  const [design, point] = [latinHypercube(plan), new Float64Array(plan.inputs)];
  for (let index = 0; index < plan.size; index++) {
    design(index, point);
    for (let i = 0; i < point.length; i++) columns[i][index] = point[i];
  }
  return columns;
}

/** `columns` has each input's values, in any units that keep their order. */
function partialRankCorrelations(columns: readonly Float64Array[], outputs: Float64Array): Indices<PartialCorrelation> {
  const inputs = columns.length;
  const usable = (values: Float64Array): Float64Array => values.filter((_, index) => !Number.isNaN(outputs[index]));
  const kept = usable(outputs);
  const [used, drawn] = [kept.length, outputs.length];
  const obstacle = obstacleOf(used, drawn, inputs + 4, isConstant(deviation(kept), mean(kept)));
  const scores = obstacle ? [] : [...columns.map(usable), kept].map(standardRanks);
  const solve = obstacle
    ? undefined
    : factorize(scores.map((a, i) => scores.map((b, j) => (i === j ? 1 + RIDGE : dot(a, b)))));
  if (!solve) {
    const diagnosis = obstacle ?? diagnosisOf(false, used, drawn, phrase("prcc/inseparable"));
    return { indices: columns.map(() => ({ value: null, interval: null, p: null })), diagnosis };
  }

  const inverse = scores.map((_, i) => solve(unit(inputs + 1, i)));
  const freedom = used - inputs - 1;
  const reach = Z_95 / Math.sqrt(freedom - 1);
  const indices = columns.map((_, i) => {
    const value = Math.max(-1, Math.min(1, -inverse[i][inputs] / Math.sqrt(inverse[i][i] * inverse[inputs][inputs])));
    const interval: Interval = [Math.tanh(Math.atanh(value) - reach), Math.tanh(Math.atanh(value) + reach)];
    // The two-sided tail of Student's t, written in the correlation itself.
    return { value, interval, p: betainc(1 - value * value, freedom / 2, 0.5) };
  });
  const widest = Math.max(...indices.map(({ interval: [low, high] }) => (high - low) / 2));
  const converged = widest <= PRECISION;
  const remarks = converged ? [] : [phrase("prcc/uncertain", { reach: Number(widest.toFixed(2)) })];
  return { indices, diagnosis: diagnosisOf(converged, used, drawn, ...remarks) };
}

/** Ranks with a mean of 0 and a length of 1. Ties share their mean rank. */
function standardRanks(values: Float64Array): Float64Array {
  const sorted = values.toSorted();
  const countWhile = (isBefore: (value: number) => boolean): number => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(sorted[middle])) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const ranks = values.map(
    (value) => countWhile((other) => other < value) + countWhile((other) => other <= value) - values.length,
  );
  const length = Math.sqrt(dot(ranks, ranks));
  return ranks.map((rank) => rank / length);
}

import { mix, phrase, range, shuffled, uniformStream } from "@wabah/base";
import type { Design } from "../probability/sobol-sequence";
import { deviation, type Interval, mean, Z_95 } from "../probability/statistics";
import { diagnosisOf, isConstant, obstacleOf } from "./diagnosis";
import { type Indices, type Method, wholeDesign } from "./method";

// Morris (1991), Technometrics 33, with the mean absolute effect of Campolongo, Cariboni and Saltelli (2007).

export interface ElementaryEffects {
  mu: number | null;
  muStar: number | null;
  sigma: number | null;
  muStarInterval: Interval | null;
}

export const morris: Method<ElementaryEffects, "trajectories"> = {
  name: "Morris",
  size: { key: "trajectories", usual: 100 },
  correlations: "ignored",
  purpose: phrase("morris/purpose"),
  measures: [
    { field: "mu", scale: "outcome" },
    {
      field: "muStar",
      interval: "muStarInterval",
      scale: "outcome",
      heading: "Morris μ*",
      bar: phrase("morris/effect"),
    },
    { field: "sigma", scale: "outcome", heading: "σ", bar: phrase("morris/spread") },
  ],
  caption: (subject) => ({
    title: phrase("morris/title"),
    axis: phrase("morris/axis", { subject }),
    notes: [phrase("morris/note")],
  }),
  ...wholeDesign(
    ({ size, inputs }) => size * (inputs + 1),
    ({ inputs, seed }) => morrisDesign(inputs, seed),
    ({ inputs, seed }) =>
      (outputs) =>
        elementaryEffects(outputs, inputs, seed),
  ),
};

/** The usual four levels, drawn in from the ends so that a distribution which has none is finite there too. */
const [LOWEST, HIGHEST] = [0.025, 0.975];
const LEVELS = range(4).map((level) => LOWEST + ((HIGHEST - LOWEST) * level) / 3);
const JUMP = LEVELS[2] - LEVELS[0];

const jumpFrom = (level: number): number => (level < 0.5 ? JUMP : -JUMP);
/** Half the width of the widest 95% interval that counts as converged, as a share of the largest effect. */
const PRECISION = 0.2;

/** A start, and the order in which the inputs then jump, one at a time. */
function trajectoryOf(inputs: number, seed: number, index: number): { start: number[]; order: Uint32Array } {
  const random = uniformStream(mix(seed) ^ mix(index));
  return {
    start: range(inputs).map(() => LEVELS[Math.floor(random() * LEVELS.length)]),
    order: shuffled(inputs, random),
  };
}

/** Each trajectory is `inputs + 1` points. */
function morrisDesign(inputs: number, seed: number): Design {
  return (index, out) => {
    const { start, order } = trajectoryOf(inputs, seed, Math.floor(index / (inputs + 1)));
    out.set(start);
    for (const input of order.subarray(0, index % (inputs + 1))) out[input] = start[input] + jumpFrom(start[input]);
  };
}

/** An effect is the change in the outcome over the whole of an input's distribution, at the slope of one jump. */
function elementaryEffects(outputs: Float64Array, inputs: number, seed: number): Indices<ElementaryEffects> {
  const drawn = outputs.length / (inputs + 1);
  const effects = range(inputs).map((): number[] => []);
  for (let index = 0; index < drawn; index++) {
    const path = outputs.subarray(index * (inputs + 1), (index + 1) * (inputs + 1));
    if (path.some(Number.isNaN)) continue;
    const { start, order } = trajectoryOf(inputs, seed, index);
    for (const [move, input] of order.entries())
      effects[input].push((path[move + 1] - path[move]) / jumpFrom(start[input]));
  }

  const used = effects[0].length;
  const valid = outputs.filter((value) => !Number.isNaN(value));
  const obstacle = obstacleOf(used, drawn, 2, isConstant(deviation(valid), mean(valid)));
  if (obstacle)
    return {
      indices: effects.map(() => ({ mu: null, muStar: null, sigma: null, muStarInterval: null })),
      diagnosis: obstacle,
    };

  const indices = effects.map((own) => {
    const sizes = Float64Array.from(own, Math.abs);
    const [muStar, reach] = [mean(sizes), (Z_95 * deviation(sizes)) / Math.sqrt(used)];
    return {
      mu: mean(own),
      muStar,
      sigma: deviation(Float64Array.from(own)),
      muStarInterval: [Math.max(0, muStar - reach), muStar + reach] as Interval,
    };
  });
  const largest = Math.max(...indices.map(({ muStar }) => muStar));
  const converged = indices.every(({ muStar, muStarInterval }) => muStarInterval[1] - muStar <= PRECISION * largest);
  const remarks = converged ? [] : [phrase("morris/uncertain")];
  return { indices, diagnosis: diagnosisOf(converged, used, drawn, ...remarks) };
}

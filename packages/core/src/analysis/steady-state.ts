import { joined, raised, sparseDot, sparseOf, transposed, weightedRows } from "../language/linear/sparse";
import { sparseSolver } from "../language/linear/sparse-lu";
import { dot, largest, type Matrix, pick, placed, type Vector } from "../language/linear/vector";
import { type Field, type Point, turnover } from "./field";

/** The steady state of the uninfected compartments with the infected held at zero. */
export interface InfectionFree extends Point {
  /** Weighted totals of the uninfected compartments that the initial values fix. */
  laws: Matrix;
  /** Whether one of those totals is held against the equations, because that population has no steady size. */
  drifts: boolean;
  /** How the state moves when the uninfected compartments' slopes are pushed, and their starting values shifted. */
  response(push: Vector, shift: Vector): Float64Array;
  /** The other way round: what each push and each shift does to a quantity with this gradient in the uninfected. */
  influence(gradient: Vector): Record<"push" | "shift", Vector>;
}

/**
 * Newton's method from a guess, which fixes the totals of the laws. `tolerance` is a share of each population.
 * `followers` has, for each law, the compartments that grow in step with its total and are no part of it.
 */
export function balanced(
  field: Field,
  guess: Point,
  laws: Matrix,
  tolerance: number,
  { from = guess, sizes = guess.state, iterations = 60, followers = [] as readonly number[][] } = {},
): InfectionFree | undefined {
  const { uninfected } = field;
  const size = uninfected.length;
  const weights = laws.map(sparseOf);
  const totals = weights.map((law) => sparseDot(law, pick(guess.state, uninfected)));

  const growing = weights.map(({ at }, k) => (followers[k] ? [...at, ...followers[k]].sort((a, b) => a - b) : at));

  let point = from;
  let growth = laws.map(() => 0);
  for (let iteration = 0; iteration < iterations; iteration++) {
    const y = pick(point.state, uninfected);
    const shapes = weights.map((law, k) => (totals[k] === 0 ? law : { at: growing[k], values: pick(y, growing[k]) }));
    const dilution = new Float64Array(size);
    for (const [k, at] of growing.entries()) for (const i of totals[k] === 0 ? [] : at) dilution[i] += growth[k];
    const borders = transposed(
      shapes.map(({ at, values }) => ({ at, values: values.map((value) => -value) })),
      size,
    );
    const matrix = field
      .jacobian(point, uninfected)
      .map((row, i) => joined(dilution[i] === 0 ? row : raised(row, i, -dilution[i]), size, borders[i]))
      .concat(weights);
    const solve = sparseSolver(matrix);
    if (!solve) return undefined;
    const slope = pick(field.slope(point), uninfected);
    const step = solve([
      ...weightedRows(shapes, growth, size).map((value, i) => value - slope[i]),
      ...weights.map((law, k) => totals[k] - sparseDot(law, y)),
    ]);
    if (!step.every(Number.isFinite)) return undefined;
    // From a state of another size, the first step says nothing of the rates of growth.
    if (point !== from || from === guess) growth = growth.map((rate, k) => rate + step[size + k]);
    const moved = placed(
      point.state,
      uninfected,
      y.map((value, i) => value + step[i]),
    );

    const scales = populationScales(field, sizes, moved);
    const isRounding = (value: number, i: number): boolean => Math.abs(value) < 1e-3 * tolerance * scales[i];
    // A hair below zero, `max(S, 0)` would have no slope.
    point = { ...point, state: moved.map((value, i) => (value < 0 && isRounding(value, i) ? 0 : value)) };
    if (uninfected.some((position, i) => Math.abs(step[i]) > tolerance * scales[position])) continue;
    const state = point.state.map((value, i) => (isRounding(value, i) ? 0 : value));
    if (state.some((value) => value < 0)) return undefined;
    const yardstick = pick(turnover(field, guess), uninfected);
    return {
      ...point,
      state,
      laws,
      drifts: laws.some(
        (law, k) =>
          Math.abs(growth[k] * sparseDot(shapes[k], law)) >
          tolerance * (0.1 * dot(law.map(Math.abs), yardstick) + 1e-5 * Math.abs(totals[k])),
      ),
      response(push, shift) {
        const moved = solve([...Array.from(push, (value) => -value), ...weights.map((law) => sparseDot(law, shift))]);
        return placed(new Float64Array(state.length), uninfected, moved);
      },
      influence(gradient) {
        const wanted = [...Array.from(gradient), ...laws.map(() => 0)];
        const owed = sparseSolver(transposed(matrix))?.(wanted) ?? Float64Array.from(wanted, () => Number.NaN);
        return {
          push: owed.subarray(0, size).map((value) => -value),
          shift: weightedRows(weights, owed.subarray(size), size),
        };
      },
    };
  }
  return undefined;
}

/** For each compartment, the largest value in its population in either state. */
export function populationScales({ populations }: Field, a: Float64Array, b: Float64Array): Float64Array {
  const scales = new Float64Array(a.length);
  for (const population of populations) {
    const scale = Math.max(largest(pick(a, population)), largest(pick(b, population)));
    for (const i of population) scales[i] = scale;
  }
  return scales;
}

import { reach } from "@wabah/base";
import { NUMBERS } from "../language/expression/primitives";
import { Depends, isJump, schedule } from "../language/graph/graph";
import { type SparseMatrix, transposed } from "../language/linear/sparse";
import { MOST_DENSE, vanishingSums } from "../language/linear/sparse-lu";
import { dot, largest, type Matrix, pick, placed } from "../language/linear/vector";
import { type Field, type Point, turnover } from "./field";
import { followersOf, perHeadPopulations } from "./per-head";
import { settle } from "./settle";
import { isLarge } from "./size";
import { balanced, type InfectionFree } from "./steady-state";
import { allSusceptible } from "./structure";

type Groups = readonly (readonly number[])[];

const LONG_RUN_DAYS = 1e8;

/**
 * Finds the infection-free state that the initial values lead to, or nothing if there is none.
 *
 * Each law `L` brings an equation, `L y = L y0`, and an unknown, the rate `r` at which that total would grow:
 * `slope(y) = r y` over the law's compartments. For a conserved total `r` is zero. For a population whose births and
 * deaths are both per head and unequal, this gives its stable make-up at its initial size.
 */
export function infectionFreeState(field: Field, initial: Point): InfectionFree | undefined {
  const start = { ...initial, state: Float64Array.from(allSusceptible(field, NUMBERS, [...initial.state])) };
  const jacobian = field.jacobian(start, field.uninfected);
  const held = perHeadPopulations(field, start, jacobian);

  const hasGroups = field.model.written !== undefined || field.uninfected.length > MOST_DENSE;
  const rationed = hasGroups ? pastRationing(field, start, jacobian) : undefined;
  if (rationed) return rationed;

  const direct = solveFrom(field, start, start, held, jacobian);
  // Newton's answer is where the initial values lead only if the equations are linear, and so have just the one.
  const isLinearUpTo = (state: Float64Array): boolean =>
    sameMatrix(jacobian, field.jacobian({ ...start, state }, field.uninfected));
  const isOnlyAnswer = ({ state }: InfectionFree): boolean =>
    [state, state.map((value, i) => value + 2 * start.state[i])].every(isLinearUpTo) &&
    keepsEveryone(field, start, state, jacobian, held);
  const linear = direct && isOnlyAnswer(direct) ? direct : undefined;
  // A fixed number of people a day also looks like drift, though it may only last until a compartment is empty.
  const isSettled = (found: InfectionFree | undefined): boolean => !!found && (!found.drifts || held.length > 0);
  if (isSettled(linear)) return linear;

  const settling = { positions: field.uninfected, days: LONG_RUN_DAYS, held };
  const settled = settle(field, start, settling);
  const reached = settled && solveFrom(field, start, settled, held);
  if (reached && isSettled(reached)) {
    if (hasTotalsOf(field, reached, start)) return reached;
    // People have come to rest on a floor or a target, where Newton's method has no slope to mend an overshoot by.
    const stopped = settle(field, start, { ...settling, isExact: true });
    const exact = stopped && solveFrom(field, start, stopped, held);
    return isSettled(exact) ? exact : reached;
  }
  // What is left is a population that only grows. One that would run below zero has no such state.
  return settled?.state.every((value) => value >= 0) ? linear : undefined;
}

/** Whether the totals that fix a state are still those of the start, and so owe nothing to the way between the two. */
function hasTotalsOf({ uninfected }: Field, { laws, state }: InfectionFree, start: Point): boolean {
  const [now, then] = [state, start.state].map((all) => pick(all, uninfected));
  return laws.every((law) => Math.abs(dot(law, now) - dot(law, then)) <= 1e-9 * dot(law.map(Math.abs), then));
}

/** A make-up that leaves out some who are there at the start might be outgrown by them. The very old may round to 0. */
function keepsEveryone(
  { uninfected }: Field,
  start: Point,
  state: Float64Array,
  jacobian: SparseMatrix,
  held: Groups,
): boolean {
  const missing = held.flat().filter((i) => !(state[uninfected[i]] > 0) && start.state[uninfected[i]] !== 0);
  if (missing.length === 0) return true;
  const columns = transposed(jacobian);
  const fed = reach(
    held.flat().filter((i) => state[uninfected[i]] > 0),
    (j) => columns[j].at,
  );
  return missing.every((i) => fed.has(i));
}

/**
 * A shortcut for groups that are linear but for a cap, as with doses that are given out by rank. Following them
 * past every corner would take minutes. So Newton's method starts from so few people that no cap binds, and its answer
 * stands if it keeps the totals that hold on both sides of the caps, and if no population has died out.
 */
function pastRationing(field: Field, start: Point, jacobian: SparseMatrix): InfectionFree | undefined {
  const { uninfected } = field;
  const [few, fewer] = [1e-7, 1e-9].map((share) => ({ ...start, state: start.state.map((value) => share * value) }));
  const uncapped = field.jacobian(few, uninfected);
  if (sameMatrix(uncapped, jacobian) || !sameMatrix(uncapped, field.jacobian(fewer, uninfected))) return undefined;
  if (schedule(field.dynamics.slopes).some((node) => isJump(node) && node.depends & Depends.state)) return undefined;

  const conserved = vanishingSums(uncapped);
  const [slope, yardstick] = [field.slope(start), turnover(field, start)].map((all) => pick(all, uninfected));
  const holds = (law: number[]): boolean => Math.abs(dot(law, slope)) <= 1e-10 * dot(law.map(Math.abs), yardstick);
  if (!conserved.every(holds)) return undefined;
  const held = perHeadPopulations(field, few, uncapped);
  const found = balanced(field, start, withHeld(field, start, conserved, held), 1e-10, { from: few, iterations: 15 });
  const survives = (population: readonly number[]): boolean =>
    largest(pick(found?.state ?? [], population)) > 0 || largest(pick(start.state, population)) === 0;
  return found && (!found.drifts || held.length > 0) && field.populations.every(survives) ? found : undefined;
}

function solveFrom(
  field: Field,
  start: Point,
  guess: Point,
  held: Groups,
  jacobian = field.jacobian(guess, field.uninfected),
): InfectionFree | undefined {
  const laws = withHeld(field, guess, vanishingSums(jacobian), held);
  // Rounding is judged by the sizes at the start, since a population may have died out by the time of `guess`.
  const options = { sizes: start.state, ...(isLarge(field.model) && { iterations: 15 }) };
  const found = balanced(field, guess, laws, 1e-10, options);
  const followers = found?.drifts ? followersOf(field, found, laws) : [];
  if (followers.every((group) => group.length === 0)) return found;
  return balanced(field, guess, laws, 1e-10, { ...options, followers }) ?? found;
}

/** The laws, and a total for each population that has to be held because none of them fixes its size. */
function withHeld({ uninfected }: Field, { state }: Point, conserved: Matrix, held: Groups): Matrix {
  const isConserved = (group: readonly number[]): boolean =>
    conserved.some((law) => group.some((i) => law[i] * state[uninfected[i]] !== 0));
  const none = new Float64Array(uninfected.length);
  const totalOf = (group: readonly number[]): number[] => [
    ...placed(
      none,
      group,
      group.map(() => 1),
    ),
  ];
  return [...conserved, ...held.filter((group) => !isConserved(group)).map(totalOf)];
}

function sameMatrix(a: SparseMatrix, b: SparseMatrix): boolean {
  const other = new Float64Array(a.length);
  return a.every(({ at, values }, i) => {
    for (const [k, j] of b[i].at.entries()) other[j] = b[i].values[k];
    const isSame = values.every((entry, k) => Math.abs(entry - other[at[k]]) <= 1e-12 * Math.abs(entry));
    for (const j of b[i].at) other[j] = 0;
    return isSame && at.length === b[i].at.length;
  });
}

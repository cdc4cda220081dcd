import { message, range, sumOf, uniformAt, type Warning } from "@wabah/base";
import { Graph } from "../language/graph/graph";
import { differentiator } from "../language/graph/jacobian";
import { tapeOf } from "../language/graph/tape";
import { entryOf, type SparseMatrix, weightedRows } from "../language/linear/sparse";
import { dot, unit, type Vector } from "../language/linear/vector";
import { startingValues } from "../model/values";
import { type Case, startOf, withParameter, withParameters } from "./case";
import { residenceSolver, typicalCases } from "./next-generation";
import { type BasicReproduction, basicReproduction } from "./r0";
import { isLarge } from "./size";
import type { InfectionFree } from "./steady-state";
import { allSusceptible } from "./structure";

const NUDGE = 1e-5;
const FEW_PARAMETERS = 24;
/** A periodic R0 has fewer digits to lose. */
const PERIODIC_NUDGE = 5e-4;
/** Parameters times compartments, past which a periodic R0's two solutions for each parameter take minutes. */
const MOST_PERIODIC_WORK = 3000;
/** The same for a steady R0, as parameters times flows. */
const MOST_WORK = 5_000_000;

/**
 * The percentage by which R0 moves when each parameter grows by one percent, with NaN where that has no meaning.
 *
 * With `w` and `v` the right and left eigenvectors of F V⁻¹, `dR0 = v (dF - R0 dV) V⁻¹ w / (v w)`. The derivatives of F
 * and V are exact, and include the parameter's effect on the infection-free state.
 */
export function elasticitiesOf(subject: Case, r0: BasicReproduction): { values: number[]; warnings: Warning[] } {
  const { field } = subject;
  const { parameters } = startOf(subject);
  const { value, infectionFree, linearisation } = r0;
  const solve = linearisation && residenceSolver(linearisation);
  if (!(value > 0 && infectionFree && solve)) return { values: Array.from(parameters, () => Number.NaN), warnings: [] };

  if (r0.cycle) return periodicElasticities(subject, r0);

  const { cases: right, worth: left } = typicalCases(linearisation, solve);
  const weights = [1, -value].flatMap((factor) => Array.from(left, (worth) => (factor * worth) / dot(left, right)));
  const exact = Array.from(gradientOf(subject, infectionFree, solve(right), weights), (change, position) => {
    const elasticity = (change * parameters[position]) / value;
    return parameters[position] === 0 || Math.abs(elasticity) < 1e-13 ? 0 : elasticity;
  });

  // The formula needs a simple eigenvalue and conservation laws that do not move. One nudge of everything tests both.
  const along = (shares: ArrayLike<number>): number => {
    const [up, down] = [NUDGE, -NUDGE].map((nudge) => {
      const moved = withParameters(
        subject,
        parameters.map((parameter, i) => parameter * Math.exp(nudge * shares[i])),
      );
      return basicReproduction(field, startOf(moved)).value;
    });
    return Math.log(up / down) / (2 * NUDGE);
  };
  const agrees = (from: number, to: number): boolean => {
    const shares = exact.map((_, position) => (position >= from && position < to ? uniformAt(1, position) : 0));
    return Math.abs(along(shares) - dot(shares, exact)) <= 1e-6 * (1 + dot(shares, exact.map(Math.abs)));
  };
  if (agrees(0, exact.length)) return { values: exact, warnings: [] };
  if (isLarge(field.model) || parameters.length * field.ends.length > MOST_WORK)
    return {
      values: exact.map(() => Number.NaN),
      warnings: [message("too-large/elasticities", { count: exact.length })],
    };
  // Of the hundreds in a contact matrix, none may be at fault. So long runs are halved until they agree.
  const mended = (from: number, to: number): number[] => {
    if (to - from <= FEW_PARAMETERS) return range(to - from).map((k) => along(unit(exact.length, from + k)));
    const middle = (from + to) >> 1;
    return [
      [from, middle],
      [middle, to],
    ].flatMap(([a, b]) => (agrees(a, b) ? exact.slice(a, b) : mended(a, b)));
  };
  return { values: mended(0, exact.length), warnings: [message("approximate-elasticities")] };
}

/** By differences. A parameter has none if moving it parts cycles that had a common period. */
function periodicElasticities(subject: Case, r0: BasicReproduction): { values: number[]; warnings: Warning[] } {
  const { field } = subject;
  const { parameters } = startOf(subject);
  if (parameters.length * field.active.length > MOST_PERIODIC_WORK)
    return { values: Array.from(parameters, () => Number.NaN), warnings: [message("no-elasticities")] };
  const values = Array.from(parameters, (parameter, position) => {
    if (parameter === 0) return 0;
    const sides = [PERIODIC_NUDGE, -PERIODIC_NUDGE].flatMap((nudge) => {
      const moved = withParameter(subject, position, parameter * Math.exp(nudge));
      const found = basicReproduction(field, startOf(moved), r0).cycle;
      return found ? Math.log(found.value / r0.value) / nudge : [];
    });
    const elasticity = sumOf(sides) / sides.length;
    return Math.abs(elasticity) < 1e-6 ? 0 : elasticity;
  });
  return { values, warnings: [] };
}

/**
 * The derivative by each parameter of a weighted sum of `F d` and `V d`. What they owe to the infection-free state is
 * traced back through it once, so a thousand parameters cost no more than one.
 */
function gradientOf(subject: Case, infectionFree: InfectionFree, d: Float64Array, weights: Vector): Float64Array {
  const field = subject.field.local();
  const { uninfected } = field;
  const parameters = range(infectionFree.parameters.length).map((position) => infectionFree.state.length + position);
  const by = [...uninfected, ...parameters];
  const direct = weightedRows(field.infectionJacobian(infectionFree, d, by), weights, by.length);
  // A root has no slope at zero, which matters only if that compartment moves.
  const owed = infectionFree.influence(
    direct.subarray(0, uninfected.length).map((slope) => (Number.isFinite(slope) ? slope : 0)),
  );
  const byPush = weightedRows(field.jacobian(infectionFree, uninfected, parameters), owed.push, parameters.length);
  const byShift = weightedRows(startJacobian(subject, infectionFree), owed.shift, parameters.length);
  return byPush.map((slope, position) => direct[uninfected.length + position] + slope + byShift[position]);
}

/** How the infection-free state and the parameters move together as one parameter grows. */
export function parameterDirection(subject: Case, infectionFree: InfectionFree, position: number): number[] {
  const field = subject.field.local();
  const push = field.jacobian(infectionFree, field.uninfected, [infectionFree.state.length + position]);
  const moved = infectionFree.response(
    push.map((row) => entryOf(row, 0)),
    startJacobian(subject, infectionFree).map((row) => entryOf(row, position)),
  );
  return [...moved, ...unit(infectionFree.parameters.length, position)];
}

/** The derivatives by the parameters of the uninfected compartments' initial values, with former cases counted in. */
function startJacobian({ field, settings }: Case, { parameters }: InfectionFree): SparseMatrix {
  const { model } = field;
  const graph = new Graph(false);
  const given = new Map([
    ...[...settings].map(([name, value]) => [name, graph.constant(value)] as const),
    ...model.parameters.map(({ name }, position) => [name, graph.input("parameter", position)] as const),
  ]);
  const values = startingValues(model, graph, given);
  const start = allSusceptible(
    field,
    graph,
    model.compartments.map(({ name }) => values.get(name) ?? graph.zero),
  );
  return differentiator(tapeOf(start))(
    field.uninfected,
    graph.inputs("parameter", parameters.length),
    0,
    undefined,
    parameters,
  );
}

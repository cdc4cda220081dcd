import { lazy, range } from "@wabah/base";
import { derivative } from "../language/graph/derivative";
import { Depends, Graph, type Node } from "../language/graph/graph";
import { differentiator } from "../language/graph/jacobian";
import { compile } from "../language/graph/javascript";
import { tapeOf } from "../language/graph/tape";
import type { SparseMatrix } from "../language/linear/sparse";
import type { Vector } from "../language/linear/vector";
import { type Dynamics, dynamicsOf } from "../model/dynamics";
import type { Model } from "../model/model";
import type { Segment } from "../solve/integrate";
import { segmentFinder } from "../solve/switches";
import { withoutImportation } from "./importation";
import { infectionTerms, type Linearisation, linearisationOf } from "./next-generation";
import { compileRt, perInfectedTerms } from "./rt";
import { type Structure, structureOf } from "./structure";
import { type Timing, timingOf } from "./timing";

/** A state, with the parameters and the day at which the equations are frozen. */
export interface Point {
  state: Float64Array;
  parameters: Float64Array;
  day: number;
}

/** A model's equations with their exact derivatives. A direction lists the compartments and then the parameters. */
export interface Field extends Structure {
  model: Model;
  graph: Graph;
  dynamics: Dynamics<Node>;
  /** The same model without importation. */
  local(): Field;
  /** How the rates of the active compartments depend on time. */
  timing(parameters: Float64Array): Timing;
  /** The same for the uninfected, with no infection present. */
  infectionFreeTiming(parameters: Float64Array): Timing;
  /** The same for those together with F and V. */
  invasionTiming(parameters: Float64Array): Timing;
  /** The spans over which no condition on time flips. */
  segments(parameters: Float64Array, days: number): (t: number) => Segment;
  slope(point: Point): Float64Array;
  /** The derivative of the slope by time. */
  slopeChange(point: Point): Float64Array;
  rates(point: Point): Float64Array;
  /** The second derivative of the slope along two directions. */
  curvature(point: Point, first: Vector, second: Vector): Float64Array;
  /** The derivatives of the slopes at `positions` by the same entries of a direction, or by those at `by`. */
  jacobian(point: Point, positions: readonly number[], by?: readonly number[]): SparseMatrix;
  rateJacobian(point: Point, flows: readonly number[], by: readonly number[]): SparseMatrix;
  /** The derivatives of `F d` and then `V d`, where `d` follows the infected compartments. */
  infectionJacobian(point: Point, d: Float64Array, by: readonly number[]): SparseMatrix;
  linearise(point: Point): Linearisation;
  rt(point: Point): number;
}

export function fieldOf(model: Model): Field {
  const graph = new Graph(false);
  return fieldOn(model, structureOf(model), graph, dynamicsIn(model, graph));
}

function dynamicsIn(model: Model, graph: Graph): Dynamics<Node> {
  const states = graph.inputs("state", model.compartments.length);
  return dynamicsOf(model, graph, graph.time, states, graph.inputs("parameter", model.parameters.length));
}

function fieldOn(model: Model, structure: Structure, graph: Graph, dynamics: Dynamics<Node>, isLocal = false): Field {
  const { infected, active, uninfected } = structure;
  const size = model.compartments.length;
  const inputs = [...dynamics.states, ...graph.inputs("parameter", model.parameters.length)];

  const moved = (outputs: readonly Node[], vector: "direction" | "secondDirection"): Node[] =>
    derivative(graph, outputs, ({ op, value }) => {
      if (op === "state") return graph.input(vector, value);
      return op === "parameter" ? graph.input(vector, size + value) : undefined;
    });
  const curvature = quantities(inputs, () => moved(moved(dynamics.slopes, "direction"), "secondDirection"));
  const padded = (direction: Vector): Float64Array => Float64Array.from(inputs, (_, i) => direction[i] ?? 0);

  const [slopes, rates] = [dynamics.slopes, dynamics.rates].map((nodes) => quantities(inputs, () => nodes));
  const terms = quantities(inputs, () => infectionTerms(model, graph, dynamics.rates));
  const products = quantities(inputs, () => {
    const seeds = new Map(infected.map((i, index) => [dynamics.states[i], graph.input("direction", index)]));
    return derivative(graph, terms.nodes(), (node) => seeds.get(node));
  });
  const allTerms = range(2 * infected.length);
  const isTimed = dynamics.rates.some(({ depends }) => depends & Depends.time);
  const segments = lazy(() => {
    const switching = new Graph();
    dynamicsIn(model, switching);
    return segmentFinder(switching.switches);
  });
  const slopesAt = (positions: readonly number[]): Node[] => positions.map((i) => dynamics.slopes[i]);
  const rt = lazy(() => compileRt(model, graph, perInfectedTerms(model, graph, dynamics)));

  const field: Field = {
    model,
    graph,
    dynamics,
    ...structure,
    local: lazy(() => {
      const local = isLocal ? undefined : withoutImportation(model, structure, graph, dynamics);
      return local ? fieldOn(model, structure, graph, local, true) : field;
    }),
    timing: (parameters) => timingOf(slopesAt(active), parameters),
    infectionFreeTiming: (parameters) => timingOf(slopesAt(uninfected), parameters, infected),
    invasionTiming: (parameters) =>
      timingOf(isTimed ? [...slopesAt(uninfected), ...products.nodes()] : [], parameters, infected),
    segments: (parameters, days) => segments()(parameters, days),
    slopeChange: quantities(inputs, () =>
      derivative(graph, dynamics.slopes, (node) => (node === graph.time ? graph.one : undefined)),
    ).values,
    slope: slopes.values,
    rates: rates.values,
    curvature: (point, first, second) => curvature.values(point, padded(first), padded(second)),
    jacobian: (point, positions, by = positions) => slopes.jacobian(point, positions, by),
    rateJacobian: rates.jacobian,
    infectionJacobian: (point, d, by) => products.jacobian(point, allTerms, by, d),
    linearise: (point) => linearisationOf(terms.jacobian(point, allTerms, infected)),
    rt: ({ day, state, parameters }) => rt()(day, state, parameters),
  };
  return field;
}

interface Quantities {
  nodes(): readonly Node[];
  values(point: Point, first?: Float64Array, second?: Float64Array): Float64Array;
  jacobian(point: Point, rows: readonly number[], by: readonly number[], direction?: Float64Array): SparseMatrix;
}

/** Nothing is built or compiled until it is asked for. */
function quantities(inputs: readonly Node[], build: () => readonly Node[]): Quantities {
  const nodes = lazy(build);
  const tape = lazy(() => tapeOf(nodes()));
  const run = lazy(() => compile(nodes(), tape));
  const differentiate = lazy(() => differentiator(tape()));
  return {
    nodes,
    values({ day, state, parameters }, first, second) {
      const out = new Float64Array(nodes().length);
      run()(out, day, state, parameters, undefined, undefined, first, second);
      return out;
    },
    jacobian({ day, state, parameters }, rows, by, direction) {
      const columns = by.map((j) => inputs[j]);
      return differentiate()(rows, columns, day, state, parameters, undefined, undefined, direction);
    },
  };
}

/** How many people a day pass in and out of each compartment: the yardstick for calling its slope zero. */
export function turnover(field: Field, point: Point): Float64Array {
  const totals = new Float64Array(point.state.length);
  const rates = field.rates(point);
  for (let index = 0; index < rates.length; index++) {
    const { from, to } = field.ends[index];
    if (from !== undefined) totals[from] += Math.abs(rates[index]);
    if (to !== undefined) totals[to] += Math.abs(rates[index]);
  }
  return totals;
}

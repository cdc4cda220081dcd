import { range } from "@wabah/base";
import { compileRt, perInfectedTerms } from "../../../analysis/rt";
import { reduce } from "../../../language/expression/evaluate";
import type { Expr } from "../../../language/expression/tree";
import { Graph, type Node } from "../../../language/graph/graph";
import { compile } from "../../../language/graph/javascript";
import { stepAt } from "../../../language/graph/steps";
import type { Change } from "../../../model/change";
import { dynamicsOf, flowEnds } from "../../../model/dynamics";
import { hasReproductionNumber, type Model } from "../../../model/model";
import type { Values } from "../../../model/values";
import { changedParameters } from "../../../simulation/changes";
import { asDated } from "../../../simulation/events/calendar";
import { segmentFinder, segmentsBetween } from "../../../solve/switches";
import { movesOf } from "./moves";

/** The model at one moment. It is copied thousands of times, which is much quicker with plain arrays than typed ones. */
export interface Point {
  state: number[];
  parameters: number[];
}

/** Moves a model on in fixed steps. A filter restarts it at every row, and needs speed more than eight digits. */
export interface Course {
  /** Moves the point on, and gives each observed quantity over that span. A trial makes none of the span's moves. */
  advance(point: Point, from: number, to: number, isTrial?: boolean): number[];
  /** NaN for a model that has none. */
  rt(point: Point, day: number): number;
  /** Of each flow. The next call overwrites them. */
  rates(point: Point, day: number): Float64Array;
}

/** A step is at most this share of the shortest stay in a compartment, and within these days. */
const STEP = { share: 0.7, least: 0.01, most: 2 };

/** `values` set the size of a step, and the days up to `days` on which conditions on time flip. */
export function courseOf(
  model: Model,
  changes: readonly Change[],
  quantities: readonly Expr[],
  values: Values,
  days: number,
): Course {
  const graph = new Graph();
  const size = model.compartments.length;
  const parameters = changedParameters(
    model,
    asDated(model, changes, values.parameters, days),
    graph,
    graph.inputs("parameter", model.parameters.length),
    graph.time,
  );
  const dynamics = dynamicsOf(model, graph, graph.time, graph.inputs("state", size), parameters);
  const name = (key: string): Node => dynamics.scope.get(key) as Node;
  // Each count is one more state, after the compartments, that starts every span at 0.
  const counted: Node[] = [];
  const observed = quantities.map((quantity) =>
    reduce(quantity, graph, {
      name,
      measure: ({ args }) => graph.input("state", size + counted.push(reduce(args[0], graph, { name })) - 1),
    }),
  );
  const rtAt = hasReproductionNumber(model)
    ? compileRt(model, graph, perInfectedTerms(model, graph, dynamics))
    : undefined;
  const [slopeOf, observe] = [compile([...dynamics.slopes, ...counted]), compile(observed)];
  const moves = movesOf(model, changes, graph, dynamics, values.parameters, days);
  const segmentAt = segmentsOf(graph, values.parameters, days, [...moves.keys()]);
  const ratesOf = compile(dynamics.rates);
  const longest = longestStep(model, ratesOf, values, segmentAt(0).switches);
  const [y, trial, a, b, c, d] = range(6).map(() => new Float64Array(size + counted.length));
  const [seen, given, rates] = [observed, parameters, model.flows].map(({ length }) => new Float64Array(length));
  const load = (point: Point): void => {
    for (let i = 0; i < y.length; i++) y[i] = i < size ? point.state[i] : 0;
    for (let i = 0; i < given.length; i++) given[i] = point.parameters[i];
  };

  const towards = (slope: Float64Array, step: number): Float64Array => {
    for (let i = 0; i < y.length; i++) trial[i] = y[i] + step * slope[i];
    return trial;
  };
  // Unlike `fixedStep` it allocates no dense output, and keeps the state from going below zero, as its logarithm is taken.
  const rungeKutta = (t: number, h: number, switches: Float64Array): void => {
    slopeOf(a, t, y, given, switches);
    slopeOf(b, t + h / 2, towards(a, h / 2), given, switches);
    slopeOf(c, t + h / 2, towards(b, h / 2), given, switches);
    slopeOf(d, t + h, towards(c, h), given, switches);
    for (let i = 0; i < y.length; i++) y[i] = Math.max(0, y[i] + (h / 6) * (a[i] + 2 * (b[i] + c[i]) + d[i]));
  };

  return {
    advance(point, from, to, isTrial) {
      load(point);
      for (let t = from; t < to; ) {
        const { until, switches } = segmentAt(t);
        const end = Math.min(to, until);
        if (!isTrial) moves.get(t)?.(y, given, switches);
        const steps = Math.ceil((end - t) / longest);
        for (let step = 0; step < steps; step++)
          rungeKutta(t + ((end - t) * step) / steps, (end - t) / steps, switches);
        t = end;
      }
      for (let i = 0; i < size; i++) point.state[i] = y[i];
      // A row sees the moves of its day, which the next span makes.
      if (!isTrial) moves.get(to)?.(y, given, segmentAt(to).switches);
      observe(seen, to, y, given, segmentAt(to).switches);
      return quantities.map((_, index) => seen[index]);
    },
    rt(point, day) {
      load(point);
      return rtAt?.(day, y, given, segmentAt(day).switches) ?? Number.NaN;
    },
    rates(point, day) {
      load(point);
      ratesOf(rates, day, y, given, segmentAt(day).switches);
      return rates;
    },
  };
}

/** The first segment also holds before day 0, and the last for ever. One also begins on each of the `stops`. */
function segmentsOf(
  graph: Graph,
  parameters: Float64Array,
  days: number,
  stops: readonly number[],
): (t: number) => { until: number; switches: Float64Array } {
  const segments = segmentsBetween(segmentFinder(graph.switches)(parameters, days), 0, days);
  const timed = { days: segments.map(({ start }) => start), values: range(segments.length) };
  const starts = [...new Set([...timed.days, ...stops])].sort((a, b) => a - b);
  const steps = { days: starts, values: starts.map((day) => stepAt(timed, day).value) };
  return (t) => {
    const { value, until } = stepAt(steps, t);
    return { until, switches: segments[value].switches };
  };
}

function longestStep(
  model: Model,
  ratesOf: ReturnType<typeof compile>,
  { initial, parameters }: Values,
  switches: Float64Array,
): number {
  const trace = 1e-6 * Math.max(...initial, 1);
  const state = initial.map((value) => value + trace);
  const [rates, exits] = [new Float64Array(model.flows.length), new Float64Array(state.length)];
  ratesOf(rates, 0, state, parameters, switches);
  for (const [flow, { from }] of flowEnds(model).entries())
    if (from !== undefined) exits[from] += rates[flow] / state[from] || 0;
  return Math.max(STEP.least, Math.min(STEP.most, STEP.share / Math.max(0, ...exits)));
}

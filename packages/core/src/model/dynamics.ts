import { reduce } from "../language/expression/evaluate";
import type { Algebra } from "../language/expression/primitives";
import { applies, type Expr, TIME } from "../language/expression/tree";
import { indexByName, type Model } from "./model";

/** A model's equations, carried out in some algebra. */
export interface Dynamics<T> {
  states: readonly T[];
  /** Every compartment, parameter, definition and named flow, and the time. */
  scope: Map<string, T>;
  /** One for each flow. */
  rates: T[];
  /** One for each compartment. */
  slopes: T[];
}

export function dynamicsOf<T>(
  model: Model,
  algebra: Algebra<T>,
  time: T,
  states: readonly T[],
  parameters: readonly T[],
): Dynamics<T> {
  const scope = new Map<string, T>([
    [TIME, time],
    ...model.compartments.map(({ name }, index) => [name, states[index]] as const),
    ...model.parameters.map(({ name }, index) => [name, parameters[index]] as const),
  ]);
  const lookup = { name: (name: string): T => scope.get(name) as T };
  for (const { name, expr } of model.derived) scope.set(name, reduce(expr, algebra, lookup));
  // Moves are most of a large model's flows, and share their rates for each person.
  const perHead = new Map<Expr, T>();
  const rates = flowEnds(model).map(({ from = -1, isMove }, index) => {
    const { rate } = model.flows[index];
    if (!isMove || !applies(rate, "*")) return reduce(rate, algebra, lookup);
    const [each] = rate.args;
    if (!perHead.has(each)) perHead.set(each, reduce(each, algebra, lookup));
    return algebra.apply("multiply", perHead.get(each) as T, states[from]);
  });
  return { states, scope, rates, slopes: slopesOf(model, algebra, rates) };
}

/** For each compartment, the rates of the flows into it less those of the flows out. */
export function slopesOf<T>(model: Model, algebra: Algebra<T>, rates: readonly T[]): T[] {
  const slopes = movesOut(model, algebra, rates).map((moved) => algebra.apply("subtract", algebra.constant(0), moved));
  const ends = flowEnds(model);
  for (let index = 0; index < ends.length; index++) {
    const { from, to, isMove } = ends[index];
    if (from !== undefined && !isMove) slopes[from] = algebra.apply("subtract", slopes[from], rates[index]);
    if (to !== undefined) slopes[to] = algebra.apply("add", slopes[to], rates[index]);
  }
  return slopes;
}

/** For each compartment that is wanted, the sum of the moves out of it. */
export function movesOut<T>(
  model: Model,
  algebra: Algebra<T>,
  rates: readonly T[],
  isWanted: (from: number) => boolean = () => true,
): T[] {
  const moves = model.compartments.map((): T[] => []);
  const ends = flowEnds(model);
  for (let index = 0; index < ends.length; index++) {
    const { from = -1, isMove } = ends[index];
    if (isMove && isWanted(from)) moves[from].push(rates[index]);
  }
  return moves.map(
    (terms) => algebra.factored?.(terms) ?? terms.reduce((a, b) => algebra.apply("add", a, b), algebra.constant(0)),
  );
}

export interface FlowEnds {
  from?: number;
  to?: number;
  infection: boolean;
  isMove: boolean;
}

const ENDS = new WeakMap<Model["flows"], readonly FlowEnds[]>();

/** Each flow's compartments, by position. */
export function flowEnds({ compartments, flows }: Model): readonly FlowEnds[] {
  const known = ENDS.get(flows);
  if (known) return known;
  const positions: ReadonlyMap<string | undefined, number> = indexByName(compartments);
  const ends = flows.map(({ from, to, infection, isMove = false }) => ({
    from: positions.get(from),
    to: positions.get(to),
    infection,
    isMove,
  }));
  ENDS.set(flows, ends);
  return ends;
}

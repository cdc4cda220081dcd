import { lazy } from "@wabah/base";
import { compileRt, perInfectedTerms } from "../../analysis/rt";
import { reduce } from "../../language/expression/evaluate";
import { apply, callsOf, type Expr, numeral } from "../../language/expression/tree";
import { Depends, type Graph, type Node, schedule } from "../../language/graph/graph";
import { compile } from "../../language/graph/javascript";
import { type Change, type EventChange, isEvent } from "../../model/change";
import type { Dynamics } from "../../model/dynamics";
import { indexByName, type Model, RT } from "../../model/model";
import { namesBehind } from "../../model/reads";
import { segmentFinder } from "../../solve/switches";
import { rtInput } from "../reader";
import { type Mover, moveEnds } from "./firing";
import type { Layout, Setting } from "./layout";
import { steadied } from "./margin";

/** Some quantities at one moment. The array is reused. */
export type Probe = (t: number, state: Float64Array, parameters: Float64Array, switches: Float64Array) => Float64Array;

/** A change, ready to be carried out. */
export interface Action extends Mover {
  /** Its place among the changes. */
  index: number;
  settings: readonly Setting[];
  /** The positions of the compartments that it sets. */
  resets: readonly number[];
  /** The parts of each setting in turn, and then the value of each reset. */
  values: Probe;
  amounts: Probe;
}

export interface Trigger extends Action {
  change: EventChange;
  /** The place of its two switches. */
  memory: number;
}

/** The changes of a program that has events. `startEvents` carries them out, for one solve. */
export interface EventPlan {
  model: Model;
  /** Of the parameters. */
  positions: ReadonlyMap<string, number>;
  layout: Layout;
  actions: readonly Action[];
  /** Those on days that are numbers, in order of time. */
  dated: readonly Action[];
  /** Those on days that are worked out. */
  scheduled: readonly (Action & { change: EventChange })[];
  triggers: readonly Trigger[];
  /** Other than 0 once some trigger's condition has turned, so that the run must be told. It may read `rtInput`. */
  due: Node;
  /** The conditions behind `due`, each with what is other than 0 while it is awaited. */
  awaited: readonly { condition: Node; isAwaited: Node }[];
  /** How many cycles each wave or remainder of the state in those conditions has made. A step may span many. */
  cycles: readonly Node[];
  /** For each trigger, whether the condition that starts it holds, and whether the one that ends it does. */
  conditions: Probe;
  /** With the changes in force. */
  parameters: Probe;
  probeOf(nodes: readonly Node[]): Probe;
  /** Follows the conditions on time, if the graph has any. `isSteered` if one reads what a change has set. */
  clock(): { find: ReturnType<typeof segmentFinder>; size: number; isSteered: boolean } | undefined;
}

export function planEvents(
  model: Model,
  changes: readonly Change[],
  layout: Layout,
  graph: Graph,
  dynamics: Dynamics<Node>,
): EventPlan {
  const op = graph.apply.bind(graph);
  const name = (key: string): Node => dynamics.scope.get(key) ?? (key === RT ? rtInput(graph) : graph.zero);
  const nodeOf = (expr: Expr): Node => reduce(expr, graph, { name });
  const probeOf = probeMaker(model, graph, dynamics);
  const compartments = indexByName(model.compartments);

  const actions = changes.map((change, index): Action => {
    const settings = layout.settings[index];
    const [resets, moves] = isEvent(change) ? [[...change.resets], change.moves] : [[], []];
    return {
      change,
      index,
      settings,
      resets: resets.map(([key]) => compartments.get(key) as number),
      moves: isEvent(change) ? moveEnds(model, change) : [],
      values: probeOf([...settings.flatMap(({ parts }) => parts), ...resets.map(([, expr]) => expr)].map(nodeOf)),
      amounts: probeOf(moves.map(({ amount }) => nodeOf(amount))),
    };
  });
  const events = actions.filter((action): action is Action & { change: EventChange } => isEvent(action.change));
  const triggers = events.flatMap((action) => {
    const memory = layout.memories.get(action.change);
    return memory === undefined ? [] : { ...action, memory };
  });
  const truthOf = (expr: Expr | undefined, holds: Node): Node =>
    expr ? op("select", steadied(graph, nodeOf(expr), holds), graph.one, graph.zero) : graph.zero;
  const conditions = triggers.map(({ change, memory }) => {
    // One that is on is judged afresh at its end.
    const holds = op("select", layout.switches[memory + 1], graph.zero, layout.switches[memory]);
    return [truthOf(change.when, holds), truthOf(change.endsWhen, graph.zero)];
  });
  const turned = triggers.map(({ memory }, index) => {
    const [[starts, ends], held, isOn] = [conditions[index], layout.switches[memory], layout.switches[memory + 1]];
    return op("select", isOn, ends, op("select", held, op("subtract", graph.one, starts), starts));
  });
  return {
    model,
    positions: indexByName(model.parameters),
    layout,
    actions,
    dated: actions
      .filter(({ change }) => !isEvent(change))
      .sort((a, b) => (a.change.day as number) - (b.change.day as number)),
    scheduled: events.filter(({ change }) => change.day),
    triggers,
    due: graph.sum(turned),
    awaited: triggers.flatMap(({ memory }, index) => [
      { condition: conditions[index][0], isAwaited: op("subtract", graph.one, layout.switches[memory + 1]) },
      { condition: conditions[index][1], isAwaited: layout.switches[memory + 1] },
    ]),
    cycles: cyclesIn(model, triggers)
      .map(nodeOf)
      .filter(({ depends }) => depends & Depends.state),
    conditions: probeOf(conditions.flat()),
    parameters: probeOf(layout.parameters),
    probeOf,
    clock: lazy(() => {
      const [size, own] = [graph.switches.length, layout.switches.length];
      const isSteered = schedule(graph.switches.slice(own)).some((node) => node.op === "switch" && node.value < own);
      return size > own ? { find: segmentFinder(graph.switches), size, isSteered } : undefined;
    }),
  };
}

function cyclesIn(model: Model, triggers: readonly Trigger[]): Expr[] {
  const conditions = triggers.flatMap(({ change }) => [change.when ?? [], change.endsWhen ?? []].flat());
  const behind = namesBehind(model, conditions);
  const formulas = [...conditions, ...model.derived.flatMap(({ name, expr }) => (behind.has(name) ? expr : []))];
  return formulas
    .flatMap((expr) => (["mod", "sin", "cos"] as const).flatMap((op) => callsOf(expr, op)))
    .map(({ args: [phase, period = numeral(2 * Math.PI)] }) => apply("*", phase, apply("invert", period)));
}

/** Nothing is compiled until it is read, and constants never are. */
function probeMaker(model: Model, graph: Graph, dynamics: Dynamics<Node>): EventPlan["probeOf"] {
  const rtAt = lazy(() =>
    graph.withoutSwitches(() => compileRt(model, graph, perInfectedTerms(model, graph, dynamics))),
  );
  return (nodes) => {
    const out = Float64Array.from(nodes, ({ value }) => value);
    if (nodes.every(({ op }) => op === "constant")) return () => out;
    const rt = schedule(nodes).includes(rtInput(graph)) ? new Float64Array(1) : undefined;
    const run = lazy(() => compile(nodes));
    return (t, state, parameters, switches) => {
      if (rt) rt[0] = rtAt()(t, state, parameters, switches);
      run()(out, t, state, parameters, switches, rt);
      return out;
    };
  };
}

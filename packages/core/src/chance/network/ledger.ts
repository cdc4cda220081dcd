import { reduce } from "../../language/expression/evaluate";
import { ANALYTIC_MEASURES, type Application, applies, type Expr } from "../../language/expression/tree";
import { Depends, type Node, schedule } from "../../language/graph/graph";
import { holdsPeople } from "../../model/groups/population";
import { RT } from "../../model/model";
import { countedSeries, isCount } from "../../simulation/counts";
import { rtInput } from "../../simulation/reader";
import type { Network } from "./network";
import { type Tally, tallier } from "./tally";

/**
 * Something that a run keeps track of as it goes, in two cells. A total has its sum. A peak has its value and its day,
 * a spell its first day and its length, and a point its value and the day on which to read it.
 */
export interface Gauge {
  kind: "total" | "peak" | "spell" | "point";
  node: Node;
  weights: Tally["weights"];
  cell: number;
}

/** A measure, and the place among the `extra` inputs from which outcomes read it. */
export type Measure = Source & {
  call: Application;
  slot: number;
  /** The measures inside it, whose values it needs first. */
  inner: readonly Measure[];
  /** How many times the run must have been played before it is known. */
  plays: number;
};

type Source =
  | { source: "gauge"; gauge: Gauge; cell: number; day: Node }
  /** It has a count in it, and so a value only at the output points. */
  | { source: "points"; node: Node; day: Node }
  | { source: "analysis" };

/** All that is read from a run, as nodes. */
export interface Ledger {
  gauges: readonly Gauge[];
  /** Each after those inside it. */
  measures: readonly Measure[];
  /** Each `new(x)`: at an output point its slot has what the total in its cell has gained since the one before. */
  counts: readonly { slot: number; cell: number }[];
  slots: number;
  series: readonly Node[];
  /** The protocol's. */
  outcomes: readonly Node[];
  /** Where the number of new infections of people is kept. */
  casesCell: number;
  nodeOf(outcome: Expr): Node;
}

export function ledgerOf(network: Network): Ledger {
  const { graph, protocol, dayZero, seriesNames, subjects } = network.program;
  const [gauges, counts]: [Gauge[], { slot: number; cell: number }[]] = [[], []];
  const measures = new Map<number, Measure>();
  // The first is Rt's.
  let slots = 1;

  const gaugeOf = (kind: Gauge["kind"], node: Node, weights: Tally["weights"] = new Map()): Gauge => {
    const isAlike = (other: Gauge): boolean =>
      other.kind === kind &&
      other.node === node &&
      other.weights.size === weights.size &&
      [...weights].every(([index, weight]) => other.weights.get(index) === weight);
    const known = kind === "point" ? undefined : gauges.find(isAlike);
    return known ?? gauges[gauges.push({ kind, node, weights, cell: 2 * gauges.length }) - 1];
  };
  const totalOf = (call: Application): Gauge => {
    const { rest, weights } = tallyOf(call);
    return gaugeOf("total", rest, weights);
  };

  const added = new Map(protocol.series.map(({ name, expr }) => [name, expr]));
  const counted = countedSeries(protocol.series);
  const hasCount = (expr: Expr): boolean =>
    expr.kind === "name"
      ? counted.has(expr.name)
      : expr.kind === "apply" && (isCount(expr) || expr.args.some(hasCount));
  const seriesScope = {
    name: (key: string): Node =>
      network.scope.get(key) ?? (key === RT ? rtInput(graph) : seriesOf(added.get(key) as Expr)),
    measure(call: Application): Node {
      if (call.op !== "new") return nodeOf(call);
      if (hasCount(call.args[0])) return seriesOf(call.args[0]);
      const { cell } = totalOf(call);
      const count = counts.find((other) => other.cell === cell) ?? counts[counts.push({ slot: slots++, cell }) - 1];
      return graph.input("extra", count.slot);
    },
  };
  const seriesOf = remembered((expr) => reduce(expr, graph, seriesScope));
  const tallyOf = tallier(network, seriesScope);

  const formulas = new Map(protocol.outcomes.map(({ name, expr }) => [name, expr]));
  const nodeOf: Ledger["nodeOf"] = remembered((expr) => {
    if (applies(expr, "new")) return graph.constant(Number.NaN);
    return reduce(expr, graph, {
      name: (key) => dayZero.get(key) ?? nodeOf(formulas.get(key) as Expr),
      measure: (call) => (call.op === "baseline" ? nodeOf(call.args[0]) : measured(call)),
    });
  });

  const measured = remembered((expr): Node => {
    const call = expr as Application;
    const { op, args } = call;
    const add = (read: readonly Node[], own: Source): Node => {
      const inner = schedule(read).flatMap((node) => (node.op === "extra" && measures.get(node.value)) || []);
      const plays = Math.max(0, ...inner.map((other) => other.plays)) + Number(own.source !== "analysis");
      measures.set(slots, { ...own, call, slot: slots, inner, plays });
      return graph.input("extra", slots++);
    };
    if (ANALYTIC_MEASURES.includes(op))
      return add((op === "r0" ? args : (subjects.get(call)?.nested ?? [])).map(nodeOf), { source: "analysis" });

    const series = seriesOf(args[0]);
    const node = op === "days_above" ? graph.apply("less", nodeOf(args[1]), series) : series;
    const day = op === "at" ? nodeOf(args[1]) : graph.constant(op === "final" ? protocol.days : (protocol.from ?? 0));
    if (hasCount(args[0])) return add([node, day], { source: "points", node, day });
    const kind =
      op === "peak" || op === "peak_day" ? "peak" : op === "first_day" || op === "days_above" ? "spell" : "point";
    const gauge = op === "total" ? totalOf(call) : gaugeOf(kind, node);
    const cell = gauge.cell + Number(op === "peak_day" || op === "days_above");
    return add([node, day], { source: "gauge", gauge, cell, day });
  });

  const outcomes = protocol.outcomes.map(({ expr }) => nodeOf(expr));
  const series = seriesNames.map(seriesScope.name);
  const { model } = protocol;
  const isCase = model.compartments.map(({ name, infected }) => infected && holdsPeople(model, name));
  const infections = network.channels.flatMap(({ infection, changes }, index) =>
    infection && changes.some(([position, amount]) => amount > 0 && isCase[position])
      ? [[index, graph.one] as const]
      : [],
  );
  const casesCell = gaugeOf("total", graph.zero, new Map(infections)).cell;
  return { gauges, measures: [...measures.values()], counts, slots, series, outcomes, casesCell, nodeOf };
}

/** Whether it reads a series on a day that only a first play of the run can tell, as `at(S, peak_day(I))` does. */
export function isLatePoint(measure: Measure): boolean {
  return measure.source === "gauge" && measure.day.op !== "constant" && measure.plays > 1;
}

/** Whether a node moves with the time itself, between one event and the next. */
export function isTimed({ depends }: Node): boolean {
  return (depends & Depends.time) !== 0;
}

function remembered(make: (expr: Expr) => Node): (expr: Expr) => Node {
  const known = new Map<Expr, Node>();
  return (expr) => {
    if (!known.has(expr)) known.set(expr, make(expr));
    return known.get(expr) as Node;
  };
}

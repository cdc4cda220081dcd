import { hasCheapRt } from "../analysis/size";
import { reduce } from "../language/expression/evaluate";
import { type Application, applies, type Expr, isMeasure, isSeriesArgument } from "../language/expression/tree";
import { blendingOf, type Threshold } from "../language/graph/blend";
import { Depends, Graph, isJump, type Node, schedule } from "../language/graph/graph";
import { type Change, isDated } from "../model/change";
import { curvesOf } from "../model/curves";
import { type Dynamics, dynamicsOf, slopesOf } from "../model/dynamics";
import { countedRate } from "../model/entries";
import { hasReproductionNumber, namesOf, RT } from "../model/model";
import { areMany, changedParameters } from "./changes";
import { countedSeries } from "./counts";
import { openingChanges } from "./events/calendar";
import { layoutOf } from "./events/layout";
import { type EventPlan, planEvents } from "./events/plan";
import { withNeverLatest } from "./never";
import type { Protocol } from "./protocol";
import { type Reader, readerMaker, rtInput } from "./reader";
import { timelineOf } from "./timeline/timeline";
import { timetabledParameters } from "./timeline/timetable";

export interface Quantities {
  /** The measures and counts inside them, as in `peak(I / initial(S))`, whose values they need first. */
  nested: readonly Expr[];
  read: Reader;
}

/** The series that one measure or one count looks at. */
export interface Subject extends Quantities {
  /** As it was written, with each condition true or false. */
  series: Node;
  /** For each comparison in it, the difference between the two sides. */
  gaps: readonly Reader[];
  /** If it is one comparison of the state, that difference as a share of the sides. */
  relativeGap?: Reader;
}

/** A protocol and its changes as one graph, with the parameters and initial values still open. */
export interface Program {
  protocol: Protocol;
  changes: readonly Change[];
  /** If any change is an event. A solver must then take its switches from an `EventRun`. */
  events?: EventPlan;
  graph: Graph;
  /** As they were written, with each condition true or false. */
  dynamics: Dynamics<Node>;
  thresholds: readonly Threshold[];
  /** The slopes, with a weight for each threshold. Readers see this same blend. */
  blendedSlopes: readonly Node[];
  /** The parameters as outcomes read them. A forecast's begin later, so it has only those that nothing changes. */
  dayZero: ReadonlyMap<string, Node>;
  seriesNames: readonly string[];
  series: Quantities;
  subjects: ReadonlyMap<Application, Subject>;
}

export function seriesNamesOf({ model, series }: Protocol): string[] {
  const own = namesOf(curvesOf(model));
  const hasRt = hasReproductionNumber(model) && hasCheapRt(model) && !namesOf(model.parameters).includes(RT);
  return [...new Set([...own, ...(hasRt ? [RT] : []), ...namesOf(series)])];
}

export function buildProgram(asked: Protocol, changes: readonly Change[]): Program {
  const protocol = { ...asked, outcomes: withNeverLatest(asked.outcomes) };
  const { model } = protocol;
  const graph = new Graph();
  const base = graph.inputs("parameter", model.parameters.length);
  const dated = changes.filter(isDated);
  const layout = dated.length < changes.length ? layoutOf(model, changes, graph, base) : undefined;
  const parameters =
    layout?.parameters ??
    (areMany(dated)
      ? timetabledParameters(graph, timelineOf(model, dated), base)
      : changedParameters(model, dated, graph, base, graph.time));
  const dynamics = dynamicsOf(model, graph, graph.time, graph.inputs("state", model.compartments.length), parameters);

  const blending = blendingOf(graph, dynamics.rates, model.compartments.length);
  const blendedSlopes =
    blending.thresholds.length === 0 ? dynamics.slopes : slopesOf(model, graph, dynamics.rates.map(blending.mean));
  for (const { name } of model.derived) blending.mean(dynamics.scope.get(name) as Node);
  const readerOf = readerMaker(model, graph, dynamics, blending);

  const scope = new Map([[RT, rtInput(graph)], ...dynamics.scope]);
  const counted = countedSeries(protocol.series);
  for (const { name, expr } of protocol.series)
    if (!counted.has(name)) scope.set(name, reduce(expr, graph, { name: (key) => scope.get(key) as Node }));

  /** Each measure or count that is read through this scope becomes an extra input, and is added to `nested`. */
  const scopeWith = (nested: Expr[]): { name(key: string): Node; measure(expr: Expr): Node } => {
    const known = new Map<string, Node>();
    const measure = (expr: Expr): Node => {
      if (applies(expr, "new")) addSubject(expr, countedRate(model, expr, protocol.series));
      return graph.input("extra", nested.push(expr));
    };
    const name = (key: string): Node => {
      const expr = counted.get(key);
      if (expr && !known.has(key)) known.set(key, reduce(expr, graph, { name, measure }));
      return known.get(key) ?? (scope.get(key) as Node);
    };
    return { name, measure };
  };

  const subjects = new Map<Application, Subject>();
  const addSubject = (call: Application, expr: Expr): void => {
    if (subjects.has(call)) return;
    const nested: Expr[] = [];
    const inner = scopeWith(nested);
    const series = reduce(expr, graph, inner);
    const node = blending.ofMeans(
      call.op === "days_above" ? graph.apply("less", inner.measure(call.args[1]), series) : series,
    );
    subjects.set(call, {
      series,
      nested,
      read: readerOf([node]),
      gaps: gapsIn(graph, node).map((gap) => readerOf([gap])),
      relativeGap: isComparisonOfState(node) ? readerOf([relativeGapOf(graph, node)]) : undefined,
    });
  };
  const addMeasures = (expr: Expr): void => {
    if (expr.kind !== "apply") return;
    for (const arg of expr.args) addMeasures(arg);
    if (isMeasure(expr.op) && isSeriesArgument(expr.op, 0)) addSubject(expr, expr.args[0]);
  };
  for (const { expr } of protocol.outcomes) addMeasures(expr);

  const counts: Expr[] = [];
  const seriesNames = seriesNamesOf(protocol);
  const series = { nested: counts, read: readerOf(seriesNames.map(scopeWith(counts).name).map(blending.ofMeans)) };
  const opening = openingChanges(model, changes);
  const dayZero = new Map(
    changedParameters(model, opening, graph, base, graph.zero).map((node, i) => [model.parameters[i].name, node]),
  );
  if (protocol.from !== undefined)
    for (const name of changes.flatMap(({ set }) => [...set.keys()])) dayZero.delete(name);
  return {
    protocol,
    changes,
    events: layout && planEvents(model, changes, layout, graph, dynamics),
    graph,
    dynamics,
    thresholds: blending.thresholds,
    blendedSlopes,
    dayZero,
    seriesNames,
    series,
    subjects,
  };
}

function isComparisonOfState({ op, depends }: Node): boolean {
  return (op === "less" || op === "atMost") && (depends & Depends.state) !== 0;
}

function relativeGapOf(graph: Graph, { args: [a, b] }: Node): Node {
  return graph.apply("divide", graph.apply("subtract", b, a), graph.apply("add", a, b));
}

/** Quantities that change sign wherever the condition can flip within a step. */
export function gapsIn(graph: Graph, condition: Node): Node[] {
  return schedule([condition])
    .filter((node) => isJump(node) && node.depends & Depends.state && node.args[0] !== node.args[1])
    .map((node) => {
      const [a, b] = node.args;
      if (node.op === "floor") return graph.apply("sin", graph.apply("multiply", graph.constant(Math.PI), a));
      return node.op === "atMost" ? graph.apply("subtract", a, b) : graph.apply("subtract", b, a);
    });
}

/**
 * Quantities that change sign wherever a trigger can start or end. Each rests on 1 while its condition is not awaited.
 */
export function triggerGaps({ graph, events }: Program): Node[] {
  return (events?.awaited ?? []).flatMap(({ condition, isAwaited }) =>
    gapsIn(graph, condition).map((gap) => graph.apply("select", isAwaited, gap, graph.one)),
  );
}

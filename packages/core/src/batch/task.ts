import { reduce } from "../language/expression/evaluate";
import { type Application, type Expr, namesIn } from "../language/expression/tree";
import { collected, varies } from "../language/graph/collect";
import { rateOf } from "../language/graph/derivative";
import { Depends, isJump, type Node, schedule, substituted } from "../language/graph/graph";
import { readsSteeredR0 } from "../simulation/analytic";
import { gapsIn, type Program, triggerGaps } from "../simulation/program";
import { stepLimitOf } from "../simulation/step-limit";
import { cornersIn } from "../solve/corners";

/** The rate of a series that may peak on a corner, the gap between a comparison's sides, or the rate of such a gap. */
export type WatchKind = "peak" | "gap" | "turn";

/** What the kernel has to integrate and keep track of, for one program. */
export interface KernelTask {
  /** The compartments' slopes, and then the integrand of each total. */
  slopes: Node[];
  peaks: Node[];
  /** For each of those, its rate of change if that has no corner. The others are among the watched. */
  smoothSpeeds: (Node | undefined)[];
  conditions: Node[];
  /** A step ends wherever one of these changes sign, so that steps end on every crossing and every pointed peak. */
  watched: { node: Node; kind: WatchKind }[];
  /** Other than 0 where a rule is about to hold the state on its threshold, which the scalar solver must follow. */
  trapped: Node;
  /** Other than 0 once a trigger starts or ends, which stops the lane. */
  due: Node;
  /** Steps are brought up to where these change sign. Only `allocate` has so many that it pays. */
  corners: Node[];
  longestStep: Node;
  /** Series that are read on one day. */
  points: { node: Node; day: Node }[];
  /** For each measure, its position in the list that serves it. */
  positions: Map<Application, number>;
}

/** A kernel for more would take longer to compile than the scalar solver takes over dozens of samples. */
const MOST_FLOWS = 40_000;

/** Nothing for another solver or a vast model, or when a measure needs the dense output: one that reads Rt or another measure, or the peak of a jump. */
export function kernelTaskOf(program: Program): KernelTask | undefined {
  const { graph, dynamics, subjects, protocol, dayZero } = program;
  if (protocol.model.flows.length > MOST_FLOWS) return undefined;
  const due = program.events?.due ?? graph.zero;
  if (schedule([due]).some(({ op }) => op === "extra") || readsSteeredR0(program)) return undefined;
  // The kernel sees only the ends of a step, between which such a trigger may come round many times.
  if (program.events?.cycles.length) return undefined;
  if (protocol.solver !== "auto" && protocol.solver !== "explicit") return undefined;
  const { longestStep } = stepLimitOf(program);
  const task: KernelTask = {
    longestStep,
    slopes: [...dynamics.slopes],
    peaks: [],
    smoothSpeeds: [],
    conditions: [],
    watched: [],
    trapped: trappedIn(program, longestStep),
    due,
    corners: protocol.model.written ? cornersIn(graph, dynamics.slopes) : [],
    points: [],
    positions: new Map(),
  };
  const speedOf = (node: Node): Node => rateOf(graph, [node], dynamics.slopes)[0];
  const ofParameters = (expr: Expr): Node | undefined => {
    let isPlain = [...namesIn(expr)].every((name) => dayZero.has(name));
    const measure = (): Node => {
      isPlain = false;
      return graph.zero;
    };
    const node = reduce(expr, graph, { name: (name) => dayZero.get(name) ?? graph.zero, measure });
    return isPlain ? node : undefined;
  };
  const positionIn = (list: Node[], node: Node): number =>
    list.includes(node) ? list.indexOf(node) : list.push(node) - 1;

  for (const [call, { series }] of subjects) {
    if (call.op === "endemic" || call.op === "new") continue;
    const nodes = schedule([series]);
    const argument =
      call.args.length > 1
        ? ofParameters(call.args[1])
        : graph.constant(call.op === "final" ? protocol.days : (protocol.from ?? 0));
    if (!argument || nodes.some(({ op }) => op === "extra")) return undefined;
    if (call.op === "total") task.positions.set(call, task.slopes.push(series) - 1);
    else if (call.op === "peak" || call.op === "peak_day") {
      if (nodes.some((node) => isJump(node) && node.depends & Depends.state)) return undefined;
      task.positions.set(call, positionIn(task.peaks, series));
    } else if (call.op === "first_day") task.positions.set(call, positionIn(task.conditions, series));
    else if (call.op === "days_above")
      task.positions.set(call, positionIn(task.conditions, graph.apply("less", argument, series)));
    else task.positions.set(call, task.points.push({ node: series, day: argument }) - 1);
  }

  // Stopping where a gap turns leaves it monotonic between stops, so that no brief spell is stepped over.
  const gaps = [
    ...new Set([...task.conditions.flatMap((condition) => gapsIn(graph, condition)), ...triggerGaps(program)]),
  ];
  const watched = [
    ...task.peaks.map((node) => ({ node: speedOf(node), kind: "peak" as const })),
    ...gaps.flatMap((gap) => [
      { node: gap, kind: "gap" as const },
      { node: speedOf(gap), kind: "turn" as const },
    ]),
  ];
  const nodes = graph.withoutSwitches(() => collected(graph, [...task.slopes, ...watched.map(({ node }) => node)]));
  const rebuilt = watched.map(({ kind }, index) => ({ kind, node: nodes[task.slopes.length + index] }));
  const smoothSpeeds = task.peaks.map((series, index) =>
    schedule([series, rebuilt[index].node]).some(isCorner) ? undefined : rebuilt[index].node,
  );
  return {
    ...task,
    slopes: nodes.slice(0, task.slopes.length),
    smoothSpeeds,
    watched: rebuilt.filter((_, index) => !smoothSpeeds[index]),
  };
}

/** A root or a fractional power has one where its argument reaches zero. */
function isCorner(node: Node): boolean {
  return varies(node) && (isJump(node) || ["min", "max", "abs", "sqrt", "power"].includes(node.op));
}

/** Whether some threshold is within a step's reach, with each of its branches driving the state toward the other. */
function trappedIn({ graph, thresholds, blendedSlopes }: Program, longestStep: Node): Node {
  const op = graph.apply.bind(graph);
  const tests = thresholds.map(({ weight, test }): [Node, Node] => [weight, test]);
  const gaps = thresholds.map(({ gap }) => gap);
  const isTrapped = (speed: Node, k: number): Node => {
    const [below, above] = [graph.zero, graph.one].map(
      (side) => substituted(graph, [speed], tests.with(k, [thresholds[k].weight, side]))[0],
    );
    if (below === above) return graph.zero;
    const reach = op("multiply", longestStep, op("subtract", below, above));
    const attracts = op("multiply", op("less", graph.zero, below), op("less", above, graph.zero));
    return op("multiply", attracts, op("less", op("abs", gaps[k]), reach));
  };
  return graph.withoutSwitches(() => graph.sum(rateOf(graph, gaps, blendedSlopes).map(isTrapped)));
}

import { lazy, range } from "@wabah/base";
import type { Threshold } from "../language/graph/blend";
import { derivative, rateOf } from "../language/graph/derivative";
import { type Graph, isJump, type Node, schedule } from "../language/graph/graph";
import { differentiator } from "../language/graph/jacobian";
import { type Compiled, compile } from "../language/graph/javascript";
import { tapeOf } from "../language/graph/tape";
import type { SparseMatrix } from "../language/linear/sparse";
import { cornersIn } from "./corners";

/**
 * Slopes and thresholds, compiled as they are needed. The functions read a point: the compartments, the tie, each
 * threshold's weight, and each one's pull. A direction lists the same, and then the time.
 */
export interface Equations {
  size: number;
  thresholds: readonly Threshold[];
  /** For each threshold, whether its gap can jump with the state, as with a `floor` in it. */
  canJump: readonly boolean[];
  /** The length of a point. */
  width: number;
  weightAt(threshold: number): number;
  pullAt(threshold: number): number;
  slope: Compiled;
  tangent(): Compiled;
  /** For each `min` and `max` that reads the state, the difference between its sides. */
  corners(): { count: number; run: Compiled };
  /** The derivatives of the slopes by the compartments and then the time, with the weights held still. */
  jacobian(t: number, ...vectors: (Float64Array | undefined)[]): SparseMatrix;
  /** The gap of each threshold, and then the size of its two sides. */
  gaps(): Compiled;
  gapTangent(): Compiled;
  /** For each threshold, what must be zero for the state to stay on it. `isPulled` if some pull is not zero. */
  drifts(isPulled: boolean): Compiled;
  driftTangent(isPulled: boolean): Compiled;
}

export function compileEquations(graph: Graph, slopes: readonly Node[], thresholds: readonly Threshold[]): Equations {
  const op = graph.apply.bind(graph);
  const size = slopes.length;
  const width = pointWidth(size, thresholds);
  const pullAt = (threshold: number): number => size + 1 + thresholds.length + threshold;
  const tangentOf = (nodes: readonly Node[]): Compiled =>
    compile(
      derivative(graph, nodes, ({ op, value }) =>
        op === "state" || op === "time" ? graph.input("direction", op === "time" ? width : value) : undefined,
      ),
    );

  const tape = lazy(() => tapeOf(slopes));
  const differentiate = lazy(() => differentiator(tape()));

  const gaps = thresholds.map(({ gap }) => gap);
  const sizes = (): Node[] => thresholds.map(({ test }) => graph.sum(test.args.map((side) => op("abs", side))));
  const speeds = lazy(() => rateOf(graph, gaps, slopes));
  // A rule on I that acts through E can only bend the gap. With a pull, it steers the gap to rest without overshoot.
  const steered = lazy(() =>
    rateOf(graph, speeds(), slopes).map((bend, k) => {
      const pull = graph.input("state", pullAt(k));
      const restoring = op("add", op("add", speeds()[k], speeds()[k]), op("multiply", pull, gaps[k]));
      return op("select", pull, op("add", bend, op("multiply", pull, restoring)), speeds()[k]);
    }),
  );
  const later = (make: () => Compiled): (() => Compiled) => lazy(() => graph.withoutSwitches(make));
  const either = (make: (nodes: readonly Node[]) => Compiled): ((isPulled: boolean) => Compiled) => {
    const [plain, pulled] = [speeds, steered].map((nodes) => later(() => make(nodes())));
    return (isPulled) => (isPulled ? pulled() : plain());
  };
  return {
    size,
    thresholds,
    canJump: gaps.map((gap) => schedule([gap]).some(isJump)),
    width,
    weightAt: (threshold) => size + 1 + threshold,
    pullAt,
    slope: compile(slopes, tape),
    jacobian: (t, ...vectors) =>
      differentiate()(range(size), [...graph.inputs("state", size), graph.time], t, ...vectors),
    corners: lazy(() => {
      const sides = cornersIn(graph, slopes);
      return { count: sides.length, run: compile(sides) };
    }),
    tangent: later(() => tangentOf(slopes)),
    gaps: later(() => compile([...gaps, ...sizes()])),
    gapTangent: later(() => tangentOf(gaps)),
    drifts: either(compile),
    driftTangent: either(tangentOf),
  };
}

export function pointWidth(compartments: number, thresholds: readonly Threshold[]): number {
  return compartments + (thresholds.length > 0 ? 1 + 2 * thresholds.length : 0);
}

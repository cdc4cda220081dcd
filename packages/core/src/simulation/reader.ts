import { lazy } from "@wabah/base";
import { compileRt, perInfectedTerms } from "../analysis/rt";
import type { Blending } from "../language/graph/blend";
import { type Graph, type Node, schedule } from "../language/graph/graph";
import { compile } from "../language/graph/javascript";
import type { Dynamics } from "../model/dynamics";
import type { Model } from "../model/model";
import { pointWidth } from "../solve/equations";
import { interpolate, interpolateSome, type Piece } from "../solve/trajectory";

/** Reads some quantities off a solution. `measured` has the values of the measures and counts nested in them. */
export type Reader = (
  parameters: Float64Array,
  measured?: readonly number[],
) => (piece: Piece, t: number) => Float64Array;

/** Rt is an eigenvalue, so it is worked out apart and handed in as the first extra input. */
export function rtInput(graph: Graph): Node {
  return graph.input("extra", 0);
}

/** Returns a function that makes the reader of some blended nodes. Nothing is compiled until it is read. */
export function readerMaker(
  model: Model,
  graph: Graph,
  dynamics: Dynamics<Node>,
  { thresholds, mean }: Blending,
): (outputs: readonly Node[]) => Reader {
  const size = model.compartments.length;
  const rtAt = lazy(() =>
    graph.withoutSwitches(() => compileRt(model, graph, perInfectedTerms(model, graph, dynamics).map(mean))),
  );
  // With no regime the tie is 0, and each weight is its test.
  const testsAt = lazy(() => compile([graph.zero, ...thresholds.map(({ test }) => test)]));

  return (outputs) => {
    const compiled = lazy(() => {
      const nodes = schedule(outputs);
      const needsRt = nodes.includes(rtInput(graph));
      const read = nodes.flatMap(({ op, value }) => (op === "state" ? value : []));
      // One member's outcome reads a small part of a large model.
      const isPart = !needsRt && thresholds.length === 0 && 2 * read.length < size;
      return { run: compile(outputs), needsRt, part: isPart ? Int32Array.from(read) : undefined };
    });
    return (parameters, measured = []) => {
      const { run, needsRt, part } = compiled();
      const point = new Float64Array(pointWidth(size, thresholds));
      const [state, weights] = thresholds.length > 0 ? [point.subarray(0, size), point.subarray(size)] : [point];
      const extra = Float64Array.from([0, ...measured]);
      const out = new Float64Array(outputs.length);
      return (piece, t) => {
        if (part) interpolateSome(state, piece, t, part);
        else interpolate(state, piece, t);
        if (piece.regime) piece.regime.weigh(point, t);
        else if (weights) testsAt()(weights, t, state, parameters, piece.switches);
        if (needsRt) extra[0] = rtAt()(t, point, parameters, piece.switches);
        run(out, t, point, parameters, piece.switches, extra);
        return out;
      };
    };
  };
}

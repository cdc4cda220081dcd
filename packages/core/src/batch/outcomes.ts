import { reduce } from "../language/expression/evaluate";
import type { Application, Expr } from "../language/expression/tree";
import type { Node } from "../language/graph/graph";
import { compile } from "../language/graph/javascript";
import { namesOf } from "../model/model";
import { namesFor } from "../model/settings";
import type { Program } from "../simulation/program";
import type { KernelTask } from "./task";

/** The outcomes as one function of the kernel's measures, unless some outcome needs the analysis or a forecast's past changes. */
export function compileOutcomes(
  { graph, protocol, dayZero }: Program,
  { positions }: KernelTask,
): ReturnType<typeof compile> | undefined {
  const calls = [...positions.keys()];
  const { parameters } = namesFor(protocol.model);
  let needsAnalysis = false;
  const measure = (call: Application): Node => {
    if (call.op === "baseline") return nodeOf(call.args[0]);
    needsAnalysis ||= !positions.has(call);
    return graph.input("extra", calls.indexOf(call));
  };
  const name = (key: string): Node => {
    if (!parameters.has(key)) return outcome(key);
    needsAnalysis ||= !dayZero.has(key);
    return dayZero.get(key) ?? graph.zero;
  };
  const nodeOf = (expr: Expr): Node => reduce(expr, graph, { name, measure });
  const known = new Map<string, Node>();
  const outcome = (key: string): Node => {
    const { expr } = protocol.outcomes[namesOf(protocol.outcomes).indexOf(key)];
    if (!known.has(key)) known.set(key, nodeOf(expr));
    return known.get(key) as Node;
  };
  const nodes = namesOf(protocol.outcomes).map(outcome);
  return needsAnalysis ? undefined : compile(nodes);
}

/** One outcome's values, from batches that follow one another and have `width` outcomes to a sample. */
export function outcomeColumn(
  batches: readonly { outcomes: Float64Array }[],
  width: number,
  outcome: number,
): Float64Array {
  const column = new Float64Array(batches.reduce((count, { outcomes }) => count + outcomes.length / width, 0));
  let at = 0;
  for (const { outcomes } of batches)
    for (let index = outcome; index < outcomes.length; index += width) column[at++] = outcomes[index];
  return column;
}

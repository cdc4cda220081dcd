import { unlessItFails } from "@wabah/base";
import type { Program } from "../simulation/program";
import type { Segment } from "../solve/integrate";
import { parametersBehind, segmentFinder, segmentsBetween } from "../solve/switches";

/**
 * Lists the segments for a sample. They are looked for again only if a parameter that some condition reads has moved.
 */
export function segmentLister({
  graph,
  protocol: { from = 0, days },
}: Program): (parameters: Float64Array) => readonly Segment[] | undefined {
  const finder = segmentFinder(graph.switches);
  const read = parametersBehind(graph.switches);
  let last: { parameters: Float64Array; segments: Segment[] } | undefined;
  return (parameters) => {
    let isSame = last !== undefined;
    for (const position of read) isSame &&= parameters[position] === last?.parameters[position];
    if (isSame) return last?.segments;
    const segmentFrom = finder(parameters, days);
    const segments = unlessItFails(() => segmentsBetween(segmentFrom, from, days));
    if (segments) last = { parameters: parameters.slice(), segments };
    return segments;
  };
}

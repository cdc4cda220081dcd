import fc from "fast-check";
import { it } from "vitest";
import { SEEDED } from "../../../test-support";
import { NUMBERS, PRIMITIVES } from "../../language/expression/primitives";
import { Graph } from "../../language/graph/graph";
import { compile } from "../../language/graph/javascript";
import { enclosure } from "./enclosure";

it("bounds every value that an operation takes between the bounds of its arguments", () => {
  const operations = Object.entries(PRIMITIVES).map(([op, { length }]) => {
    const graph = new Graph(false);
    const args = graph.inputs("state", length);
    const given = new Map(args.map((arg, i) => [arg, [2 * i, 2 * i + 1].map((at) => graph.input("parameter", at))]));
    return { op, length, bound: compile(enclosure(graph, [graph.apply(op, ...args)], given)[0]) };
  });
  const end = fc.integer({ min: -40, max: 40 }).map((value) => value / 4);
  const argument = fc.tuple(end, end, fc.integer({ min: 0, max: 16 }));
  const property = fc.property(
    fc.constantFrom(...operations),
    fc.tuple(argument, argument, argument),
    ({ op, length, bound }, all) => {
      const value = NUMBERS.apply(op, ...all.slice(0, length).map(([a, b, share]) => a + ((b - a) * share) / 16));
      const out = new Float64Array(2);
      bound(out, 0, undefined, Float64Array.from(all.flatMap(([a, b]) => [Math.min(a, b), Math.max(a, b)])));
      return !(value < out[0] || value > out[1]);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});

import { range } from "@wabah/base";
import fc from "fast-check";
import { expect, it } from "vitest";
import { expectClose, SEEDED } from "../../../test-support";
import { PRIMITIVES } from "../expression/primitives";
import { denseOf } from "../linear/sparse";
import { derivative } from "./derivative";
import { Graph, schedule } from "./graph";
import { differentiator } from "./jacobian";
import { compile } from "./javascript";
import { play, tapeOf } from "./tape";

const OPS = [...Object.keys(PRIMITIVES), ...range(6).flatMap(() => ["add", "subtract", "multiply"])];
const steps = fc.array(fc.tuple(fc.constantFrom(...OPS), fc.nat(4), fc.nat(40), fc.nat(40)), { minLength: 25 });
const point = fc.array(fc.constantFrom(0, 0.3, 1, 1.7, -2.1, 1e8), { minLength: 4, maxLength: 4 });

/** Each step reads a recent node first, which makes chains. */
function randomGraph(steps) {
  const graph = new Graph(false);
  const nodes = [graph.time, graph.constant(2.5), graph.input("parameter", 0), ...graph.inputs("state", 3)];
  for (const [op, ...backs] of steps) {
    const args = backs.slice(0, PRIMITIVES[op].length).map((back) => nodes.at(-1 - (back % nodes.length)));
    nodes.push(graph.apply(op, ...args));
  }
  return { graph, outputs: nodes.filter((_, index) => index % 7 === 0) };
}

it("gives from a tape the very bits of printed code", () => {
  const property = fc.property(steps, point, (steps, [parameter, ...state]) => {
    const { outputs } = randomGraph(steps);
    const vectors = [Float64Array.from(state), Float64Array.of(parameter)];
    const printed = new Float64Array(outputs.length);
    compile(outputs)(printed, 0.9, ...vectors);
    const tape = tapeOf(outputs);
    play(tape, 0.9, vectors);
    expect(Array.from(tape.outputs, (slot) => tape.values[slot])).toEqual([...printed]);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

it("keeps a sum of 30,000 products as one step", () => {
  const graph = new Graph();
  const [weights, state] = [graph.inputs("parameter", 30_000), graph.inputs("state", 30_000)];
  const total = graph.sum(weights.map((weight, i) => graph.apply("multiply", weight, state[i])));
  expect(schedule([total])).toHaveLength(119_999);
  expect(tapeOf([total]).ops.filter(Boolean)).toEqual(["products"]);
  const out = new Float64Array(1);
  compile([total])(out, 0, Float64Array.from(range(30_000)), new Float64Array(30_000).fill(2));
  expect(out[0]).toBe(29_999 * 30_000);
});

it("finds in one pass the derivatives that a pass for each input gives", () => {
  const property = fc.property(steps, point, (steps, [parameter, ...state]) => {
    const { graph, outputs } = randomGraph(steps);
    const vectors = [Float64Array.from(state, (value) => value % 7), Float64Array.of(parameter % 7)];
    const by = [...graph.inputs("state", 3), graph.time];
    const tape = tapeOf(outputs);
    const rows = denseOf(differentiator(tape)(range(outputs.length), by, 0.9, ...vectors), by.length);
    if (!tape.values.every((value) => Math.abs(value) < 1e6)) return;
    for (const [column, input] of by.entries()) {
      const slopes = new Float64Array(outputs.length);
      compile(derivative(graph, outputs, (node) => (node === input ? graph.one : undefined)))(slopes, 0.9, ...vectors);
      for (const [row, slope] of slopes.entries())
        if (Number.isFinite(slope)) expectClose(rows[row][column], slope, 1e-9, 1 + Math.abs(slope));
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

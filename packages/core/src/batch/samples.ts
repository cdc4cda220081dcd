import type { Message } from "@wabah/base";
import { reduce } from "../language/expression/evaluate";
import { Graph, type Node } from "../language/graph/graph";
import { compile } from "../language/graph/javascript";
import { isDated } from "../model/change";
import { indexByName, type Parameter } from "../model/model";
import type { Assignments } from "../model/settings";
import { initialFault, parameterFault, type Settings, startingValues } from "../model/values";
import { areMany, changeChecker, changedParameters, momentsOf } from "../simulation/changes";
import type { Program } from "../simulation/program";

/** How a row of numbers becomes a sample: its values replace those of `settings`, and then `assignments` apply. */
export interface SampleSpace {
  settings: Settings;
  inputs: readonly string[];
  assignments: Assignments;
}

/** Writes the parameters and initial values for a row. It returns the cause if they are impossible. */
export type Sampler = (row: Float64Array, parameters: Float64Array, initial: Float64Array) => Message | undefined;

export function compileSampler(
  { protocol: { model }, changes: all }: Program,
  { settings, inputs, assignments }: SampleSpace,
): Sampler {
  const graph = new Graph(false);
  const fixed = [...model.parameters.map(({ name, value }) => [name, value] as const), ...settings];
  const given = new Map([
    ...fixed.map(([name, value]) => [name, graph.constant(value)] as const),
    ...inputs.map((name, index) => [name, graph.input("state", index)] as const),
  ]);
  const before = startingValues(model, graph, given);
  for (const [name, expr] of assignments)
    given.set(name, reduce(expr, graph, { name: (read) => before.get(read) as Node }));
  const values = startingValues(model, graph, given);
  const [parameterNodes, initialNodes] = [model.parameters, model.compartments].map((items) =>
    items.map(({ name }) => values.get(name) as Node),
  );

  // What the changes make of a parameter has to stay in its range too. Among events, the solve sees to that.
  const changes = all.every(isDated) ? all : [];
  const positions = indexByName(model.parameters);
  const ranged: [Parameter, Node][] = model.parameters.map((parameter, index) => [parameter, parameterNodes[index]]);
  const checkMany = areMany(changes) ? changeChecker(model, changes, 1) : undefined;
  for (const change of checkMany ? [] : changes) {
    for (const moment of momentsOf(change)) {
      const changed = changedParameters(model, changes, graph, parameterNodes, graph.constant(moment));
      for (const position of [...change.set.keys()].map((name) => positions.get(name) as number))
        ranged.push([model.parameters[position], changed[position]]);
    }
  }

  const run = compile([...initialNodes, ...ranged.map(([, node]) => node)]);
  const out = new Float64Array(initialNodes.length + ranged.length);
  const lows = Float64Array.from([
    ...initialNodes.map(() => 0),
    ...ranged.map(([{ range }]) => range?.[0] ?? -Number.MAX_VALUE),
  ]);
  const highs = Float64Array.from([
    ...initialNodes.map(() => Number.MAX_VALUE),
    ...ranged.map(([{ range }]) => range?.[1] ?? Number.MAX_VALUE),
  ]);
  return (row, parameters, initial) => {
    run(out, 0, row);
    for (let i = 0; i < initial.length; i++) initial[i] = out[i];
    for (let i = 0; i < parameters.length; i++) parameters[i] = out[initial.length + i];
    for (let i = 0; i < out.length; i++) {
      if (out[i] >= lows[i] && out[i] <= highs[i]) continue;
      return i < initial.length
        ? initialFault(model.compartments[i].name, out[i])
        : parameterFault(ranged[i - initial.length][0], out[i]);
    }
    return checkMany?.(parameters)[0];
  };
}

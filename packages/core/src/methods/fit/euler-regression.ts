import { ComputationError, complaint, listOf, message } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { printExpression } from "../../language/expression/print";
import { type Node, schedule } from "../../language/graph/graph";
import { compile } from "../../language/graph/javascript";
import { isEvent } from "../../model/change";
import { namesOf } from "../../model/model";
import { changePhrase } from "../../simulation/events/calendar";
import { buildProgram, type Program } from "../../simulation/program";
import { segmentFinder } from "../../solve/switches";
import { valuesWith } from "./curve-regression";
import { type FitTask, lastDayOf, oneByOne, type Regression } from "./fit";

interface Equation {
  name: string;
  parameters: string[];
  compartments: string[];
  /** The compartments that it needs and the data does not give. */
  lacks: string[];
}

function equationsOf({ fit, protocol }: FitTask): { program: Program; equations: Equation[] } {
  const { compartments, parameters } = protocol.model;
  const program = buildProgram({ ...protocol, outcomes: [] }, fit.changes);
  const observed = fit.observations.map(({ series }) => series);
  const equations = compartments.map(({ name }, index) => {
    const nodes = schedule([program.dynamics.slopes[index]]);
    const read = (kind: Node["op"], items: readonly { name: string }[]): string[] =>
      nodes.flatMap(({ op, value }) => (op === kind ? [items[value].name] : []));
    const needed = [...new Set([name, ...read("state", compartments)])];
    return {
      name,
      parameters: read("parameter", parameters),
      compartments: needed,
      lacks: needed.filter((other) => !observed.includes(other)),
    };
  });
  return { program, equations };
}

/** The estimator needs data for an equation's compartment and for each that it reads. */
export function checkEuler(checker: Checker, task: FitTask): void {
  const { fit, protocol } = task;
  const event = fit.changes.find(isEvent);
  if (event)
    checker.refuse({ path: ["fit", "method"], ...complaint("conflict/euler-event", { change: changePhrase(event) }) });
  const names = namesOf(protocol.model.compartments);
  for (const [index, { model, series }] of fit.observations.entries()) {
    if (
      names.includes(printExpression(model)) &&
      fit.observations.findIndex((other) => other.series === series) === index
    )
      continue;
    const fault = complaint("wrong-value/euler", { quantity: printExpression(model), names: listOf(names) });
    checker.refuse({ path: ["fit", "observe", index, "model"], ...fault });
  }
  const { equations } = equationsOf(task);
  for (const { name, of } of fit.estimates) {
    const having = equations.filter(({ parameters }) => parameters.includes(name));
    if (having.some(({ lacks }) => lacks.length === 0)) continue;
    const lacking = names.filter((other) => having.some(({ lacks }) => lacks.includes(other)));
    const fault =
      having.length === 0
        ? complaint("missing-compartment/no-equation", { name })
        : complaint("missing-compartment/needed", { lacking: listOf(lacking), name });
    checker.refuse({ path: ["fit", "estimate", of], spot: "key", ...fault });
  }
  const unstarted = fit.observations.map(({ series }) => series).filter((name) => !task.settings.has(name));
  if (unstarted.length > 0) checker.warnings.push(message("no-initial-data", { names: listOf(unstarted) }));
  const unused = equations.filter(({ lacks }) => lacks.length > 0);
  if (unused.length === 0) return;
  const lacking = names.filter((name) => unused.some(({ lacks }) => lacks.includes(name)));
  checker.warnings.push(
    message("missing-compartment/unused", { lacking: listOf(lacking), names: listOf(namesOf(unused)) }),
  );
}

/** Matches each compartment's change between consecutive rows to one Euler step of its equation, from the earlier row. */
export function eulerRegression(task: FitTask): Regression {
  const { fit, protocol } = task;
  const { program, equations } = equationsOf(task);
  const names = namesOf(protocol.model.compartments);
  const data = new Map(
    fit.observations.map(({ series, points }) => [series, new Map(points.map(({ day, value }) => [day, value]))]),
  );
  const steps = fit.observations
    .flatMap(({ series: name, points }, series) => {
      const position = names.indexOf(name);
      return points.slice(1).flatMap(({ day, value }, before) => {
        const from = points[before];
        if (!equations[position].compartments.every((other) => data.get(other)?.has(from.day))) return [];
        const state = Float64Array.from(names, (other) => data.get(other)?.get(from.day) ?? 0);
        return [{ series, row: before + 1, day, value: value - from.value, position, from: from.day, state }];
      });
    })
    .sort((a, b) => a.from - b.from);
  const slopesAt = compile(program.dynamics.slopes);
  const segments = segmentFinder(program.graph.switches);
  const slopes = new Float64Array(names.length);

  const predict = (estimates: readonly number[]): Float64Array => {
    const { parameters } = valuesWith(task, estimates);
    const segmentFrom = segments(parameters, lastDayOf(fit));
    let segment = segmentFrom(0);
    return Float64Array.from(steps, ({ day, from, state, position }) => {
      while (segment.end <= from) segment = segmentFrom(segment.end);
      slopesAt(slopes, from, state, parameters, segment.switches);
      if (Number.isFinite(slopes[position])) return (day - from) * slopes[position];
      throw new ComputationError(message("not-finite/euler", { name: names[position], day: from }));
    });
  };
  return { targets: steps, predict: oneByOne(predict) };
}

import type { Warning } from "@wabah/base";
import {
  type Analysis,
  analyze,
  type Model,
  modelToYaml,
  parseModel,
  type Simulation,
  type SimulationOptions,
  simulate,
  suggestInfected,
} from "@wabah/core";
import {
  estimateWork,
  hasReproductionNumber,
  isXml,
  type ModelOutline,
  openerOf,
  outlineOf,
  type PinnedInputs,
  previewerOf,
  readDocument,
  readModelDocument,
  studyFromInputs,
  type WorkEstimate,
} from "@wabah/core/workbench";
import { type Point, pointsOf, type Spans, spansOfEvents } from "@wabah/reports/chart";
import { readYaml, withValue } from "../forms/yaml-edits";

export interface Solved {
  points: Point[];
  spans: Spans["spans"];
  r0: number | null;
  rtAtStart: number | null;
  outcomes: Simulation["outcomes"];
  warnings: Warning[];
}

export type Previewed = Pick<Solved, "points" | "outcomes" | "warnings">;

/** A table from which one parameter of a model's text is to take its values. */
export interface Filling {
  text: string;
  parameter: string;
  file: { name: string; content: Uint8Array };
  reading: { column?: string; sheet?: string; decimal?: string };
}

/** No expression can spell this, so it hides none of the model's outcomes. */
const R0 = "R0 on day 0";

let current = { text: "", model: undefined as Model | undefined, simulations: new Map<string, Simulation>() };

function modelOf(text: string): Model {
  if (current.text !== text || !current.model) current = { text, model: parseModel(text), simulations: new Map() };
  return current.model as Model;
}

let previewing: { key: string; solve: ReturnType<typeof previewerOf>; solved: Map<string, Previewed> } | undefined;

/** What pages have worked out in a Web Worker, so that neither the page nor the server waits for it. */
export const TASKS = {
  check(text: string): { model: ModelOutline; suggested: string[] } {
    return { model: outlineOf(modelOf(text)), suggested: suggestInfected(modelOf(text)) };
  },

  analyze({ text, bifurcation }: { text: string; bifurcation?: string }): Analysis {
    return analyze(modelOf(text), { bifurcation });
  },

  /** Only the scenario that has changed is solved again. */
  whatIf({ text, series, scenarios }: { text: string; series: string; scenarios: SimulationOptions[] }): Solved[] {
    const model = modelOf(text);
    const outcomes = hasReproductionNumber(model) ? { [R0]: "r0()" } : undefined;
    const keys = scenarios.map((options) => JSON.stringify(options));
    const simulations = scenarios.map(
      (options, index) => current.simulations.get(keys[index]) ?? simulate(model, { ...options, outcomes }),
    );
    current.simulations = new Map(keys.map((key, index) => [key, simulations[index]]));
    return simulations.map((simulation) => ({
      points: pointsOf(
        simulation.time,
        (simulation.series[series] ?? []).map((value) => value ?? Number.NaN),
      ),
      spans: spansOfEvents(simulation.events ?? [], simulation.time[simulation.time.length - 1]),
      r0: simulation.outcomes[R0] ?? null,
      rtAtStart: outcomes ? (simulation.series.Rt?.[0] ?? null) : null,
      outcomes: simulation.outcomes,
      warnings: simulation.warnings,
    }));
  },

  /** The same for scenarios that differ in their `set` alone, which need compiling only once. */
  preview(input: {
    text: string;
    series: string;
    scenarios: { name: string; set: SimulationOptions["set"] }[];
  }): Previewed[] {
    const key = input.series + input.text;
    if (previewing?.key !== key)
      previewing = { key, solve: previewerOf(modelOf(input.text), input.series), solved: new Map() };
    const { solve, solved } = previewing;
    const fresh = (set: SimulationOptions["set"]): Previewed => {
      const { time, curve, outcomes, warnings } = solve(set);
      return { points: pointsOf(time, curve), outcomes, warnings };
    };
    const all = input.scenarios.map(
      ({ set }) => [JSON.stringify(set), solved.get(JSON.stringify(set)) ?? fresh(set)] as const,
    );
    previewing.solved = new Map(all);
    return all.map(([, one]) => one);
  },

  /** The text of a model file, with SBML turned into YAML. */
  open(file: { name: string; content: Uint8Array }): { text: string; warnings: readonly Warning[] } {
    if (!isXml(file.content)) return { text: readDocument(file).text, warnings: [] };
    const model = parseModel(file.content, file.name);
    return { text: modelToYaml(model), warnings: model.warnings };
  },

  fill({ text, parameter, file, reading }: Filling): { text: string } {
    const { value: _, source, ...kept } = Object(Object(readYaml(text)?.parameters)[parameter]);
    // The name of an earlier table gives way to this one's.
    const own = /\.\w{3,4}$/.test(`${source}`) ? undefined : source;
    const given = Object.entries({ ...reading, source: own, file: file.name }).filter(([, value]) => value);
    const content = withValue(text, ["parameters", parameter], { ...kept, ...Object.fromEntries(given) });
    const openTable = openerOf({ [file.name]: file.content });
    return { text: readModelDocument({ name: "model", content, openTable }).text };
  },

  /** How many solves a study takes, and about how long. */
  work(inputs: PinnedInputs): WorkEstimate {
    return estimateWork(studyFromInputs(inputs));
  },
};

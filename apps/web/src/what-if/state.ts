import { isDate } from "@wabah/base";
import type { SimulationOptions, StudySpec } from "@wabah/core";
import type { ModelOutline } from "@wabah/core/workbench";
import * as z from "zod";
import { assignmentOf } from "./controls";

const date = z.string().refine(isDate);
const trialSchema = z.object({
  name: z.string(),
  set: z.record(z.string(), z.number()),
  changes: z.array(z.object({ date, parameter: z.string(), value: z.number() })),
});
const stateSchema = z.object({
  start: date,
  days: z.number(),
  series: z.string(),
  current: trialSchema,
  pinned: z.array(trialSchema),
});

/** Some values for the parameters, and interventions on dates. */
export type Trial = z.output<typeof trialSchema>;
export type State = z.output<typeof stateSchema>;

export const UNTOUCHED: Trial = { name: "", set: {}, changes: [] };

export function isUntouched({ set, changes }: Trial): boolean {
  return Object.keys(set).length + changes.length === 0;
}

/** As much as the page's address holds of it, and otherwise the model's own. */
export function stateOf(model: ModelOutline, today: string, saved: string | undefined): State {
  const { name: series } = model.compartments.findLast(({ infected }) => infected) ?? model.compartments[0];
  const peaked = model.outcomes.flatMap(({ expr }) =>
    expr.kind === "apply" && expr.op === "peak" && expr.args[0].kind === "name" ? expr.args[0].name : [],
  );
  const usual = { start: today, days: model.days, series: peaked[0] ?? series, current: UNTOUCHED, pinned: [] };
  try {
    return stateSchema.parse({ ...usual, ...JSON.parse(saved ?? "") });
  } catch {
    return usual;
  }
}

export function optionsOf({ set, changes }: Trial): Pick<SimulationOptions, "set" | "changes"> {
  return {
    set:
      Object.keys(set).length > 0
        ? Object.fromEntries(Object.entries(set).map((one) => assignmentOf(...one)))
        : undefined,
    changes:
      changes.length > 0
        ? changes.map(({ date: day, parameter, value }) => ({
            day,
            set: Object.fromEntries([assignmentOf(parameter, value)]),
          }))
        : undefined,
  };
}

export function studyOf(
  name: string,
  model: ModelOutline,
  { start, days }: State,
  trials: readonly Trial[],
): StudySpec {
  return {
    name,
    model: model.name,
    start,
    days,
    scenarios: trials.map((trial) => ({ name: trial.name, ...optionsOf(trial) })),
  };
}

import { type Complaint, complaint, phrase } from "@wabah/base";
import { reduce } from "../language/expression/evaluate";
import { type Algebra, NUMBERS } from "../language/expression/primitives";
import { TIME } from "../language/expression/tree";
import type { Model, Parameter } from "./model";

/** Numbers that replace parameters' values and compartments' initial values. */
export type Settings = ReadonlyMap<string, number>;

/** The numbers that one solve starts from, in the model's order. */
export interface Values {
  parameters: Float64Array;
  initial: Float64Array;
  /** What they were worked out from. */
  settings: Settings;
}

type Startable = Pick<Model, "parameters" | "compartments" | "startOrder">;

/** Every parameter and initial value by name. `given` has each parameter, and any initial value that is overridden. */
export function startingValues<T>(
  model: Startable,
  algebra: Algebra<T>,
  given: ReadonlyMap<string, T>,
): Map<string, T> {
  const values = new Map([[TIME, algebra.constant(0)], ...given]);
  const scope = { name: (name: string): T => values.get(name) as T };
  for (const { name, expr } of model.startOrder) {
    if (!values.has(name)) values.set(name, reduce(expr, algebra, scope));
  }
  return values;
}

export function namedValues(model: Startable, settings: Settings): Map<string, number> {
  const defaults = model.parameters.map(({ name, value }) => [name, value] as const);
  return startingValues(model, NUMBERS, new Map([...defaults, ...settings]));
}

export function valuesOf(model: Startable, settings: Settings = new Map()): Values {
  const values = namedValues(model, settings);
  const pick = ({ name }: { name: string }): number => values.get(name) ?? Number.NaN;
  return {
    parameters: Float64Array.from(model.parameters, pick),
    initial: Float64Array.from(model.compartments, pick),
    settings,
  };
}

export function parameterFault({ name, range }: Parameter, value: number): Complaint | undefined {
  if (!Number.isFinite(value)) return complaint("not-finite/value", { subject: name, value });
  const [low, high] = range ?? [null, null];
  if ((low === null || value >= low) && (high === null || value <= high)) return undefined;
  const ends = { least: low ?? "null", most: high ?? "null" };
  const bounds = phrase(low === null ? "bounds/most" : high === null ? "bounds/least" : "bounds/both", ends);
  return complaint("out-of-range/parameter", { name, value, ...ends, bounds });
}

export function initialFault(name: string, value: number): Complaint | undefined {
  if (!Number.isFinite(value))
    return complaint("not-finite/value", { subject: phrase("role/initial", { name }), value });
  return value < 0 ? complaint("negative-initial", { name, value }) : undefined;
}

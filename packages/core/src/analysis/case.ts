import type { Model } from "../model/model";
import { type Settings, valuesOf } from "../model/values";
import type { Field, Point } from "./field";

/** A model with particular values. It keeps the settings, because initial values may follow the parameters. */
export interface Case {
  field: Field;
  settings: Settings;
}

/** The initial values and parameters, on day 0. */
export function startOf({ field, settings }: Case): Point {
  const { initial, parameters } = valuesOf(field.model, settings);
  return { state: initial, parameters, day: 0 };
}

export function withParameter({ field, settings }: Case, position: number, value: number): Case {
  return { field, settings: new Map([...settings, [field.model.parameters[position].name, value]]) };
}

export function withParameters({ field, settings }: Case, values: ArrayLike<number>): Case {
  return {
    field,
    settings: new Map([
      ...settings,
      ...field.model.parameters.map(({ name }, index) => [name, values[index]] as const),
    ]),
  };
}

export function compartmentNames({ compartments }: Model, positions: readonly number[]): string[] {
  return positions.map((position) => compartments[position].name);
}

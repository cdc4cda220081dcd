import type { Model } from "../model/model";
import { type Settings, valuesOf } from "../model/values";
import type { Field, Point } from "./field";

/** A model with particular values. It keeps the settings, because initial values may follow the parameters. */
export interface Case {
  field: Field;
  settings: Settings;
  /** The day on which it starts, if not day 0. */
  day?: number;
}

/** The initial values and parameters, on its first day. */
export function startOf({ field, settings, day = 0 }: Case): Point {
  const { initial, parameters } = valuesOf(field.model, settings);
  return { state: initial, parameters, day };
}

export function withParameter({ field, settings, day }: Case, position: number, value: number): Case {
  return { field, day, settings: new Map([...settings, [field.model.parameters[position].name, value]]) };
}

export function withParameters({ field, settings, day }: Case, values: ArrayLike<number>): Case {
  return {
    field,
    day,
    settings: new Map([
      ...settings,
      ...field.model.parameters.map(({ name }, index) => [name, values[index]] as const),
    ]),
  };
}

export function compartmentNames({ compartments }: Model, positions: readonly number[]): string[] {
  return positions.map((position) => compartments[position].name);
}

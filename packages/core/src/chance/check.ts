import { type Complaint, complaint, LIMITS, section } from "@wabah/base";
import * as z from "zod";
import type { Change } from "../model/change";
import type { Model } from "../model/model";
import { namedValues, type Settings, valuesOf } from "../model/values";
import { METHODS, type Method } from "./engine/player";
import { type Scheme, schemeOf } from "./network/reactions";
import { countingFault } from "./whole";

export const methodSchema = z
  .enum(METHODS)
  .describe("exact draws every event, leap draws many at once, and auto leaps only where counts are large.");
export const runsSchema = z.int().min(1).max(LIMITS.solves).describe("How many times to run. 1000 by default.");
export const stochasticSchema = section({ runs: runsSchema.optional(), method: methodSchema.optional() });

export interface Chance {
  runs: number;
  method: Method;
}

export function chanceOf({ runs = 1000, method = "auto" }: Partial<Chance>): Chance {
  return { runs, method };
}

/** The model's reactions, or why it cannot run by chance. `moved` are the inputs that differ from run to run. */
export function checkedScheme(
  model: Model,
  settings: Settings,
  changes: readonly Change[],
  moved: readonly string[] = [],
): Scheme | Complaint {
  const scheme = schemeOf(model, namedValues(model, settings));
  if ("code" in scheme) return scheme;
  const name = [...moved, ...changes.flatMap(({ set }) => [...set.keys()])].find((key) => scheme.sizedBy.has(key));
  if (name !== undefined) return complaint("conflict/moved-amount", { name });
  return countingFault(model, scheme.units, valuesOf(model, settings).initial) ?? scheme;
}

import { type Phrase, phrase, type Warning } from "@wabah/base";
import type { Expr } from "../language/expression/tree";
import type { Change } from "./change";

export interface Labels {
  label?: string;
  unit?: string;
  description?: string;
  /** Where the value comes from, such as "published" or "assumed". */
  source?: string;
}

export interface Compartment extends Labels {
  name: string;
  initial: Expr;
  infected: boolean;
}

/** The least and the greatest value that mean anything. `null` is open. */
export type Range = readonly [number | null, number | null];

export interface Parameter extends Labels {
  name: string;
  value: number;
  range?: Range;
  /** A study made it for its own ends, and no result shows it. */
  hidden?: boolean;
}

/** A definition, an added series or an outcome. */
export interface Formula extends Labels {
  name: string;
  expr: Expr;
}

/** People per day from one compartment to another. With no `from` it is a birth, with no `to` a death. */
export interface Flow extends Labels {
  name?: string;
  from?: string;
  to?: string;
  rate: Expr;
  /** Whether it counts as new infections in the next-generation matrix. */
  infection: boolean;
}

/** A checked model: every name is known and nothing is circular. */
export interface Model {
  name: string;
  title?: string;
  description?: string;
  source?: string;
  /** The length of a simulation that names none. */
  days: number;
  compartments: readonly Compartment[];
  parameters: readonly Parameter[];
  definitions: readonly Formula[];
  flows: readonly Flow[];
  /** Each compartment's equation as typed, when the flows were recovered from equations. */
  equations?: readonly Formula[];
  /** The terms of those equations that the author named as new infections. The flows are marked to match. */
  newInfections?: readonly Expr[];
  outcomes: readonly Formula[];
  /** Its own changes, which come ahead of a study's. */
  changes: readonly Change[];
  /** Definitions and named flows, each after those it reads. */
  derived: readonly Formula[];
  /** Initial values and whatever they read, each after those it reads. */
  startOrder: readonly Formula[];
  warnings: readonly Warning[];
}

/** The series of effective reproduction numbers. A model may take the name for something of its own. */
export const RT = "Rt";

export function hasReproductionNumber(model: Pick<Model, "flows">): boolean {
  return model.flows.some((flow) => flow.infection);
}

export function flowPhrase({ from, to = "" }: Pick<Flow, "from" | "to">): Phrase {
  if (from === undefined) return phrase("flow/into", { to });
  return to === "" ? phrase("flow/out-of", { from }) : phrase("flow/between", { from, to });
}

export function namesOf(items: readonly { name: string }[]): string[] {
  return items.map(({ name }) => name);
}

export function indexByName(items: readonly { name: string }[]): Map<string, number> {
  return new Map(items.map(({ name }, index) => [name, index]));
}

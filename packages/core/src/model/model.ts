import { type Phrase, phrase, type Warning } from "@wabah/base";
import type { Expr } from "../language/expression/tree";
import type { Groups } from "../language/groups/groups";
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
  /** It comes of `moves`: people age or travel, and their state of health stays as it is. */
  isMove?: boolean;
}

/** Ageing `along` a group to the next member, or travel `between` its members. */
export interface GroupMove extends Labels {
  kind: "along" | "between";
  group: string;
  /** For each person. */
  rate: Expr;
  /** Those that it acts on. */
  compartments: readonly string[];
  /** As it was written, and as the written-out compartments that nobody leaves. */
  except: readonly string[];
  staying: ReadonlySet<string>;
}

/** A model as its author wrote it: once for all the members of its groups, with picks, `sum`, `mix` and `allocate`. */
export interface WrittenModel {
  /** An initial value is one expression for all the members, or one for each. */
  compartments: readonly (Omit<Compartment, "initial"> & { by: readonly string[]; initial: Expr | Expr[] })[];
  /** So are a parameter's values. */
  parameters: readonly (Omit<Parameter, "value"> & { by: readonly string[]; values: readonly number[] })[];
  /** `by` is there if the author gave it. */
  definitions: readonly (Formula & { by?: readonly string[] })[];
  flows: readonly (Omit<Flow, "infection"> & { infection?: boolean })[];
  moves: readonly GroupMove[];
  equations?: readonly Formula[];
  newInfections?: readonly Expr[];
}

/**
 * A checked model: every name is known and nothing is circular. Groups are written out, so that `I[child, Mataram]` is
 * the name of an ordinary compartment, and only what shows a model to people needs to know of them.
 */
export interface Model {
  name: string;
  title?: string;
  description?: string;
  source?: string;
  /** The length of a simulation that names none. */
  days: number;
  /** Which names were written with which groups. It is empty for most models. */
  groups: Groups;
  /** There only if it has groups. */
  written?: WrittenModel;
  compartments: readonly Compartment[];
  /** The compartments, as they were written, that its author says hold people. */
  people?: readonly string[];
  parameters: readonly Parameter[];
  definitions: readonly Formula[];
  flows: readonly Flow[];
  /** Each compartment's equation as typed, when the flows were recovered from equations. */
  equations?: readonly Formula[];
  /** The terms of those equations that the author named as new infections. The flows are marked to match. */
  newInfections?: readonly Expr[];
  /** Definitions and named flows that by chance are one event each, in however many flows or terms they appear. */
  reactions?: readonly string[];
  outcomes: readonly Formula[];
  /** Its own changes, which come ahead of a study's. */
  changes: readonly Change[];
  /**
   * Definitions and named flows, each after those it reads. With groups, also the parts that members share, and totals
   * such as `I` and `I[child]`.
   */
  derived: readonly Formula[];
  /** Initial values and whatever they read, each after those it reads. */
  startOrder: readonly Formula[];
  warnings: readonly Warning[];
}

/**
 * A model to be shown and not solved. Where it has groups, it has one compartment, definition and flow for each that
 * was written, and so stays small. Its parameters are still one for each member.
 */
export type Outline = Omit<Model, "startOrder">;

/** The series of effective reproduction numbers. A model may take the name for something of its own. */
export const RT = "Rt";

export function hasReproductionNumber(model: Pick<Model, "flows">): boolean {
  return model.flows.some((flow) => flow.infection);
}

export function flowPhrase({ from, to = "" }: Pick<Flow, "from" | "to">): Phrase {
  if (from === undefined) return phrase("flow/into", { to });
  return to === "" ? phrase("flow/out-of", { from }) : phrase("flow/between", { from, to });
}

/** The flows that have names, as formulas that others can read. */
export function namedRates(flows: readonly Pick<Flow, "name" | "rate">[]): Formula[] {
  return flows.flatMap(({ name, rate }) => (name === undefined ? [] : [{ name, expr: rate }]));
}

export function namesOf(items: readonly { name: string }[]): string[] {
  return items.map(({ name }) => name);
}

export function indexByName(items: readonly { name: string }[]): Map<string, number> {
  return new Map(items.map(({ name }, index) => [name, index]));
}

export function hiddenNames({ parameters }: Pick<Model, "parameters">): Set<string> {
  return new Set(namesOf(parameters.filter(({ hidden }) => hidden)));
}

import { textDigest } from "@wabah/base";
import { printExpression } from "../../language/expression/print";
import { applies, type Expr, isCondition } from "../../language/expression/tree";
import type { Origin } from "../../methods/data/request";
import { curvesOf, type ModelCurve } from "../../model/curves";
import { describeFormula, describeModel, type FormulaDescription, type ModelDescription } from "../../model/describe";
import { namesOf } from "../../model/model";
import { comparingOutcomes } from "../../simulation/baseline";
import { seriesNamesOf } from "../../simulation/program";
import type { Protocol } from "../../simulation/protocol";
import type { Basis, StudyData } from "./basis";
import type { Cost } from "./costs";

export interface SeriesDescription extends Omit<ModelCurve, "kind"> {
  kind: ModelCurve["kind"] | "added" | "rt";
}

export interface OutcomeDescription extends FormulaDescription {
  /** A day is earlier or later, a count fewer or more, a level lower or higher. */
  kind: "day" | "count" | "level";
  /** Marks what a scenario pays for its benefit. */
  cost?: Cost;
  /** It sets a scenario against the baseline itself, so its difference from the baseline's says nothing new. */
  isComparison?: true;
  /** It holds or does not, so its mean over draws or runs is its chance. */
  isCondition?: true;
}

export interface DataDescription {
  origins: Origin[];
  /** The values by which rows were picked, such as a district's name. */
  where?: string[];
  /** The days of the first and last rows. */
  first: number;
  last: number;
  /** Differs when any number that the study reads does. */
  digest: string;
}

/** All that is needed to show a result, so that reading an old one never depends on today's engine. */
export interface StudyDescription
  extends Pick<Protocol, "from" | "days" | "step" | "start" | "solver" | "rtol" | "atol"> {
  description?: string;
  source?: string;
  model: ModelDescription;
  series: SeriesDescription[];
  /** The series to show first. */
  focus: string;
  outcomes: OutcomeDescription[];
  data?: DataDescription;
}

/** The spread of one series in one scenario: at 2.5%, 25%, 50%, 75% and 97.5%, a value for each time. */
export interface Band {
  scenario: number;
  series: string;
  time: Float64Array;
  quantiles: Float64Array[];
  /** By chance: the first few runs themselves. */
  runs?: Float64Array[];
}

export function describeStudy({ description, source, protocol, data, focus, costs }: Basis): StudyDescription {
  const { model, from, days, step, start, solver, rtol, atol } = protocol;
  const comparing = comparingOutcomes(protocol);
  return {
    description,
    source,
    model: describeModel(model),
    from,
    days,
    step,
    start,
    solver,
    rtol,
    atol,
    series: describeSeries(protocol),
    data: data && describeData(data),
    focus,
    outcomes: protocol.outcomes.map((outcome) => ({
      ...describeFormula(outcome),
      kind: outcomeKind(outcome.expr),
      ...(costs.has(outcome.name) && { cost: costs.get(outcome.name) }),
      ...(comparing.has(outcome.name) && { isComparison: true }),
      ...(isCondition(outcome.expr) && { isCondition: true }),
    })),
  };
}

/** The first series among those preferred, those whose peak is an outcome, and the infected. */
export function focusOf(protocol: Protocol, preferred: readonly string[] = []): string {
  const series = seriesNamesOf(protocol);
  const peaked = protocol.outcomes.flatMap(({ expr }) => (applies(expr, "peak") ? printExpression(expr.args[0]) : []));
  const { compartments } = protocol.model.written ?? protocol.model;
  const infected = namesOf(compartments.filter((compartment) => compartment.infected));
  return [...preferred, ...peaked, ...infected].find((name) => series.includes(name)) ?? series[0];
}

function describeData({ tables, first, last, where }: StudyData): DataDescription {
  const text = JSON.stringify(tables.map(({ days, columns }) => [days, columns.map(({ values }) => values)]));
  const digest = textDigest(text).toString(16).padStart(8, "0");
  return { origins: tables.map(({ origin }) => origin), ...(where.length > 0 && { where }), first, last, digest };
}

function describeSeries(protocol: Protocol): SeriesDescription[] {
  const added = protocol.series.map(({ name, label, unit }) => ({ name, label, unit, kind: "added" as const }));
  const known = new Map([...added, ...curvesOf(protocol.model)].map(({ name, ...rest }) => [name, rest]));
  return seriesNamesOf(protocol).map((name) => ({
    name,
    ...(known.get(name) ?? { label: "Effective reproduction number", kind: "rt" }),
  }));
}

export function outcomeKind(expr: Expr): OutcomeDescription["kind"] {
  if (applies(expr, "peak_day") || applies(expr, "first_day")) return "day";
  const isGrowth = applies(expr, "+") && /^final\((.*)\) - (initial\(\1|at\(\1, [\d.]+)\)$/.test(printExpression(expr));
  return isGrowth || applies(expr, "total") ? "count" : "level";
}

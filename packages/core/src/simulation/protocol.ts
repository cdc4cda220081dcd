import { complaint, isDate, LIMITS, phrase, toDigits } from "@wabah/base";
import type { Checker } from "../language/document/checker";
import { checkFormulas, checkOutcomes, inDependencyOrder, readableNames } from "../model/formulas";
import { levelCountWarnings } from "../model/level-counts";
import { type Formula, type Model, namesOf } from "../model/model";
import type { Solver } from "../solve/integrate";
import type { ShapedSimulation } from "./schema";

/** What every scenario of a study has in common: the model, the span, the solver and what is recorded. */
export interface Protocol {
  model: Model;
  /** The day on which solves begin, with the initial values. It is 0, but for those that run on from a forecast. */
  from?: number;
  days: number;
  step: number;
  start?: string;
  solver: Solver;
  rtol: number;
  atol?: number;
  /** Series added to the model's, each after those it reads. */
  series: readonly Formula[];
  outcomes: readonly Formula[];
  /** Where the infection dies out, `endemic()` reads the infection-free state. Otherwise it has no value there. */
  readsDyingOut?: boolean;
}

const DEFAULT_RTOL = 1e-8;
/** With a start, the last day must still be a date with four digits in its year. */
const MOST_DATED_DAYS = 2_000_000;

export function checkStart(checker: Checker, start: string | undefined): void {
  if (start !== undefined && !isDate(start)) {
    checker.refuse({ path: ["start"], ...complaint("date/start", { start }) });
  }
  checker.start = start;
}

export function checkProtocol(checker: Checker, model: Model, spec: ShapedSimulation): Protocol {
  const { start, step = 1, solver = "auto", rtol = DEFAULT_RTOL, atol } = spec;
  checkStart(checker, start);
  checker.groups = model.groups;
  const days = checker.day(["days"], spec.days ?? model.days, phrase("role/last-day"));
  if (days <= 0) checker.report({ path: ["days"], ...complaint("wrong-value/last-day", { day: days }) });
  if (pointCount(days, step) > LIMITS.outputPoints) {
    const fault = complaint("limit/output-points", { days, step, limit: LIMITS.outputPoints });
    checker.report({ path: [spec.step ? "step" : "days"], ...fault });
  } else if (start !== undefined && days > MOST_DATED_DAYS) {
    checker.report({ path: ["days"], ...complaint("date/past-calendar", { day: days }) });
  }

  const known = readableNames(model);
  const names = new Set([...known, ...Object.keys(spec.series ?? {})]);
  const added = checkFormulas(checker, "series", spec.series, { names, rows: "new" });
  const isTaken = (name: string): boolean => known.has(name) || model.groups.names.has(name);
  const [repeats, fresh] = [true, false].map((isKnown) => added.filter(({ name }) => isTaken(name) === isKnown));
  for (const { name, expr } of repeats) {
    if (expr.kind === "name" && expr.name === name) continue;
    checker.report({ path: ["series", name], spot: "key", ...complaint("duplicate-name/series", { name }) });
  }
  const series = [...repeats, ...inDependencyOrder(checker, fresh, (name) => ["series", name])];
  const outcomes = checkOutcomes(
    checker,
    model,
    spec.outcomes,
    new Set([...known, ...namesOf(series)]),
    model.outcomes,
  );
  if (checker.isSound) {
    const exprs = [...series, ...outcomes].map(({ expr }) => expr);
    checker.warnings.push(...levelCountWarnings(model, series, exprs));
  }
  return { model, days, step, start, solver, rtol, atol, series, outcomes };
}

export function pointCount(days: number, step: number): number {
  return Math.max(1, Math.ceil(days / step - 1e-9)) + 1;
}

/** The first day, each step after it, and the last day. Rounding makes the third step of 0.1 come out as 0.3. */
export function outputTimes({ from = 0, days, step }: Pick<Protocol, "from" | "days" | "step">): Float64Array {
  const length = pointCount(days - from, step);
  return Float64Array.from({ length }, (_, index) => (index === length - 1 ? days : toDigits(from + index * step, 15)));
}

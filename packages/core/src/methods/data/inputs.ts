import { complaint, listOf, message } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { type Steps, stepAt } from "../../language/graph/steps";
import type { Change, DatedChange } from "../../model/change";
import type { Model, Parameter } from "../../model/model";
import { distinctRates, namesAtStart, namesBehind } from "../../model/reads";
import type { Assignments } from "../../model/settings";
import type { Settings } from "../../model/values";
import { type ColumnFormula, hasDifference, valueOnRow, warnOfIncomplete } from "./columns";
import { inputMultipleWarnings, inputUnitWarnings, isPerDay } from "./row-units";

interface InputChange extends DatedChange {
  steps: Steps;
  /** Whether each value begins on its row's day, and not at the beginning of a span that ends there. */
  isDailyLevel: boolean;
}

/** The rows of which an input's latest value is the median. */
const LATEST_ROWS = 5;

export function isDailyLevel(change: Change): change is InputChange {
  return "isDailyLevel" in change && change.isDailyLevel === true;
}

/**
 * A parameter that follows a column. A value holds from its row's day, or from the beginning of its row's period, until
 * the next row's does. `diff` gives the rise per day between two rows, so that a total such as the doses given is kept
 * whatever the gaps.
 */
export function inputChange(
  checker: Checker,
  model: Model,
  name: string,
  formula: ColumnFormula,
  parameters: ReadonlyMap<string, number>,
): InputChange {
  const { filled, expr, path, text: column, since } = formula;
  const isRise = hasDifference(expr);
  // A daily row looks ahead to the next, where a period looks back over itself.
  const other = since ? -1 : 1;
  const valueOn = valueOnRow(
    formula,
    parameters,
    (of, row) => (of(row + other) - of(row)) / (filled[row + other] - filled[row]),
  );
  const beginning = (day: number, row: number): number =>
    since && isRise ? filled[row - 1] : (since?.get(day) ?? day);
  const steps = filled
    .map((day, row) => ({ day: beginning(day, row), dated: day, value: valueOn(row) }))
    .filter(({ value }) => Number.isFinite(value));
  if (steps.length === 0)
    checker.refuse({ path, ...complaint(isRise ? "no-rows/difference" : "no-rows/input", { column }) });
  // Nothing is lost with an unfinished row that repeats the one before, as a population does.
  const repeats = [...formula.columns.values()].every(
    ({ byDay }) => byDay.get(formula.incomplete as number) === byDay.get(filled[filled.length - 1]),
  );
  if (isRise || !repeats) warnOfIncomplete(checker, formula);

  const parameter = model.parameters.find((other) => other.name === name) as Parameter;
  checker.warnings.push(...inputUnitWarnings(model, parameter, formula, parameters, steps));
  checker.warnings.push(...inputMultipleWarnings(parameter, formula));
  const blank = carriedOver(formula, steps).map((day) => checker.dayPhrase(day));
  if (blank.length > 0 && isPerDay(model, parameter))
    checker.warnings.push(message("input-blank", { column, name, days: listOf(blank, 4) }));
  const { range } = parameter;
  const bounded = (value: number): number => Math.min(range?.[1] ?? Infinity, Math.max(range?.[0] ?? -Infinity, value));
  const outside = steps.filter(({ value }) => bounded(value) !== value).map(({ dated }) => checker.dayPhrase(dated));
  if (2 * outside.length > steps.length) checker.refuse({ path, ...complaint("out-of-range/input", { column, name }) });
  if (outside.length > 0)
    checker.warnings.push(message("input-out-of-range", { column, name, days: listOf(outside, 8) }));
  return {
    day: Math.max(0, steps[0].day),
    over: 0,
    set: new Map([[name, expr]]),
    steps: { days: steps.map(({ day }) => day), values: steps.map(({ value }) => bounded(value)) },
    underlying: true,
    isDailyLevel: !since && !isRise,
    path,
  };
}

/**
 * The days of the blank rows over which a value other than 0 is carried. In a running total only those at the end
 * count, since the next filled row makes up for the others.
 */
function carriedOver(
  { days, filled, expr }: ColumnFormula,
  steps: readonly { dated: number; value: number }[],
): number[] {
  const [isFilled, values] = [new Set(filled), new Map(steps.map(({ dated, value }) => [dated, value]))];
  const from = hasDifference(expr) ? filled[filled.length - 1] : -Infinity;
  let held = 0;
  return days.filter((day) => {
    held = values.get(day) ?? held;
    return !isFilled.has(day) && held !== 0 && day > from;
  });
}

/**
 * The values on day 0 of the inputs from which initial values are worked out, by the model or by the study's `set`, as
 * the susceptible are from a column of the population. An input that the study sets itself starts from that. A study
 * that is about the days after `onward` needs the people there are by then, so a column that no flow reads gives its
 * latest value.
 */
export function openingInputs(
  checker: Checker,
  model: Model,
  inputs: readonly InputChange[],
  assignments: Assignments,
  values: Settings,
  onward?: number,
): Settings {
  const opening = new Map<string, number>();
  if (inputs.length === 0) return opening;
  const given = model.compartments.flatMap(({ name }) => assignments.get(name) ?? []);
  const read = new Set([...namesAtStart(model), ...namesBehind(model, given)]);
  const felt = namesBehind(model, distinctRates(model.flows));
  for (const { day, set, steps } of inputs) {
    const [name] = set.keys();
    if (!read.has(name) || assignments.has(name)) continue;
    const value = values.get(name) as number;
    if (onward !== undefined && day <= onward && !felt.has(name)) opening.set(name, latestOf(steps, onward));
    else if (day === 0) opening.set(name, stepAt(steps, 0).value);
    else checker.warnings.push(message("input-after-start", { name, value, day: checker.dayPhrase(day) }));
  }
  return opening;
}

/** The middle of the last few, as a sum over places falls short in a period for which some have yet to report. */
function latestOf({ days, values }: Steps, day: number): number {
  const latest = values.filter((_, step) => days[step] <= day).slice(-LATEST_ROWS);
  return latest.sort((a, b) => a - b)[latest.length >> 1];
}

import { message, PERIOD_DAYS, type Warning } from "@wabah/base";
import { multipleIn, namesPerDay, namesRatio } from "@wabah/tables";
import { constantOf } from "../../language/expression/evaluate";
import { printExpression } from "../../language/expression/print";
import { applies, callsOf, type Expr } from "../../language/expression/tree";
import type { Model, Parameter } from "../../model/model";
import { namesAtStart, namesBehind } from "../../model/reads";
import { isCount } from "../../simulation/counts";
import type { Protocol } from "../../simulation/protocol";
import { type ColumnFormula, hasDifference, ROW_LENGTH } from "./columns";

type Values = ReadonlyMap<string, number>;

/** A factor within this share of a row's days, as 30 is for a month, turns a rate into a count. */
const NEAR = 0.1;
/** An input that reaches this counts people or doses. No switch, and hardly a rate for one person, is so large. */
const LEAST_AMOUNT = 5;

/**
 * Warns where a rate per day is fitted to counts over longer rows, or the reverse. The fit would look good all the
 * same, with the factor taken up by an estimate such as the share that is reported.
 */
export function observedUnitWarnings(
  { model, series }: Pick<Protocol, "model" | "series">,
  quantity: Expr,
  formula: ColumnFormula,
  parameters: Values,
): Warning[] {
  const days = rowDays(formula);
  if (days === 1) return [];
  const values = { name: printExpression(quantity), column: formula.text, days };
  const isDivided = dividesByRow(formula.expr, days, parameters);
  if (isCount(quantity))
    return isDivided && !dividesByRow(quantity, days, parameters) ? [message("rate-as-count/observed", values)] : [];
  if (isDivided || !holdsCounts(formula)) return [];

  const formulas = new Map([...model.derived, ...series].map(({ name, expr }) => [name, expr]));
  // The terms of a sum have one unit, so the first stands for all.
  const factorsOf = (expr: Expr): Expr[] => {
    const formula = expr.kind === "name" && formulas.get(expr.name);
    if (formula) return factorsOf(formula);
    if (applies(expr, "+")) return factorsOf(expr.args[0]);
    return applies(expr, "*") ? expr.args.flatMap(factorsOf) : [expr];
  };
  const factors = factorsOf(quantity);
  const written = new Set(factors.map((factor) => printExpression(factor)));
  const isMultiplied = (rate: Expr[]): boolean =>
    rate.length > 1 && rate.every((factor) => written.has(printExpression(factor)));
  const rate = model.flows.map((flow) => (flow.isMove ? [] : factorsOf(flow.rate))).find(isMultiplied);
  const lengths = (all: Expr[]): number => {
    const scale = all.reduce((product, factor) => product * (constantOf(factor) ?? 1), 1);
    return all.filter((factor) => isRowLength(factor, days, parameters)).length || Number(isNear(scale, days));
  };
  return rate && lengths(factors) === lengths(rate) ? [message("count-as-rate/observed", values)] : [];
}

/** The same for a parameter that follows a column. */
export function inputUnitWarnings(
  model: Model,
  parameter: Parameter,
  formula: ColumnFormula,
  parameters: Values,
  steps: readonly { value: number }[],
): Warning[] {
  const days = rowDays(formula);
  if (days === 1) return [];
  const values = { name: parameter.name, column: formula.text, days };
  const isDivided = dividesByRow(formula.expr, days, parameters);
  if (hasDifference(formula.expr)) return isDivided ? [message("rate-as-count/input", values)] : [];
  const isBare = callsOf(formula.expr, "invert").length === 0;
  const isAmount = holdsCounts(formula) && steps.some(({ value }) => value >= LEAST_AMOUNT);
  return isBare && isAmount && isPerDay(model, parameter) ? [message("count-as-rate/input", values)] : [];
}

/** Warns where a column in thousands or millions is followed as it stands, unless the parameter has that unit too. */
export function inputMultipleWarnings({ name, unit }: Parameter, { expr, columns }: ColumnFormula): Warning[] {
  const column = (expr.kind === "name" && columns.get(expr.name)?.column.name) || "";
  const multiple = multipleIn(column);
  const isOff = multiple > multipleIn(unit ?? "") && !namesRatio(column);
  return isOff ? [message("input-multiple", { name, column, multiple })] : [];
}

/**
 * Whether a parameter is an amount per day. Without a unit, it is taken for one if it is the only parameter in some
 * flow's rate, apart from those that initial values read, which count people.
 */
export function isPerDay(model: Model, { name, unit }: Parameter): boolean {
  if (unit) return /(\/|\bper) *(day|hari)$/i.test(unit);
  const people = namesAtStart(model);
  const others = model.parameters.filter((other) => other.name !== name && !people.has(other.name));
  const rates = model.flows.flatMap(({ rate, isMove }) => (isMove ? [] : rate));
  const isAlone = (read: Set<string>): boolean => read.has(name) && !others.some((other) => read.has(other.name));
  return !people.has(name) && rates.some((rate) => isAlone(namesBehind(model, [rate])));
}

function rowDays({ period }: ColumnFormula): number {
  return Math.round(PERIOD_DAYS[period?.unit ?? "day"]);
}

/** Counts are whole, where a mean per day seldom is, or else its heading says so. */
function holdsCounts({ columns }: ColumnFormula): boolean {
  return [...columns.values()].every(
    ({ column }) => !namesPerDay(column.name) && column.values.every((value) => Number.isInteger(value ?? 0)),
  );
}

function dividesByRow(expr: Expr, days: number, parameters: Values): boolean {
  return callsOf(expr, "invert").some(({ args }) => isRowLength(args[0], days, parameters));
}

function isRowLength(expr: Expr, days: number, parameters: Values): boolean {
  if (expr.kind === "apply") return false;
  const value = expr.kind === "number" ? expr.value : parameters.get(expr.name);
  return value === undefined ? expr.kind === "name" && expr.name === ROW_LENGTH : isNear(value, days);
}

function isNear(factor: number, days: number): boolean {
  return Math.abs(factor / days - 1) < NEAR;
}

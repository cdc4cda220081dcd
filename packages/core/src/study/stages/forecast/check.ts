import { complaint, message, section, sumOf } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import { applies, type Expr, namesIn } from "../../../language/expression/tree";
import type { ColumnFormula } from "../../../methods/data/columns";
import { checkQuantities, withObservedCurves } from "../../../methods/fit/quantities";
import { fitSchema, type ShapedFit } from "../../../methods/fit/schema";
import { type Drift, type DriftTask, driftOf } from "../../../methods/forecast/filter/drift";
import { edgeOf, type Grid, gridOf } from "../../../methods/forecast/grid";
import { checkObserved, type Observed } from "../../../methods/forecast/observed";
import { withFutureDrift } from "../../../methods/forecast/onward";
import { piecesOf } from "../../../methods/forecast/outset";
import { asCounts } from "../../../methods/forecast/running-total";
import { type Change, isEvent } from "../../../model/change";
import { readableNames } from "../../../model/formulas";
import { indexByName, type Model, namesOf, RT } from "../../../model/model";
import { checkTarget } from "../../../model/settings";
import { namedValues, valuesOf } from "../../../model/values";
import { isCount } from "../../../simulation/counts";
import { calendarOf, changePhrase, followsState } from "../../../simulation/events/calendar";
import { focusOf } from "../../spine/describe";
import type { SpecWith } from "../../spine/stage";
import { uncountedMembers } from "./uncounted";
import type { ForecastStudy } from "./work";

export const MOST_PERIODS = 104;

export const forecastKeys = {
  fit: fitSchema,
  forecast: section({
    horizon: z.int().min(1).max(MOST_PERIODS).optional().describe("The number of the table's own periods to forecast."),
  })
    .nullish()
    .describe('Goes with "drift" in the fit.'),
};

/** The keys of a fit that searches for constant values. */
const SEARCHING = ["estimate", "method", "holdOut", "starts", "posterior", "profile"] as const;

/** Two weeks of a daily table, and else as many periods as the forecasters are tested on in the hubs. */
function usualHorizon({ days }: Grid): number {
  return days === 1 ? 14 : days < 28 ? 4 : 3;
}

/** From here on the study is about the days after the data: its solves begin there, and its model has their drift. */
export function checkForecast(
  checker: Checker,
  spec: SpecWith<typeof forecastKeys>,
  study: ForecastStudy,
  columns: readonly ColumnFormula[],
): Partial<ForecastStudy> {
  const { fit } = spec;
  if (!fit?.drift) {
    if (spec.forecast !== undefined)
      checker.report({ path: ["forecast"], spot: "key", ...complaint("missing-key/drift") });
    return {};
  }
  const { protocol, settings, changes } = study;
  const { model } = protocol;
  for (const event of changes.filter(isEvent)) {
    if (event.when || event.resets.size > 0 || followsState(model, event))
      checker.refuse({ path: event.path, ...complaint("conflict/drift-event", { change: changePhrase(event) }) });
  }
  const drifting = checkDrifting(checker, model, fit, spec.inputs ?? {}, namedValues(model, settings));
  const quantities = checkQuantities(
    checker,
    fit,
    protocol,
    new Set([...readableNames(model)].filter((name) => name !== RT)),
  );
  checker.warnings.push(...uncountedMembers(model, quantities));
  const counted: ColumnFormula[] = [];
  for (const [index, formula] of columns.entries()) {
    // `asCounts` returns another formula only for a running total.
    const isBesideTotal = index > 0 && counted[0] !== columns[0];
    counted.push(isCount(quantities[index]) ? asCounts(checker, formula, isBesideTotal) : formula);
  }
  const grid = gridOf(counted, checker.start);
  const observed = counted.map((formula, index) => {
    if (columns.slice(0, index).some(({ text }) => text === formula.text))
      checker.refuse({ path: formula.path, ...complaint("conflict/same-column", { column: formula.text }) });
    return checkObserved(checker, model, grid, quantities[index], formula, namedValues(model, settings));
  });

  const from = edgeOf(grid, grid.rows);
  const horizon = spec.forecast?.horizon ?? usualHorizon(grid);
  const days = spec.days === undefined ? Math.max(from + 90, edgeOf(grid, grid.rows + horizon)) : protocol.days;
  if (days <= from)
    checker.refuse({ path: ["days"], ...complaint("wrong-value/days-before-data", { day: checker.dayPhrase(days) }) });
  const pieces = piecesOf(grid, days);
  const past = withoutPlans(checker, study, from);
  const task: DriftTask = { model, changes: past, settings, drifting, quantities, days: pieces[pieces.length - 1] };
  const drift = driftOf(task);
  if (drift.isEntangled) checker.warnings.push(message("unfollowed/together"));
  for (const { own } of drift.steerings)
    if (own?.isTotal) checker.warnings.push(message("unfollowed/left-over", { column: columns[own.quantity].text }));
  const ceiling = checkCeiling(checker, drift, observed, columns);
  const future = withFutureDrift(model, drifting, pieces);
  const { protocol: shown, series } = withObservedCurves({ ...protocol, model: future.model, from, days }, quantities);
  return {
    forecasting: { ...task, drift, grid, observed, horizon, ceiling, pieces },
    protocol: shown,
    changes: [...changes, ...future.changes],
    focus: focusOf(shown, series),
  };
}

/**
 * The counts know nothing of a change that begins after them. A model that was made to match their forecast with that
 * change in it would undo it, so it works on top, as a scenario's does.
 */
function withoutPlans(
  checker: Checker,
  { protocol: { model }, settings, changes }: ForecastStudy,
  from: number,
): Change[] {
  const [positions, { parameters }] = [indexByName(model.parameters), valuesOf(model, settings)];
  const firstDay = (change: Change): number =>
    isEvent(change) ? calendarOf(change, positions, parameters).day : change.day;
  const plans = changes.filter((change) => !change.steps && !change.underlying && firstDay(change) >= from);
  if (plans.length > 0)
    checker.warnings.push(message("planned-change", { day: checker.dayPhrase(Math.min(...plans.map(firstDay))) }));
  return changes.filter((change) => !plans.includes(change));
}

function checkDrifting(
  checker: Checker,
  model: Model,
  fit: ShapedFit,
  inputs: object,
  values: ReadonlyMap<string, number>,
): string[] {
  for (const key of SEARCHING.filter((one) => fit[one] !== undefined && fit[one] !== false))
    checker.report({ path: ["fit", key], spot: "key", ...complaint("conflict/drift", { key }) });
  for (const [index, { weight }] of fit.observe.entries()) {
    if (weight !== undefined)
      checker.report({
        path: ["fit", "observe", index, "weight"],
        spot: "key",
        ...complaint("conflict/drift", { key: "weight" }),
      });
  }
  const drifting = [...new Set(fit.drift)];
  const formulas = [...model.flows.map(({ rate }) => rate), ...model.derived.map(({ expr }) => expr)];
  const isRead = (name: string): boolean =>
    formulas.some((expr) => namesIn(expr).has(name)) || fit.observe.some((entry) => entry.model.includes(name));
  for (const [index, name] of drifting.entries()) {
    const path = ["fit", "drift", index];
    if (!checkTarget(checker, model, path, name, new Set(namesOf(model.parameters)))) continue;
    const value = values.get(name) as number;
    if (Object.hasOwn(inputs, name))
      checker.report({ path: ["inputs", name], ...complaint("conflict/drift-given", { name }) });
    else if (value <= 0) checker.report({ path, ...complaint("wrong-value/drift", { name, value }) });
    else if (!isRead(name)) checker.report({ path, ...complaint("wrong-value/drift-unread", { name }) });
  }
  return drifting;
}

/** The people in the model, where what is observed are simply some of them. */
function checkCeiling(
  checker: Checker,
  { start, unknowns }: Drift,
  observed: readonly Observed[],
  columns: readonly ColumnFormula[],
): number {
  const isPlain = (expr: Expr): boolean => expr.kind === "name" || (applies(expr, "new") && isPlain(expr.args[0]));
  if (!unknowns.isInfection || !observed.every(({ quantity }) => isPlain(quantity))) return Infinity;
  const people = Math.round(sumOf(start.state));
  for (const [index, { column, counts }] of observed.entries()) {
    const count = counts.find((one) => one > people);
    if (count)
      checker.refuse({ path: columns[index].path, ...complaint("out-of-range/population", { column, count, people }) });
  }
  return people;
}

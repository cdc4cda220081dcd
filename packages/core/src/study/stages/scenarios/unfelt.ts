import { groupBy, listOf, message } from "@wabah/base";
import type { Checker } from "../../../language/document/checker";
import { type Expr, hasCall } from "../../../language/expression/tree";
import { stepAt } from "../../../language/graph/steps";
import { type Change, isDated } from "../../../model/change";
import { baseName } from "../../../model/groups/targets";
import type { Model } from "../../../model/model";
import { distinctRates, namesAtStart, namesBehind } from "../../../model/reads";
import { type Assignments, namesFor } from "../../../model/settings";
import { namedValues } from "../../../model/values";
import { changePhrase } from "../../../simulation/events/calendar";
import type { Scenario, ScenarioStudy } from "./variants";

/** These measures are of the equations before any change, and so before any column, except in a forecast. */
const BEFORE_CHANGES = ["growth_rate", "elasticity", "endemic"] as const;

/** A change that gives a parameter a value without reading it hides the values that a stage or a scenario gives it. */
export function warnOfHidingChanges(
  checker: Checker,
  model: Model,
  changes: readonly Change[],
  names: readonly string[],
): void {
  if (names.length === 0) return;
  const given = new Set(names);
  const hidden = [...new Set(changes)].flatMap((change) => {
    const own = change.underlying ? [] : [...change.set].filter(([name]) => given.has(name));
    if (own.length === 0) return [];
    const read = namesBehind(model, change.set.values());
    // One that hands over from one of the names to another, as from `beta` to `beta2`, is meant.
    const isHandedOver = (expr: Expr): boolean => [...namesBehind(model, [expr])].some((name) => given.has(name));
    return own
      .filter(([name, expr]) => !read.has(name) && !isHandedOver(expr) && !isStop(change, expr))
      .map(([name]) => ({ name, change }));
  });
  for (const [name, [{ change }]] of groupBy(hidden, ({ name }) => baseName(checker, name)))
    checker.warnings.push(message("overridden-input/change", { name, change: changePhrase(change) }));
}

/** Zero is a multiple of any value, as where a campaign ends. From day 0 it leaves the value nothing to do. */
function isStop(change: Change, expr: Expr): boolean {
  const isThroughout = isDated(change) && change.day <= 0 && change.until === undefined && change.over === 0;
  return expr.kind === "number" && expr.value === 0 && !isThroughout;
}

/** The same for each scenario's `set`, under the changes that all the scenarios share. */
export function warnOfHiddenScenarios(checker: Checker, { protocol, changes, scenarios }: ScenarioStudy): void {
  const shared = new Set(changes);
  const names = scenarios.flatMap(({ assignments, changes: [first] }) => [
    ...assignments.keys(),
    // What a scenario sets on top of a column is a change that comes before the shared ones.
    ...(first && changes.length > 0 && !shared.has(first) ? first.set.keys() : []),
  ]);
  warnOfHidingChanges(checker, protocol.model, changes, [...new Set(names)]);
}

/** The same for what is estimated or drifts. A change after the data is a plan, which takes nothing from the fit. */
export function warnOfHiddenEstimates(checker: Checker, study: ScenarioStudy): void {
  const { protocol, changes, estimates, forecasting, data } = study;
  const past = changes.filter((change) => !isDated(change) || change.day < (data?.last ?? 0));
  warnOfHidingChanges(checker, protocol.model, past, [
    ...estimates.map(({ of }) => of),
    ...(forecasting?.drifting ?? []),
  ]);
}

/** `set: { beta: 2.5 * gamma }` is worked out once, and does not keep R0 at 2.5 while `moved` has `gamma` alone. */
export function warnOfUntiedValues(
  checker: Checker,
  model: Model,
  assignments: Assignments,
  moved: Iterable<string>,
): void {
  const names = new Set(moved);
  const formulas = [...assignments].filter(([target, expr]) => expr.kind !== "number" && !names.has(target));
  if (formulas.length === 0 || names.size === 0) return;
  const [{ parameters }, starting] = [namesFor(model), namesAtStart(model)];
  const untied = formulas.flatMap(([target, expr]) =>
    [...namesBehind(model, [expr])]
      // A compartment that no longer follows its own formula has a warning already.
      .filter((name) => names.has(name) && (parameters.has(target) || !starting.has(name)))
      .map((name) => ({ name, target: baseName(checker, target) })),
  );
  for (const [name, own] of groupBy(untied, ({ name }) => baseName(checker, name)))
    checker.warnings.push(
      message("read-once/set", { name, targets: listOf(new Set(own.map(({ target }) => target))) }),
    );
}

/** A search moves its inputs after the `set` of the scenario that it builds on, and before the changes. */
export function warnOfUnfeltSearch(
  checker: Checker,
  model: Model,
  { assignments, changes }: Pick<Scenario, "assignments" | "changes">,
  inputs: readonly string[],
): void {
  warnOfUntiedValues(checker, model, assignments, inputs);
  warnOfHidingChanges(checker, model, changes, inputs);
}

/** A `set`, and a measure of the equations, read a parameter as it is before it follows its column. */
export function warnOfUnreadColumns(checker: Checker, study: ScenarioStudy): void {
  const { protocol, settings, assignments, changes, scenarios } = study;
  const { model, outcomes } = protocol;
  const columns = changes.flatMap(({ set, steps }) => (steps ? [...set.keys()].map((name) => ({ name, steps })) : []));
  if (columns.length === 0) return;
  const formulas = [assignments, ...scenarios.map((scenario) => scenario.assignments)].flatMap((own) => [...own]);
  const inRates = namesBehind(model, distinctRates(model.flows));
  const measures = study.forecasting ? [] : BEFORE_CHANGES;
  const analytic = outcomes.filter(({ expr }) => measures.some((measure) => hasCall(expr, measure)));
  const reads = [
    ...formulas.map(([reader, expr]) => ({ reader, read: namesBehind(model, [expr]) })),
    ...analytic.map(({ name: reader }) => ({ reader, read: inRates })),
  ];
  const values = namedValues(model, settings);
  for (const { name, steps } of columns) {
    const [value, first] = [values.get(name) as number, stepAt(steps, Math.max(0, steps.days[0])).value];
    const readers = reads.filter(({ reader, read }) => reader !== name && read.has(name));
    if (value === first || assignments.has(name) || readers.length === 0) continue;
    const names = new Set(readers.map(({ reader }) => baseName(checker, reader)));
    checker.warnings.push(message("read-once/column", { name, value, first, readers: listOf(names) }));
  }
}

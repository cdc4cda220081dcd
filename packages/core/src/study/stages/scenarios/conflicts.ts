import { complaint, lazy, message } from "@wabah/base";
import type { Checker } from "../../../language/document/checker";
import { namesIn } from "../../../language/expression/tree";
import { checkSettings } from "../../../model/settings";
import { valuesOf } from "../../../model/values";
import { changeFaults } from "../../../simulation/changes";
import type { Placed } from "../../spine/stage";
import { warnOfHidingChanges } from "./unfelt";
import type { ScenarioStudy } from "./variants";

/** Reports the values that a scenario's `set` or changes make impossible. */
export function checkScenarioValues(
  checker: Checker,
  { protocol: { model }, settings, scenarios }: ScenarioStudy,
): void {
  // The scenarios that set nothing all have the same values, which are checked once.
  const unset = lazy(() => valuesOf(model, settings).parameters);
  const firstUnset = scenarios.findIndex(({ assignments }) => assignments.size === 0);
  for (const [index, { assignments, changes }] of scenarios.entries()) {
    const isNew = assignments.size > 0 || index === firstUnset;
    const own = isNew ? checkSettings(checker, model, ["scenarios", index, "set"], settings, assignments) : undefined;
    checker.stopIfFaulty();
    if (changes.length === 0) continue;
    const parameters = own ? valuesOf(model, own).parameters : unset();
    for (const fault of changeFaults(model, changes, parameters)) checker.report(fault);
  }
  checker.stopIfFaulty();
}

/** A parameter that follows a column is no single number for a stage to move, and is worked out before any moves. */
export function checkFollowers(checker: Checker, study: ScenarioStudy, moved: readonly Placed[]): void {
  const followers = study.changes.filter(({ steps }) => steps);
  for (const [name, path] of moved) {
    if (followers.some(({ set }) => set.has(name)))
      checker.refuse({ path, ...complaint("conflict/follows", { name }) });
  }
  if (followers.length === 0) return;
  const altered = new Set([
    ...moved.map(([name]) => name),
    ...study.scenarios.flatMap(({ assignments, changes }) =>
      [assignments, ...changes.map(({ set }) => set)].flatMap((set) => [...set.keys()]),
    ),
  ]);
  for (const { set, path } of followers) {
    const name = [...set.values()].flatMap((expr) => [...namesIn(expr)]).find((read) => altered.has(read));
    if (name) checker.refuse({ path, ...complaint("conflict/frozen", { name }) });
  }
}

/** For inputs whose values a scenario or a change replaces without reading them. */
export function warnOfOverridden(
  checker: Checker,
  { protocol, scenarios }: ScenarioStudy,
  names: readonly string[],
): void {
  if (names.length === 0) return;
  for (const name of names) {
    const fixing = scenarios.find(
      ({ assignments }) => assignments.has(name) && ![...assignments.values()].some((expr) => namesIn(expr).has(name)),
    );
    if (fixing) checker.warnings.push(message("overridden-input", { scenario: fixing.name, name }));
  }
  const changes = scenarios.flatMap((scenario) => scenario.changes);
  warnOfHidingChanges(checker, protocol.model, changes, names);
}

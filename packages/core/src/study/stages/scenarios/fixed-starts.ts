import { groupBy, listOf, message } from "@wabah/base";
import type { Checker } from "../../../language/document/checker";
import { baseName } from "../../../model/groups/targets";
import { namesOf } from "../../../model/model";
import { namesBehind } from "../../../model/reads";
import { namesFor } from "../../../model/settings";
import type { Placed } from "../../spine/stage";
import type { ScenarioStudy } from "./variants";

/**
 * An initial value no longer follows its formula once it is set, estimated or filtered from the counts. A scenario or a
 * stage that moves a parameter of that formula, such as a coverage, then does less than it seems to, or nothing.
 */
export function warnOfFixedStarts(checker: Checker, study: ScenarioStudy, moved: readonly Placed[]): void {
  const { protocol, settings, scenarios } = study;
  const { model, from } = protocol;
  const isFitted = ([, [key]]: Placed): boolean => key === "fit";
  const estimated = new Set(moved.filter(isFitted).map(([name]) => name));
  const staged = moved.filter((placed) => !isFitted(placed)).map(([name]) => name);
  const fixed = model.compartments.filter(
    ({ name }) => from !== undefined || settings.has(name) || estimated.has(name),
  );
  const { parameters, settable } = namesFor(model);
  const definitions = model.startOrder.filter(({ name }) => !settable.has(name));

  const passedOver = new Map<string, Set<string>>();
  for (const [compartment, members] of groupBy(fixed, ({ name }) => baseName(checker, name))) {
    const formulas = members.map(({ initial }) => initial);
    const [read, own] = [namesBehind({ derived: definitions }, formulas), new Set(namesOf(members))];
    for (const { assignments } of scenarios) {
      const altered = [...staged, ...assignments.keys()];
      if (altered.some((name) => own.has(name))) continue;
      for (const name of altered.filter((one) => parameters.has(one) && read.has(one))) {
        const written = baseName(checker, name);
        passedOver.set(written, (passedOver.get(written) ?? new Set<string>()).add(compartment));
      }
    }
  }
  const key = from === undefined ? "fixed-start/given" : "fixed-start/forecast";
  for (const [name, compartments] of passedOver)
    checker.warnings.push(message(key, { name, compartments: listOf(compartments) }));
}

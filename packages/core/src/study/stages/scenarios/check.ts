import { complaint, LIMITS, listOf, nameSchema, noteSchema, type Path, phrase, section, suggestion } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import { named, substitute } from "../../../language/expression/tree";
import type { Estimate } from "../../../methods/fit/fit";
import { isDated } from "../../../model/change";
import { changesSchema } from "../../../model/change-schema";
import { checkChanges } from "../../../model/check-changes";
import { baseName } from "../../../model/groups/targets";
import { type Model, namesOf } from "../../../model/model";
import { namesAtStart } from "../../../model/reads";
import { setSchema } from "../../../model/schema";
import { type Assignments, checkAssignments, namesFor } from "../../../model/settings";
import type { SpecWith } from "../../spine/stage";
import type { FittedStudy } from "../fit/search";
import { checkPublished, publishedSchema } from "./published";
import type { Scenario } from "./variants";

const scenario = section({
  name: nameSchema,
  description: noteSchema,
  set: setSchema,
  changes: changesSchema,
  published: publishedSchema.describe("A paper's figures, to show beside the computed ones."),
});

export const scenarioKeys = { scenarios: z.array(scenario).nullish().describe("The first is the baseline.") };

/** A scenario's `set` reaches a parameter at all times: in each of its fitted periods, or on top of the column that it follows. */
export function checkScenarios(
  checker: Checker,
  spec: SpecWith<typeof scenarioKeys>,
  { protocol, changes: shared, estimates }: FittedStudy,
): Scenario[] {
  const { model, days } = protocol;
  const specs = spec.scenarios?.length ? spec.scenarios : [{ name: "baseline" }];
  refuseTooMany(checker, "scenarios", specs.length);
  const names = new Set<string>();
  const inputs = Object.keys(spec.inputs ?? {});
  const starting = inputs.length > 0 ? namesAtStart(model) : new Set();
  // These inputs give initial values too, which a scenario's `set` reaches as it does any parameter's.
  const opening = new Set(
    shared.flatMap(({ steps, day, set }) =>
      steps && day === 0 ? [...set.keys()].filter((key) => starting.has(key)) : [],
    ),
  );
  return specs.map(({ name, description, set, changes, published }, index) => {
    const path = ["scenarios", index];
    if (names.has(name)) checker.report({ path: [...path, "name"], ...complaint("duplicate-name/scenario", { name }) });
    names.add(name);
    const { assignments, overInputs } = checkScenarioSet(checker, model, [...path, "set"], set, inputs);
    const atStart = [...overInputs].filter(([key]) => opening.has(key));
    const first = overInputs.size > 0 ? [{ day: 0, over: 0, set: overInputs, path }] : [];
    const own = checkChanges(checker, model, days, [...path, "changes"], changes).map((change) =>
      isDated(change) ? change : { ...change, earliest: protocol.from },
    );
    for (const { day, path: place } of own
      .filter(isDated)
      .filter((change) => change.day >= 0 && change.day < (protocol.from ?? 0)))
      checker.report({
        path: [...place, "day"],
        ...complaint("wrong-value/change-in-past", { day: checker.dayPhrase(day) }),
      });
    return {
      name,
      description,
      assignments: inEveryPeriod(atStart.length > 0 ? new Map([...atStart, ...assignments]) : assignments, estimates),
      changes: first.length + own.length > 0 ? [...first, ...shared, ...own] : shared,
      published: checkPublished(checker, protocol, [...path, "published"], published),
    };
  });
}

/** `inputs` are the parameters that follow a column, as some members of one may do and others not. */
function checkScenarioSet(
  checker: Checker,
  model: Model,
  path: Path,
  set: z.output<typeof setSchema>,
  inputs: readonly string[],
): { assignments: Assignments; overInputs: Assignments } {
  if (inputs.length === 0) return { assignments: checkAssignments(checker, model, path, set), overInputs: new Map() };
  const followers = new Set(inputs.map((key) => baseName(checker, key)));
  const [onInputs, plain] = [true, false].map((isInput) =>
    Object.fromEntries(Object.entries(set ?? {}).filter(([key]) => followers.has(baseName(checker, key)) === isInput)),
  );
  const reached = [...checkAssignments(checker, model, path, onInputs, namesFor(model).parameters)];
  const [over, beside] = [true, false].map((isInput) => reached.filter(([key]) => inputs.includes(key) === isInput));
  const assignments = new Map([...beside, ...checkAssignments(checker, model, path, plain)]);
  return { assignments, overInputs: new Map(over) };
}

function inEveryPeriod(assignments: Assignments, estimates: readonly Estimate[]): Assignments {
  const later = estimates.flatMap(({ name, of, from }) => {
    const expr = from === undefined ? undefined : assignments.get(of);
    return expr ? [[name, substitute(expr, (read) => (read === of ? named(name) : undefined))] as const] : [];
  });
  return later.length > 0 ? new Map([...later, ...assignments]) : assignments;
}

/** The position of the scenario that a key names. */
export function checkScenarioName(checker: Checker, scenarios: readonly Scenario[], path: Path, name: string): number {
  const names = namesOf(scenarios);
  if (names.includes(name)) return names.indexOf(name);
  const advice = suggestion(name, names, phrase("advice/scenarios", { names: listOf(names) }));
  checker.report({ path, ...complaint("unknown-name/scenario", { name, advice }) });
  return 0;
}

export function refuseTooMany(checker: Checker, key: string, count: number): void {
  const limit = LIMITS.scenarios;
  if (count > limit) checker.refuse({ path: [key], ...complaint("limit/scenarios", { count, limit }) });
}

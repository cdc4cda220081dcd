import { byName, orNull } from "@wabah/base";
import { namesIn } from "../../../language/expression/tree";
import { type Change, isDated } from "../../../model/change";
import { type ChangeDescription, describeChange } from "../../../model/describe-change";
import { hiddenNames, namesOf } from "../../../model/model";
import { assign } from "../../../model/settings";
import { type Values, valuesOf } from "../../../model/values";
import { parametersOn } from "../../../simulation/changes";
import { followsState } from "../../../simulation/events/calendar";
import { describeFirings, type FiredEvents } from "../../../simulation/events/describe";
import type { Solved } from "../../../simulation/simulator";
import type { PublishedResult } from "./published";
import type { ScenarioStudy, Variant } from "./variants";

export interface SolvedVariant extends FiredEvents {
  name: string;
  description?: string;
  /** What the scenario itself sets, as numbers. */
  set: Record<string, number>;
  /** Every parameter and initial value that it was solved with. */
  values: Record<string, number>;
  changes: ChangeDescription[];
  /** The parameters that those changes leave at another value on the last day. */
  finalValues?: Record<string, number>;
  outcomes: Record<string, number | null>;
  published: Record<string, PublishedResult>;
}

export function valuesFor({ protocol: { model } }: ScenarioStudy, { scenario, settings }: Variant): Values {
  return valuesOf(model, assign(model, settings, scenario.assignments));
}

export function variantResult(
  { protocol: { model, outcomes, days, from = 0 }, sweep, changes: shared }: ScenarioStudy,
  { scenario, name }: Variant,
  values: Values,
  computed: ArrayLike<number>,
  solved?: Pick<Solved, "firings" | "finalParameters">,
): SolvedVariant {
  const isOwn = (key: string): boolean => scenario.assignments.has(key) || sweep.some((axis) => axis.name === key);
  const hidden = hiddenNames(model);
  const isShown = ({ set }: Change): boolean =>
    ![...set.values()].some((expr) => [...namesIn(expr)].some((read) => hidden.has(read)));
  const all = byName(namesOf([...model.parameters, ...model.compartments]), [...values.parameters, ...values.initial]);
  const { changes } = scenario;
  const shown = changes.filter(isShown);
  // A forecast's scenario leaves the past alone, so its `set` over an input acts from the end of the data.
  const asItActs = (change: Change): Change =>
    isDated(change) && change.day < from && !shared.includes(change) ? { ...change, day: from } : change;
  const isForeseen = !changes.some((change) => followsState(model, change));
  const final = isForeseen
    ? parametersOn(model, changes, values.parameters, days)
    : (solved?.finalParameters() ?? values.parameters);
  const moved = model.parameters.flatMap((parameter, i) =>
    final[i] === values.parameters[i] ? [] : [[parameter.name, final[i]]],
  );
  return {
    name,
    description: scenario.description,
    set: Object.fromEntries([...values.settings].filter(([key]) => isOwn(key))),
    values: hidden.size > 0 ? Object.fromEntries(Object.entries(all).filter(([key]) => !hidden.has(key))) : all,
    changes: shown.map(asItActs).map(describeChange),
    ...(solved && describeFirings(solved.firings(), changes, days, shown)),
    finalValues: moved.length > 0 ? Object.fromEntries(moved) : undefined,
    outcomes: byName(namesOf(outcomes), Array.from(computed, orNull)),
    published: {},
  };
}

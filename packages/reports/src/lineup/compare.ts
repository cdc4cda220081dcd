import { daysBetween, entry, groupBy, type Locale } from "@wabah/base";
import type { OutcomeDescription, ScenarioResult } from "@wabah/core/workbench";
import { type Difference, differenceOf } from "../words";
import { type Contender, type Input, inputsOf, originOf } from "./inputs";

export interface OutcomeRow extends OutcomeDescription {
  /** One for each contender, and `null` where it has no such outcome. */
  values: (number | null)[];
  differences: (Difference | null)[];
}

export interface InputRow extends Omit<Input, "value"> {
  /** One for each contender, and `null` where it has no such input. */
  values: (number | string | null)[];
}

export interface Comparison {
  /** For each contender, the one from which its differences are taken. */
  baselines: number[];
  outcomes: OutcomeRow[];
  /** Only those that differ. */
  inputs: InputRow[];
}

/** A contender's outcomes with its days counted from the baseline's start, so that they differ as their dates do. */
export function outcomesBeside({ summary, scenario }: Contender, baseline: Contender): ScenarioResult["outcomes"] {
  const lag = summary.start && baseline.summary.start ? daysBetween(baseline.summary.start, summary.start) : 0;
  if (lag === 0) return scenario.outcomes;
  const days = summary.outcomes.flatMap(({ name, kind }) => {
    const day = entry(scenario.outcomes, name);
    return kind === "day" && typeof day === "number" ? [[name, day + lag]] : [];
  });
  return { ...scenario.outcomes, ...Object.fromEntries(days) };
}

export function hasSeveralPlaces(contenders: readonly Pick<Contender, "place">[]): boolean {
  return new Set(contenders.flatMap(({ place }) => place?.toLowerCase() ?? [])).size > 1;
}

/**
 * Places differ in their people and their data, so a difference across them would pass for a scenario's effect. Each has
 * a baseline of its own: its scenario of the same name as the chosen one, or else its first.
 */
function baselinesOf(contenders: readonly Contender[], chosen: number): number[] {
  if (!hasSeveralPlaces(contenders)) return contenders.map(() => chosen);
  const placeOf = (index: number): string => contenders[index].place?.toLowerCase() ?? "";
  const byPlace = groupBy([chosen, ...contenders.keys()], placeOf);
  const isNamesake = (index: number): boolean => contenders[index].scenario.name === contenders[chosen].scenario.name;
  return contenders.map((_, index) => {
    const neighbours = byPlace.get(placeOf(index)) as number[];
    return neighbours.find(isNamesake) ?? neighbours[0];
  });
}

export function compareScenarios(contenders: readonly Contender[], baseline: number, locale: Locale): Comparison {
  const described = groupBy(
    contenders.flatMap(({ summary }) => summary.outcomes),
    ({ name }) => name,
  );
  const baselines = baselinesOf(contenders, baseline);
  const aligned = contenders.map((contender, index) => outcomesBeside(contender, contenders[baselines[index]]));
  const outcomes = [...described.values()].map(([outcome]) => {
    const values = contenders.map(({ scenario }) => entry(scenario.outcomes, outcome.name) ?? null);
    return {
      ...outcome,
      values,
      differences: aligned.map((own, index) => differenceOf(entry(own, outcome.name), values[baselines[index]])),
    };
  });

  const keyOf = ({ kind, name }: Input): string => `${kind} ${name}`;
  const inputs = contenders.map(
    (contender) => new Map(inputsOf(contender, locale).map((input) => [keyOf(input), input])),
  );
  const rows = [
    ...groupBy(
      inputs.flatMap((all) => [...all.values()]),
      keyOf,
    ),
  ].map(([key, [{ kind, name, label }, ...others]]) => ({
    kind,
    name,
    // Two models may use one name for different things.
    label: others.every((other) => other.label === label) ? label : name,
    values: inputs.map((all) => all.get(key)?.value ?? null),
  }));
  // An outcome that only some runs have is plain from its own row. One name with two meanings is not.
  const differs = ({ kind, values }: InputRow): boolean =>
    new Set(values.filter((value) => kind !== "outcome" || value !== null)).size > 1;
  return { baselines, outcomes, inputs: rows.filter(differs) };
}

/** Inputs in which one contender, or every contender of a run, departs from the baseline. */
export interface Departure {
  /** The contender whose values stand for it. */
  index: number;
  wholeRun: boolean;
  inputs: InputRow[];
}

/** What all the scenarios of a run have in common is given once, ahead of what is each one's own. */
export function departuresOf(contenders: readonly Contender[], inputs: readonly InputRow[], baseline = 0): Departure[] {
  const byRun = groupBy([...contenders.keys()], (index) => originOf(contenders[index]));
  const departures = [...byRun.values()].flatMap((indices) => {
    const [first] = indices;
    const isShared = ({ values }: InputRow): boolean =>
      indices.length > 1 && indices.every((index) => values[index] === values[first]);
    const [shared, own] = [inputs.filter(isShared), inputs.filter((row) => !isShared(row))];
    const departure = (index: number, rows: readonly InputRow[]): Departure => ({
      index,
      wholeRun: rows === shared,
      inputs: rows.filter(({ values }) => values[index] !== values[baseline]),
    });
    return [departure(first, shared), ...indices.map((index) => departure(index, own))];
  });
  return departures.filter((departure) => departure.inputs.length > 0);
}

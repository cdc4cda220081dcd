import { addDays, groupBy, labelOf } from "@wabah/base";
import type { OutcomeDescription, Quantiles } from "@wabah/core/workbench";
import type { Column, TableCell } from "../blocks";
import type { Entrant, Lineup } from "../lineup/entrants";
import { originOf } from "../lineup/inputs";

/** In the order of a band's arrays. */
export const QUANTILES: readonly (keyof Quantiles)[] = ["q2.5", "q25", "q50", "q75", "q97.5"];

export function scenarioCell({ label, stroke }: Entrant): TableCell {
  return { kind: "scenario", text: label, stroke };
}

export function dateOf(start: string | undefined, day: number): string | undefined {
  return start && addDays(start, day);
}

/** Each series of each run, with the run's entrants. */
export function* storedSeries({ entrants }: Lineup): Generator<[group: Entrant[], series: string]> {
  for (const group of groupBy(entrants, originOf).values()) {
    for (const { name } of group[0].summary.series) yield [group, name];
  }
}

/** A unit that only repeats the title, as in "Doses, doses", is left out. */
export function outcomeColumn(outcome: OutcomeDescription): Column {
  const title = labelOf(outcome);
  return { title, holds: "numbers", unit: outcome.unit === title.toLowerCase() ? undefined : outcome.unit };
}

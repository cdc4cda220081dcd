import { type Cell, type Choice, cautionsOf, checkedLineup, comparisonJson, type Lineup, runTag } from "@wabah/reports";
import type { FinishedRun } from "@wabah/store";
import { resultText } from "./blocks";
import type { View } from "./output";

export function comparisonView(runs: readonly FinishedRun[], choice: Choice): View {
  return {
    json: () => comparisonJson(checkedLineup(runs, choice)),
    table(locale) {
      const lineup = checkedLineup(runs, choice, locale);
      // The run comes first, so that the rows of one run line up.
      const entrants = lineup.entrants.map((entrant) => ({
        ...entrant,
        label: `${runTag(entrant.run, entrant.place)} · ${locale.term(entrant.scenario.name)}`,
      }));
      return [resultText({ ...lineup, entrants }, { locale, mostRows: Infinity, mostGroups: Infinity }, false)];
    },
    csv: () => rowsOf(checkedLineup(runs, choice)),
    warnings: cautionsOf(runs),
  };
}

function rowsOf({ entrants, outcomes, inputs }: Lineup): Cell[][] {
  const hasPlaces = entrants.some(({ place }) => place !== undefined);
  return [
    ["run", ...(hasPlaces ? ["location"] : []), "scenario", "kind", "name", "value", "difference", "relative"],
    ...entrants.flatMap(({ run, place, scenario }, index) => {
      const own = [run, ...(hasPlaces ? [place] : []), scenario.name];
      return [
        ...outcomes.map(({ name, values, differences }) => {
          const { absolute, relative } = differences[index] ?? {};
          return [...own, "result", name, values[index], absolute, relative];
        }),
        ...inputs.map(({ kind, name, values }) => [...own, kind, name, values[index], null, null]),
      ];
    }),
  ];
}

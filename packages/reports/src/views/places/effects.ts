import { type Locale, NO_VALUE, signed } from "@wabah/base";
import type { OutcomeDescription, ScenarioResult, StudyFindings } from "@wabah/core/workbench";
import { type Block, type Column, headed, joined, noteOf, sectionOf, type TableCell } from "../../blocks";
import { summaryIn } from "../../words";
import { outcomeColumn } from "../cells";
import { coverageNote, type Effect, effectCaveat, effectOn, effectSentence, MOST_SCENARIOS } from "../forecast/effect";
import type { Reader } from "../view";
import { rankingOf } from "./ranking";

const MOST_OUTCOMES = 4;

interface Place extends StudyFindings {
  name: string;
}

/** What each scenario changes in each place of a run with `each`, in the order of its table of places. */
export function placeEffects({ summary }: StudyFindings, { locale, mostGroups, findingsOf }: Reader): Block[] {
  const { t, term } = locale;
  const { ranked } = rankingOf(summary);
  const read = ({ name }: { name: string }): Place[] => {
    const own = findingsOf?.(name);
    return own ? [{ name, scenarios: own.scenarios, summary: summaryIn(own.summary, locale) }] : [];
  };
  const [first] = read(ranked[0]);
  if (!first || first.summary.sweep || (first.scenarios.length < 2 && !first.summary.optima?.length)) return [];
  const outcomes = first.summary.outcomes
    .filter(({ kind, isComparison }) => kind !== "day" && !isComparison)
    .slice(0, MOST_OUTCOMES);
  if (outcomes.length === 0) return [];

  const places = [first, ...ranked.slice(1, mostGroups).flatMap(read)];
  // A place for which "optimise" found no plan lacks that scenario.
  const compared = places.flatMap(({ scenarios }) => scenarios.slice(1));
  const names = [...new Set(compared.map(({ name }) => name))];
  if (names.length === 0) return [];
  const lead = leadOf(places, names[0], outcomes[0], locale);
  // The sentence above the table names a scenario that is the only one.
  const isNamed = names.length > 1 || lead === undefined;
  const rows = places.flatMap((place) =>
    headed(
      { kind: "place", text: place.name, remark: "" },
      names
        .slice(0, MOST_SCENARIOS)
        .map((name) => [
          ...(isNamed ? [term(name)] : []),
          ...outcomes.map((outcome) => effectCell(effectIn(place, name, outcome), locale)),
        ]),
    ),
  );
  const columns: Column[] = [
    { title: summary.each?.column ?? "" },
    ...(isNamed ? [{ title: t("Scenario") }] : []),
    ...outcomes.map(outcomeColumn),
  ];
  const [baseline] = first.scenarios;
  return [
    sectionOf(
      "what-the-scenarios-change",
      t("What the scenarios change"),
      lead !== undefined && { kind: "sentence", text: lead },
      noteOf(
        first.summary.stochastic
          ? t("By chance, each is the mean of the runs, and that of a condition is its chance.")
          : effectCaveat(compared[0], locale),
        places.length < ranked.length &&
          t("The first {part} of {whole} places are listed. An export has them all.", {
            part: places.length,
            whole: ranked.length,
          }),
      ),
      noteOf(
        t("Differences are within each place, from “{name}”.", { name: term(baseline.name) }),
        coverageNote(places, locale),
        names.length > MOST_SCENARIOS && t("The first {part} scenarios are listed.", { part: MOST_SCENARIOS }),
      ),
      { kind: "table", columns, rows },
    ),
  ];
}

function scenarioIn({ scenarios }: Place, name: string): ScenarioResult | undefined {
  return scenarios.find((scenario) => scenario.name === name);
}

/** Runs by chance go by their means, as the median of a rare outbreak's differences is 0. */
function effectIn(place: Place, name: string, outcome: OutcomeDescription): Effect | undefined {
  const { summary, scenarios } = place;
  const scenario = scenarioIn(place, name);
  if (!scenario) return undefined;
  return effectOn(outcome, summary.stochastic ? { ...scenario, differences: undefined } : scenario, scenarios[0]);
}

/** The place where a scenario moves the first outcome furthest, unless another is level with it. */
function leadOf(
  places: readonly Place[],
  name: string,
  outcome: OutcomeDescription,
  locale: Locale,
): string | undefined {
  const { t, term } = locale;
  const sizeOf = (place: Place): number => Math.abs(effectIn(place, name, outcome)?.value ?? 0);
  const most = places.reduce((best, place) => (sizeOf(place) > sizeOf(best) ? place : best));
  if (sizeOf(most) === 0 || places.some((place) => place !== most && sizeOf(place) === sizeOf(most))) return undefined;
  const { summary, scenarios } = most;
  const scenario = scenarioIn(most, name) as ScenarioResult;
  const where = t("Of these places, “{scenario}” has its largest effect in {name}.", {
    scenario: term(scenario.name),
    name: most.name,
  });
  return joined(where, summary.forecast && effectSentence(summary, scenario, scenarios[0], locale));
}

function effectCell(effect: Effect | undefined, { t, number }: Locale): TableCell {
  if (!effect) return NO_VALUE;
  const change = (value: number): string => (value === 0 ? number(0) : signed(value, number(Math.abs(value), 2)));
  const [low, high] = effect.range?.map(change) ?? [];
  return {
    kind: "text",
    text: change(effect.value),
    remark: low === high ? undefined : t("{low} to {high}", { low, high }),
  };
}

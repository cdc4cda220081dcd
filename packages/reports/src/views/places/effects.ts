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
  if (!first || first.summary.sweep || first.scenarios.length < 2) return [];
  const outcomes = first.summary.outcomes
    .filter(({ kind, isComparison }) => kind !== "day" && !isComparison)
    .slice(0, MOST_OUTCOMES);
  if (outcomes.length === 0) return [];

  const places = [first, ...ranked.slice(1, mostGroups).flatMap(read)];
  const lead = leadOf(places, outcomes[0], locale);
  // The sentence above the table names a scenario that is the only one.
  const isNamed = first.scenarios.length > 2 || lead === undefined;
  const rows = places.flatMap((place) =>
    headed(
      { kind: "place", text: place.name, remark: "" },
      place.scenarios
        .slice(1, 1 + MOST_SCENARIOS)
        .map((scenario) => [
          ...(isNamed ? [term(scenario.name)] : []),
          ...outcomes.map((outcome) => effectCell(effectIn(place, scenario, outcome), locale)),
        ]),
    ),
  );
  const columns: Column[] = [
    { title: summary.each?.column ?? "" },
    ...(isNamed ? [{ title: t("Scenario") }] : []),
    ...outcomes.map(outcomeColumn),
  ];
  const [baseline, scenario] = first.scenarios;
  return [
    sectionOf(
      "what-the-scenarios-change",
      t("What the scenarios change"),
      lead !== undefined && { kind: "sentence", text: lead },
      noteOf(
        first.summary.stochastic
          ? t("By chance, each is the mean of the runs, and that of a condition is its chance.")
          : effectCaveat(scenario, locale),
        places.length < ranked.length &&
          t("The first {part} of {whole} places are listed. An export has them all.", {
            part: places.length,
            whole: ranked.length,
          }),
      ),
      noteOf(
        t("Differences are within each place, from “{name}”.", { name: term(baseline.name) }),
        coverageNote(places, locale),
        first.scenarios.length > 1 + MOST_SCENARIOS &&
          t("The first {part} scenarios are listed.", { part: MOST_SCENARIOS }),
      ),
      { kind: "table", columns, rows },
    ),
  ];
}

/** Runs by chance go by their means, as the median of a rare outbreak's differences is 0. */
function effectIn(
  { summary, scenarios }: Place,
  scenario: ScenarioResult,
  outcome: OutcomeDescription,
): Effect | undefined {
  return effectOn(outcome, summary.stochastic ? { ...scenario, differences: undefined } : scenario, scenarios[0]);
}

/** The place where the first scenario moves the first outcome furthest, unless another is level with it. */
function leadOf(places: readonly Place[], outcome: OutcomeDescription, locale: Locale): string | undefined {
  const { t, term } = locale;
  const sizeOf = (place: Place): number =>
    Math.abs((place.scenarios[1] && effectIn(place, place.scenarios[1], outcome)?.value) ?? 0);
  const most = places.reduce((best, place) => (sizeOf(place) > sizeOf(best) ? place : best));
  if (sizeOf(most) === 0 || places.some((place) => place !== most && sizeOf(place) === sizeOf(most))) return undefined;
  const {
    summary,
    scenarios: [baseline, scenario],
  } = most;
  const where = t("Of these places, “{scenario}” has its largest effect in {name}.", {
    scenario: term(scenario.name),
    name: most.name,
  });
  return joined(where, summary.forecast && effectSentence(summary, scenario, baseline, locale));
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

import { entry, inSentence, type Locale, labelOf } from "@wabah/base";
import {
  FORECAST_MODEL,
  type OutcomeDescription,
  type ScenarioResult,
  type StudyFindings,
  type StudySummary,
} from "@wabah/core/workbench";
import { type Block, joined, noteOf, sectionOf } from "../../blocks";
import { withoutNoise } from "../../words/difference";
import { formatDay } from "../../words/figures";

/** A scenario's difference from the baseline: the median and 95% range of the draws, or without draws its one value. */
export interface Effect {
  outcome: OutcomeDescription;
  value: number;
  range?: readonly [low: number, high: number];
}

export const MOST_SCENARIOS = 4;
const MOST_OUTCOMES = 2;

export const isDoses = ({ cost, unit, kind }: OutcomeDescription, { term }: Locale): boolean =>
  cost === "doses" || (kind === "count" && unit === term("doses"));

const isNil = ({ value, range }: Effect): boolean => value === 0 && !range?.some(Boolean);

/** The first and last of the days that a forecast's outcomes cover. */
function daysAfterData({ start, from = 0, days }: StudySummary, locale: Locale): { from: string; to: string } {
  return { from: formatDay(start, from + 1, locale), to: formatDay(start, days, locale) };
}

/** As `final(D)` is: all the dead since the first row, beside totals of the days after the last. */
const isFinalLevel = ({ kind, value }: OutcomeDescription): boolean =>
  kind === "level" && /\bfinal\(/.test(value) && !/\binitial\(/.test(value);

/** Says which days the outcomes of forecasts cover, as those of other runs begin on day 0. */
export function coverageNote(entrants: readonly { summary: StudySummary }[], locale: Locale): string | undefined {
  const { t } = locale;
  const spans = entrants.flatMap(({ summary }) => (summary.forecast ? daysAfterData(summary, locale) : []));
  if (spans.length === 0) return undefined;
  const [first] = spans;
  const isShared =
    spans.length === entrants.length && spans.every(({ from, to }) => from === first.from && to === first.to);
  const span = isShared
    ? t(
        "These cover the days after the data, from {from} to {to}. Past the end of the forecast they are untested.",
        first,
      )
    : t("A forecast's outcomes cover the days after its own data, so these are not over the same days.");
  const levels = entrants.flatMap(({ summary }) => (summary.forecast ? summary.outcomes.filter(isFinalLevel) : []));
  const names = [...new Set(levels.map((outcome) => `“${labelOf(outcome)}”`))].join(", ");
  return joined(
    span,
    names !== "" && t("A value on the last day includes what had built up before them: {names}.", { names }),
  );
}

/** What each scenario of a forecast changes, and the doses that it takes. */
export function effectBlocks({ summary, scenarios: [baseline, ...others] }: StudyFindings, locale: Locale): Block[] {
  const { t } = locale;
  const shown = summary.sweep ? [] : others.slice(0, MOST_SCENARIOS);
  const sentences = shown.flatMap((scenario): Block[] => {
    const text = effectSentence(summary, scenario, baseline, locale);
    return text === undefined ? [] : [{ kind: "sentence", text }];
  });
  if (sentences.length === 0) return [];
  const note = noteOf(effectCaveat(shown[0], locale));
  return [
    { ...sectionOf("what-the-scenarios-change", t("What the scenarios change"), ...sentences, note), manner: "quiet" },
  ];
}

export function effectCaveat({ differences }: ScenarioResult, { t }: Locale): string {
  return joined(
    differences
      ? t("Each figure is the median of the draws, with the range that holds 95% of them.")
      : t("These figures have no range, as the study has no uncertainty."),
    t("They rest on the model's assumptions, such as how well a vaccine works, which the counts cannot test."),
  );
}

export function effectSentence(
  summary: StudySummary,
  scenario: ScenarioResult,
  baseline: ScenarioResult,
  locale: Locale,
): string | undefined {
  const { t, term, number } = locale;
  const effects = summary.outcomes.flatMap((outcome) => effectOn(outcome, scenario, baseline) ?? []);
  const [doses, ...otherDoses] = effects.filter(
    ({ outcome, value }) => isDoses(outcome, locale) && Math.abs(value) >= 1,
  );
  const [first, second] = effects
    .filter(({ outcome }) => outcome.kind !== "day" && !outcome.isComparison && !isDoses(outcome, locale))
    // What is left alone, such as another group's cases, must not crowd out what changes.
    .toSorted((a, b) => Number(isNil(a)) - Number(isNil(b)))
    .slice(0, MOST_OUTCOMES)
    .map((effect) => effectText(effect, locale));
  if (first === undefined) return undefined;
  const facts = {
    ...daysAfterData(summary, locale),
    scenario: scenarioName(summary, scenario, baseline, locale),
    baseline: term(baseline.name),
    effects: second === undefined ? first : t("{first} and {second}", { first, second }),
  };
  // Several counts of doses may overlap, so they cannot be added up.
  if (!doses || otherDoses.length > 0)
    return t("From {from} to {to}, {scenario} gives {effects}, against “{baseline}”.", facts);
  const cost = { ...facts, doses: number(Math.abs(doses.value), 2) };
  return doses.value > 0
    ? t("From {from} to {to}, {scenario} gives {effects}, against “{baseline}”, and takes {doses} more doses.", cost)
    : t("From {from} to {to}, {scenario} gives {effects}, against “{baseline}”, and takes {doses} fewer doses.", cost);
}

/** With its weekly rate, where the bundled model's vaccination runs at another throughout. */
function scenarioName(
  { model, from = 0 }: StudySummary,
  scenario: ScenarioResult,
  baseline: ScenarioResult,
  { t, term, percent }: Locale,
): string {
  const [rate, usual] = [scenario, baseline].map(({ values, finalValues }) => finalValues?.nu ?? values.nu);
  const name = term(scenario.name);
  const isSteady = scenario.changes.every(
    ({ set, day, ...rest }) =>
      !set.nu || (Number(day) <= from && ![rest.until, rest.over, rest.every, rest.for].some(Boolean)),
  );
  return model.name === FORECAST_MODEL && rate !== usual && isSteady
    ? t("“{name}” ({share} of the unprotected each week)", { name, share: percent(7 * rate) })
    : `“${name}”`;
}

export function effectOn(
  outcome: OutcomeDescription,
  scenario: ScenarioResult,
  baseline: ScenarioResult,
): Effect | undefined {
  const { q50: median = null, "q2.5": low, "q97.5": high } = entry(scenario.differences ?? {}, outcome.name) ?? {};
  const [own, usual] = [scenario, baseline].map(({ outcomes }) => entry(outcomes, outcome.name) ?? null);
  const real = (gap: number): number => withoutNoise(gap, usual ?? 0);
  if (median !== null) return { outcome, value: real(median), range: [real(low ?? median), real(high ?? median)] };
  return own === null || usual === null ? undefined : { outcome, value: real(own - usual) };
}

/** "1,200 fewer reported cases (300 to 4,100)". The range is in the same direction, or else says which end is which. */
function effectText({ outcome, value, range }: Effect, { t, number }: Locale): string {
  const size = (amount: number): string => number(Math.abs(amount), 2);
  const facts = { label: inSentence(outcome), size: size(value) };
  const [down, up] =
    outcome.kind === "count"
      ? [t("{size} fewer {label}", facts), t("{size} more {label}", facts)]
      : [t("{label} {size} lower", facts), t("{label} {size} higher", facts)];
  const middle = value < 0 ? down : up;
  if (!range?.some(Boolean)) return value === 0 ? t("no change in {label}", facts) : middle;
  const [low, high] = range.map(size);
  if (range[0] < 0 && range[1] > 0)
    return `${middle} (${t("between a fall of {low} and a rise of {high}", { low, high })})`;
  return `${middle} (${t("{low} to {high}", range[0] < 0 ? { low: high, high: low } : { low, high })})`;
}

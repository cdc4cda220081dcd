import { capitalised, entry, inSentence, type Locale } from "@wabah/base";
import type { OutcomeDescription, ScenarioResult } from "@wabah/core/workbench";
import { type Difference, differenceOf, isNegligible } from "./difference";
import { countShown } from "./figures";

type Scenario = Pick<ScenarioResult, "name" | "outcomes">;

/**
 * Scenarios in a sentence: the one that moves the first amount furthest from the baseline, by how much, and at
 * what cost. It passes no judgement, as it cannot know whether more of an outcome is better.
 */
export function contrastOf(
  outcomes: readonly OutcomeDescription[],
  scenarios: readonly Scenario[],
  baseline: Scenario,
  locale: Locale,
): string {
  const leading = [...benefitsAmong(outcomes), ...outcomes.filter(({ cost }) => cost)];
  const others = scenarios.filter((scenario) => scenario !== baseline);
  for (const lead of leading) {
    const size = (scenario: Scenario): number => Math.abs(changeOf(lead, scenario, baseline)?.absolute ?? 0);
    const furthest = others.reduce((best, scenario) => (size(scenario) > size(best) ? scenario : best), baseline);
    if (furthest !== baseline)
      return `${capitalised(locale.term(furthest.name))}: ${effectsOf(outcomes, furthest, baseline, locale)}`;
  }

  const values = leading.flatMap((outcome) => {
    const value = entry(baseline.outcomes, outcome.name) ?? null;
    return value === null ? [] : [`${inSentence(outcome)} ${locale.number(value)}`];
  });
  if (values.length === 0) return locale.t("No outcome has a value to report");
  return `${capitalised(locale.term(baseline.name))}: ${values.slice(0, 3).join(", ")}`;
}

/**
 * "318,000 fewer deaths, peak 62% lower, with 196 M more doses". It is empty if nothing differs. The outcome `lead`
 * comes first.
 */
export function effectsOf(
  outcomes: readonly OutcomeDescription[],
  scenario: Scenario,
  baseline: Scenario,
  locale: Locale,
  lead?: string,
): string {
  const phrases = (among: readonly OutcomeDescription[], word: typeof phrase): string[] =>
    among
      .toSorted((a, b) => Number(b.name === lead) - Number(a.name === lead))
      .flatMap((outcome) => {
        const difference = changeOf(outcome, scenario, baseline);
        return difference ? [word(outcome, difference, locale)] : [];
      })
      .slice(0, 2);
  const benefits = phrases(benefitsAmong(outcomes), phrase).join(", ");
  const costs = phrases(
    outcomes.filter(({ cost }) => cost),
    costPhrase,
  ).join(", ");
  return benefits && costs ? locale.t("{benefits}, with {costs}", { benefits, costs }) : benefits || costs;
}

/** Amounts and then days. Those worked out from a difference only repeat the others, where there are any. */
function benefitsAmong(outcomes: readonly OutcomeDescription[]): OutcomeDescription[] {
  const benefits = outcomes.filter(({ cost }) => !cost);
  const plain = benefits.filter(({ isComparison }) => !isComparison);
  return (plain.length > 0 ? plain : benefits).sort((a, b) => Number(a.kind === "day") - Number(b.kind === "day"));
}

function changeOf({ name }: OutcomeDescription, scenario: Scenario, baseline: Scenario): Difference | undefined {
  const difference = differenceOf(entry(scenario.outcomes, name), entry(baseline.outcomes, name));
  return difference && !isNegligible(difference) ? difference : undefined;
}

/** A cost is an amount, and never a share.  */
function costPhrase(outcome: OutcomeDescription, { absolute }: Difference, locale: Locale): string {
  const { t, number } = locale;
  const size = number(Math.abs(absolute));
  if (outcome.cost !== "doses") {
    const amount = { label: inSentence(outcome), size: outcome.unit ? `${size} ${outcome.unit}` : size };
    return absolute < 0 ? t("{label} {size} lower", amount) : t("{label} {size} higher", amount);
  }
  const amount = { label: outcome.label ? inSentence(outcome) : t("doses"), size };
  return absolute < 0 ? t("{size} fewer {label}", amount) : t("{size} more {label}", amount);
}

function phrase(
  outcome: OutcomeDescription,
  { absolute, relative }: Difference,
  { t, number, percent }: Locale,
): string {
  const amount = { label: inSentence(outcome), size: number(Math.abs(absolute)), count: countShown(absolute) };
  const isDown = absolute < 0;
  if (outcome.kind === "day")
    return isDown
      ? t("{label} 1 day earlier|{label} {size} days earlier", amount)
      : t("{label} 1 day later|{label} {size} days later", amount);
  if (outcome.kind === "count" && Math.abs(absolute) >= 2)
    return isDown ? t("{size} fewer {label}", amount) : t("{size} more {label}", amount);
  const share = relative === null ? amount : { ...amount, size: percent(relative) };
  return isDown ? t("{label} {size} lower", share) : t("{label} {size} higher", share);
}

import { capitalised, entry, inSentence, type Locale } from "@wabah/base";
import type { Optimum, OutcomeDescription, Plan, StudyFindings, StudySummary } from "@wabah/core/workbench";
import { joined } from "../../blocks";
import { effectsOf, inputInSentence } from "../../words";

const MOST_IN_A_HEADLINE = 3;

/** The outcome that was minimised or maximised, or a stand-in named by the expression. */
export function objectiveOf({ outcomes }: StudySummary, { objective }: Optimum): OutcomeDescription {
  return outcomes.find(({ name }) => name === objective) ?? { name: objective, value: objective, kind: "level" };
}

/** The value of an adjusted input. Those of a whole group are set as one list. */
export function adjusted({ within = {} }: Optimum, { set }: Pick<Plan, "set">): [name: string, value: number][] {
  const names = Object.keys(within);
  const wholeOf = (name: string): string => name.split("[")[0];
  return names.map((name) => {
    const members = names.filter((other) => wholeOf(other) === wholeOf(name));
    return [name, (entry(set, name) as number | undefined) ?? (set[wholeOf(name)] as number[])[members.indexOf(name)]];
  });
}

/** "75+ first, then 70-74, 65-69", or "first-dose rate 0.0312". It leaves out what makes no difference. */
export function planText(summary: StudySummary, optimum: Optimum, plan: Plan, locale: Locale, most = Infinity): string {
  const { t, number } = locale;
  const listed = (items: readonly string[], separator = ", "): string =>
    [...items.slice(0, most), ...(items.length > most ? ["…"] : [])].join(separator);
  if (!plan.order) {
    const values = adjusted(optimum, plan).filter(([name]) => !optimum.ties.includes(name));
    const texts = values.map(([name, value]) => `${inputInSentence(summary, name)} = ${number(value, 4)}`);
    return texts.length > 0 ? listed(texts, "; ") : t("any values in the ranges");
  }
  const [first, ...rest] = plan.order.filter((member) => !optimum.ties.includes(member));
  if (first === undefined) return t("any order");
  if (rest.length === 0) return t("{first} first", { first });
  return t("{first} first, then {rest}", { first, rest: listed(rest, first.includes(",") ? "; " : ", ") });
}

export function bestPlanOf({ set, outcomes, value, order }: Optimum): Plan | undefined {
  return set && outcomes ? { set, outcomes, value, order } : undefined;
}

export function optimumHeadline(
  { summary, scenarios: [baseline] }: StudyFindings,
  optimum: Optimum,
  locale: Locale,
): string {
  const [name, plan] = [capitalised(locale.term(optimum.name)), bestPlanOf(optimum)];
  if (!plan) return `${name}: ${refusalText(optimum, locale)}`;
  const effects = effectsOf(summary.outcomes, { name, ...plan }, baseline, locale, optimum.objective);
  const value = (!effects || isUnnamed(summary, optimum)) && valueText(summary, optimum, plan, locale);
  const text = planText(summary, optimum, plan, locale, MOST_IN_A_HEADLINE - 1);
  return `${name} (${text}): ${[value, effects].filter(Boolean).join("; ")}`;
}

export function answerOf({ summary, scenarios: [baseline] }: StudyFindings, optimum: Optimum, locale: Locale): string {
  const { t, term } = locale;
  const [name, plan] = [capitalised(term(optimum.name)), bestPlanOf(optimum)];
  if (!plan) return `${name}: ${refusalText(optimum, locale)}.`;
  const effects = effectsOf(summary.outcomes, { name, ...plan }, baseline, locale, optimum.objective);
  const [value, isFormula] = [valueText(summary, optimum, plan, locale), isUnnamed(summary, optimum)];
  return joined(
    `${name}: ${planText(summary, optimum, plan, locale)}.`,
    isFormula ? `${value}.` : !effects && `${capitalised(value)}.`,
    effects && t("Against “{baseline}”: {effects}.", { baseline: term(baseline.name), effects }),
  );
}

/** Whether neither the plan's values nor its outcomes show what it was chosen for. */
function isUnnamed({ outcomes }: StudySummary, { objective, within = {} }: Optimum): boolean {
  return !Object.hasOwn(within, objective) && !outcomes.some(({ name }) => name === objective);
}

function valueText(summary: StudySummary, optimum: Optimum, { value }: Plan, { number }: Locale): string {
  const equals = isUnnamed(summary, optimum) ? " =" : "";
  return `${inSentence(objectiveOf(summary, optimum))}${equals} ${number(value)}`;
}

function refusalText({ method, keeping, objective, nearest }: Optimum, { t }: Locale): string {
  if (!nearest || keeping === undefined)
    return t("{objective} has no value for any plan that was tried", { objective });
  return method === "exhaustive"
    ? t("no order keeps {keeping}", { keeping })
    : t("no plan was found that keeps {keeping}", { keeping });
}

/** How it was found, and so how far it is sure to be the best. */
export function methodNote(summary: StudySummary, optimum: Optimum, locale: Locale): string {
  const { t, term, exact } = locale;
  const { tried, starts, keeping, from, ranking, ties, set } = optimum;
  const plan = bestPlanOf(optimum);
  const atEnds = (plan ? adjusted(optimum, plan) : []).flatMap(([name, value]) =>
    optimum.within?.[name].includes(value) && !ties.includes(name) ? inputInSentence(summary, name) : [],
  );
  return joined(
    !starts && t("All {tried} orders were tried.", { tried: exact(tried) }),
    starts && t("This was a search, of {tried} trials.", { tried: exact(tried) }),
    starts && (plan ? t("A better plan cannot be ruled out.") : t("A plan that will do cannot be ruled out.")),
    set !== null &&
      starts &&
      starts.count > 1 &&
      t("{agreeing} of the {count} starts came within 0.1% of the best.", starts),
    set !== null && keeping !== undefined && t("It keeps {keeping}.", { keeping }),
    from !== undefined && t("It builds on the scenario “{name}”.", { name: term(from) }),
    ties.length > 0 &&
      (ranking === undefined
        ? t("Here {names} makes no difference.", {
            names: ties.map((name) => inputInSentence(summary, name)).join(", "),
          })
        : t("Every order of {names} ties, as when doses reach them too late or not at all.", {
            names: ties.join(", "),
          })),
    atEnds.length > 0 && t("At an end of its range: {names}.", { names: atEnds.join(", ") }),
  );
}

/** How often the best plan stays the best when the inputs are drawn. */
export function standingText({ standing, keeping }: Optimum, { t, exact, percent }: Locale): string | undefined {
  if (!standing) return undefined;
  const { draws, rivals, wins, close, holds } = standing;
  return joined(
    t(
      "Against 1 other plan, it still wins in {wins} of {draws} draws.|Against {count} other plans, it still wins in {wins} of {draws} draws.",
      {
        count: rivals,
        wins: percent(wins),
        draws: exact(draws),
      },
    ),
    close > wins && t("It is within 1% of the best in {close}.", { close: percent(close) }),
    keeping !== undefined && t("It keeps its condition in {holds} of them.", { holds: percent(holds) }),
  );
}

import { type Locale, periodName, say } from "@wabah/base";
import { type Answer, type Effect, numberOf, type OpenQuestion, type Reading } from "@wabah/tables";
import { type Names, valueNames } from "../shell/option-labels";
import { rowTimes } from "./row-times";

export function questionText({ option, cause }: OpenQuestion, { t }: Locale): string {
  const texts: Partial<Record<keyof Reading, string>> = {
    sheet: t("Which sheet should be read?"),
    where: cause.code === "several-rows" ? t("A period has several rows. What should be done with them?") : undefined,
    year: t("In which year does the table begin?"),
    dateFormat: t("What comes first in its dates?"),
    dateColumn: t("Which column has the dates to use?"),
    decimal: t("What is its decimal mark?"),
    period: t("How long is each row's period?"),
    weeks: t("On which days do its weeks begin and end?"),
    dated: t("Which day is each row's date?"),
    sum: t("Should the rows be added up?"),
    count: t("This is a list with one row for each case. How should the cases be counted?"),
  };
  return texts[option] ?? t("Which rows should be read?");
}

export function answerText({ option }: OpenQuestion, { set }: Answer, locale: Locale): string {
  const { t } = locale;
  const names: Partial<Record<keyof Reading, Names>> = valueNames(locale);
  if (set.count && set.weeks) return t("by week, {rule}", { rule: names.weeks?.[set.weeks] ?? "" });
  if (set.count) return set.period === "day" ? t("by day") : t("by month");
  if (set.sum) return t("Add them up");
  if (set.by !== undefined) return t("A column for each {column}", { column: set.by });
  return names[option]?.[`${set[option]}`] ?? `${set[option]}`;
}

/** What an answer would do, in a sentence or two. */
export function effectText({ cause }: OpenQuestion, { set, effect }: Answer, locale: Locale): string | undefined {
  const { t, exact } = locale;
  const text = cause.values?.text;
  if (set.decimal && typeof text === "string") {
    // The locale's own thousands mark would raise the same doubt.
    const value = exact(numberOf(text, set.decimal)).replaceAll(exact(1000).charAt(1), "");
    return t("“{text}” is {value}.", { text, value });
  }
  if (!effect) return undefined;
  const { period, daysOf } = rowTimes(effect, locale);
  const { column, value } = effect.first;
  const sentences = [
    effect.assuming.length > 0 && t("With {examples}, for example:", { examples: effect.assuming.join(", ") }),
    `${spanText(effect, locale)}${period && set.sheet !== undefined ? ` (${say(periodName(period), locale)})` : ""}.`,
    set.by !== undefined
      ? t("{count} columns, such as {column}.", { count: effect.columns, column })
      : value === null
        ? t("The first is {days}.", { days: daysOf(0) })
        : t("The first is {days}, with {value} in {column}.", { days: daysOf(0), value: exact(value), column }),
  ];
  return sentences.filter(Boolean).join(" ");
}

export function spanText(effect: Effect, locale: Locale): string {
  const { nameOf } = rowTimes(effect, locale);
  return locale.t("1 row, {first}|{count} rows, {first} to {last}", {
    count: effect.rows,
    first: nameOf(0),
    last: nameOf(1),
  });
}

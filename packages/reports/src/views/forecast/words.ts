import { daysBetween, EPOCH, type Locale, periodLabel, sumOf } from "@wabah/base";
import type { ForecastResult } from "@wabah/core";
import { overallSkill, type PeriodForecast, quantileAt, type TrackRecord } from "@wabah/core/workbench";

/** A chance between this and its complement is no trend to speak of. */
const PROBABLY = 0.7;
/** With fewer forecasts at every horizon, a schedule's skill is mostly luck. */
const LEAST_OWN_RECORD = 4;
const DEATHS = /\b(deaths?|dead|died|mati|kematian|meninggal)\b/;
/** Names of a column that the word "cases" does justice to. "Jumlah" does alone, but may go on to count doses. */
const CASES = /\b(cases?|kasus|casos|penderita|(con|kon)firm\w*|positi\w*)\b|^(count|jumlah|value)$/;
const NO_CASES = /\b(recover\w*|sembuh|active|aktif|tests?|tes)\b/;

/** "About 340 cases next week, 210 to 560; probably rising". */
export function answerOf(forecast: ForecastResult, column: string, locale: Locale): string {
  const { t, number } = locale;
  const [next] = forecast.series[column];
  const [count, low, high] = [0.5, 0.025, 0.975].map((level) => number(quantileAt(next.quantiles, level), 2));
  const [noun, ...others] = [column, ...forecast.columns.filter((other) => other !== column)].map((name) =>
    nounFor(name, quantileAt(next.quantiles, 0.5), locale),
  );
  // Beside another column of cases, such as another age group's, these are not all the cases.
  const what = others.includes(noun) ? `${noun} (${column})` : noun;
  const nextOnes = { week: t("next week"), month: t("next month"), quarter: t("next quarter"), year: t("next year") };
  const unit = forecast.period?.unit ?? "day";
  const date = periodOf(forecast, next, locale);
  // A period that the table has begun is not the next.
  const isNamed = unit === "day" || forecast.incomplete !== undefined;
  const when = isNamed ? (next.from === next.to ? t("on {date}", { date }) : t("in {date}", { date })) : nextOnes[unit];
  const direction = directionOf(forecast.rising[column], locale);
  return t("About {size} {what} {when}, {low} to {high}; {direction}", {
    size: count,
    what,
    when,
    low,
    high,
    direction,
  });
}

/** The reader's own names for counts that had no heading are English, and say nothing. */
export function columnLabel(column: string, { t, term }: Locale): string {
  return column === "value" || column === "count" ? t("the counts") : term(column);
}

function nounFor(column: string, count: number, { t }: Locale): string {
  const words = column
    .replace(/^diff\(|(?<=[a-z])(?=[A-Z])/g, " ")
    .replace(/[^\p{L}]+/gu, " ")
    .trim()
    .toLowerCase();
  if (DEATHS.test(words)) return t("death|deaths", { count });
  return CASES.test(words) && !NO_CASES.test(words) ? t("case|cases", { count }) : `(${column})`;
}

export function isProbablyRising(rising: number | null): boolean {
  return rising !== null && rising > PROBABLY;
}

export function isProbablyFalling(rising: number | null): boolean {
  return rising !== null && rising < 1 - PROBABLY;
}

export function directionOf(rising: number | null, { t }: Locale): string {
  if (isProbablyRising(rising)) return t("probably rising");
  return isProbablyFalling(rising) ? t("probably falling") : t("no clear trend");
}

export function periodOf(
  { period }: Pick<ForecastResult, "period">,
  { from, to, day }: Pick<PeriodForecast, "from" | "to" | "day">,
  locale: Locale,
): string {
  if (from === null || to === null) return locale.t("day {day}", { day });
  return periodLabel(period, { first: daysBetween(EPOCH, from), last: daysBetween(EPOCH, to) }, locale);
}

/** How far to trust it, in a sentence or two. The horizons count alike. */
export function recordOf(track: readonly TrackRecord[], { t, percent }: Locale): string {
  const tested = track.filter(({ forecasts }) => forecasts > 0);
  if (tested.length === 0) return t("The table has no past on which this forecast could be tested.");
  // There is no skill where the last count was never wrong, and nothing can beat that.
  const skill = overallSkill(track) ?? 1;
  const held = sumOf(tested.map(({ cover95 }) => cover95 ?? 1)) / tested.length;
  const facts = { count: tested[0].forecasts, gain: percent(1 - skill), held: percent(held) };
  const verdict =
    skill < 1
      ? t(
          "Tried from 1 earlier row of this table, its error was {gain} less than that of carrying the last count on.|Tried from {count} earlier rows of this table, its error was {gain} less than that of carrying the last count on.",
          facts,
        )
      : t(
          "Tried from 1 earlier row of this table, it did no better than carrying the last count on.|Tried from {count} earlier rows of this table, it did no better than carrying the last count on.",
          facts,
        );
  return `${verdict} ${t("Its 95% range held {held} of the counts.", facts)}`;
}

/** The same for the forecasts that a schedule has made. */
export function ownRecordOf(track: readonly TrackRecord[], { t, percent }: Locale): string {
  const count = sumOf(track.map(({ forecasts }) => forecasts));
  if (count === 0) return t("No count that it has forecast has arrived yet.");
  const inside = Math.round(sumOf(track.map(({ forecasts, cover95 }) => forecasts * (cover95 ?? 0))));
  const held = t(
    "The 95% range held the count in {inside} of its 1 forecast so far.|The 95% range held the count in {inside} of its {count} forecasts so far.",
    { inside, count },
  );
  const tested = track.filter(({ skill, forecasts }) => skill !== null && forecasts >= LEAST_OWN_RECORD);
  if (tested.length === 0) return `${held} ${t("That is too few to judge it by.")}`;
  const skill = sumOf(tested.map((record) => record.skill ?? 0)) / tested.length;
  const verdict =
    skill < 1
      ? t("Its error was {gain} less than that of carrying the last count on.", { gain: percent(1 - skill) })
      : t("It did no better than carrying the last count on.");
  return `${held} ${verdict}`;
}

/** The forecasters that matter, the heaviest first. */
export function weightsOf(weights: ForecastResult["weights"][string], { t, percent }: Locale): string {
  const names: Record<string, string> = {
    trend: t("the recent trend"),
    seasons: t("the seasons of earlier years"),
    level: t("the present level"),
    model: t("the epidemic model"),
    cases: t("the cases that come first"),
  };
  const parts = Object.entries(weights)
    .filter(([, share]) => share >= 0.05)
    .sort(([, a], [, b]) => b - a)
    .map(([name, share]) => `${names[name]} (${percent(Math.round(100 * share) / 100)})`);
  return t("It pools several methods by their records, and rests on {parts}.", { parts: parts.join(", ") });
}

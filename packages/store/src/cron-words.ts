import { type Locale, type Phrase, phrase, say } from "@wabah/base";
import { type CronTimes, secondsOfDay } from "./cron";

const SECONDS_IN = { hour: 3600, minute: 60, second: 1 };
const MOST_LISTED = 6;

type Unit = keyof typeof SECONDS_IN;

/**
 * It words the times that an expression comes to, where cronstrue and its like word the text. The two differ: a step
 * starts again each hour, day or month, so one of 90 minutes fires hourly, and a range may wrap around.
 */
export function cronInWords(times: CronTimes, locale: Locale): string {
  const parts = { times: clockWords(times, locale), days: dayWords(times, locale) };
  if (times.months.length === 12) return say(phrase("timetable/all-year", parts), locale);
  const months = listed(times.months, locale, (month) => nameOf({ month: "long" }, Date.UTC(2024, month - 1), locale));
  return say(phrase("timetable/in-months", { ...parts, months }), locale);
}

function clockWords(times: CronTimes, locale: Locale): Phrase {
  const all = secondsOfDay(times);
  const hasSeconds = times.seconds.some(Boolean);
  const clock = (time: number): string => nameOf({ timeStyle: hasSeconds ? "medium" : "short" }, 1000 * time, locale);
  if (all.length <= MOST_LISTED) return phrase("timetable/at", { times: joined(all.map(clock), locale) });

  const [first, gap] = [all[0], all[1] - all[0]];
  if (all.every((time, index) => time === first + index * gap)) {
    const every = { gap: gapWords(gap), first: clock(first), last: clock(all[all.length - 1]) };
    const isAllDay = first === 0 && gap * all.length === 24 * SECONDS_IN.hour;
    return isAllDay ? phrase("timetable/every", every) : phrase("timetable/every-between", every);
  }

  const fieldWords = (name: Unit, values: readonly number[]): Phrase => {
    const unit = phrase(`timetable/${name}`);
    if (values.length === (name === "hour" ? 24 : 60)) return phrase("timetable/each", { unit });
    return phrase("timetable/some", { unit, count: values.length, numbers: listed(values, locale) });
  };
  const fields = { minutes: fieldWords("minute", times.minutes), hours: fieldWords("hour", times.hours) };
  return hasSeconds
    ? phrase("timetable/at-seconds", { ...fields, seconds: fieldWords("second", times.seconds) })
    : phrase("timetable/at-minutes", fields);
}

function gapWords(seconds: number): Phrase {
  const name = (["hour", "minute"] as const).find((whole) => seconds % SECONDS_IN[whole] === 0) ?? "second";
  const [unit, count] = [phrase(`timetable/${name}`), seconds / SECONDS_IN[name]];
  return count === 1 ? unit : phrase("timetable/several", { count, unit });
}

function dayWords(times: CronTimes, locale: Locale): Phrase {
  const [anyDate, anyWeekday] = [times.dates.length === 31, times.weekdays.length === 7];
  if (times.takesEither ? anyDate || anyWeekday : anyDate && anyWeekday) return phrase("timetable/daily");
  const dates = phrase("timetable/dates", { count: times.dates.length, dates: listed(times.dates, locale) });
  if (anyWeekday) return dates;
  // 2024 began on a Monday.
  const weekdays = listed(times.weekdays, locale, (day) => nameOf({ weekday: "long" }, Date.UTC(2024, 0, day), locale));
  if (anyDate) return phrase("timetable/weekdays", { weekdays });
  return phrase(times.takesEither ? "timetable/either" : "timetable/both", { dates, weekdays });
}

/** "1 to 5, 9 and 10". */
function listed(values: readonly number[], locale: Locale, name: (value: number) => string = String): string {
  const lasts = values.filter((value) => !values.includes(value + 1));
  const firsts = values.filter((value) => !values.includes(value - 1));
  const items = firsts.flatMap((first, index) => {
    const last = lasts[index];
    if (last - first < 2) return [...new Set([first, last])].map(name);
    return say(phrase("timetable/range", { first: name(first), last: name(last) }), locale);
  });
  return joined(items, locale);
}

function joined(items: readonly string[], { tag }: Locale): string {
  return new Intl.ListFormat(tag).format(items);
}

function nameOf(part: Intl.DateTimeFormatOptions, moment: number, { tag }: Locale): string {
  return new Intl.DateTimeFormat(tag, { ...part, timeZone: "UTC" }).format(moment);
}

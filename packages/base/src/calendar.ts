const DAY_MS = 86_400_000;

const DATE_PATTERN = /^\d{4}-\d{2}-\d{2}$/;

/** Whether the text is a day of the calendar, written YYYY-MM-DD. */
export function isDate(text: string): boolean {
  return DATE_PATTERN.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

// A date with no time is parsed as UTC, so the machine's time zone plays no part.
export function daysBetween(start: string, date: string): number {
  return (Date.parse(date) - Date.parse(start)) / DAY_MS;
}

/** The date on which a (possibly fractional) day falls. */
export function addDays(start: string, days: number): string {
  return new Date(Date.parse(start) + Math.floor(days) * DAY_MS).toISOString().split("T")[0];
}

/** Days since 1 January 1970, or NaN if there is no such date. */
export function epochDay(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / DAY_MS : Number.NaN;
}

export const EPOCH = "1970-01-01";

/** In days since 1 January 1970, by UTC. */
export function today(): number {
  return Math.floor(Date.now() / DAY_MS);
}

export function dateOfEpochDay(day: number): string {
  return addDays(EPOCH, day);
}

/** The year, the month from 1 and the day of the month, of a day since 1 January 1970. */
export function calendarDate(day: number): [year: number, month: number, day: number] {
  const date = new Date(day * DAY_MS);
  return [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
}

/** 0 for Sunday, up to 6 for Saturday. */
export function weekdayOf(day: number): number {
  return (((day + 4) % 7) + 7) % 7;
}

/** The same day of another month, or that month's last if it is too short. */
export function addMonths(day: number, months: number): number {
  const [year, month, date] = calendarDate(day);
  return Math.min(Date.UTC(year, month - 1 + months, date), Date.UTC(year, month + months, 0)) / DAY_MS;
}

import { type Complaint, complaint, type Phrase, phrase, toDigits } from "@wabah/base";
import { reduce } from "../../language/expression/evaluate";
import { NUMBERS } from "../../language/expression/primitives";
import { printExpression } from "../../language/expression/print";
import { apply, type Expr, named, namesIn, numeral, TIME } from "../../language/expression/tree";
import { type Change, type DatedChange, type EventChange, isDated } from "../../model/change";
import { indexByName, type Model } from "../../model/model";

/** The most times that one change may start in a solve. */
export const MOST_STARTS = 100_000;

/** An event's days and lengths, for one set of parameters. What it does not have is infinite. */
export interface Calendar {
  day: number;
  every: number;
  lasts: number;
  until: number;
}

/** They read the parameters as the solve is given them, before any change. */
export function calendarOf(event: EventChange, positions: ReadonlyMap<string, number>, base: Float64Array): Calendar {
  const number = (expr: Expr | undefined): number => {
    if (!expr) return Infinity;
    if (expr.kind === "number") return expr.value;
    return reduce(expr, NUMBERS, { name: (name) => base[positions.get(name) as number] });
  };
  return { day: number(event.day), every: number(event.every), lasts: number(event.lasts), until: number(event.until) };
}

/** The day of a round, counted from 0, or infinity if there is no such round. */
export function dayOfRound(calendar: Calendar, round: number): number {
  const due = round === 0 ? calendar.day : dayAfter(calendar, round);
  return snapped(due, calendar.until) < calendar.until ? due : Infinity;
}

/** The day by which a start is over. A round that lasts until a later one ends on that one's very day. */
export function endOf(calendar: Calendar, day: number): number {
  const { every, lasts, until } = calendar;
  const rounds = lasts / every;
  const meetsRound = rounds >= 1 && Number.isInteger(rounds);
  const end = meetsRound ? dayAfter(calendar, Math.round((day - calendar.day) / every) + rounds) : day + lasts;
  return Math.min(end, until);
}

/** Rounded as the times of output are, so that three rounds of 0.7 days come to 2.1. */
function dayAfter({ day, every }: Calendar, rounds: number): number {
  const due = day + rounds * every;
  return Number.isInteger(due) ? due : toDigits(due, 15);
}

/** `end`, for a day that only rounding keeps from it. */
export function snapped(day: number, end: number): number {
  return day < end && day > end * (1 - 1e-14) ? end : day;
}

/** With the key at fault. A length of 0 is sound but for a trigger, which would start again at once. */
export function calendarFault(
  event: EventChange,
  { day, every, lasts, until }: Calendar,
  days: number,
): [key: string, fault: Complaint] | undefined {
  const wrong = (key: string, value: number): [string, Complaint] => [
    key,
    complaint("wrong-value/change-timing", { change: changePhrase(event), key, value }),
  ];
  if (!(day >= 0)) return wrong("day", day);
  const { earliest = 0 } = event;
  if (day < earliest)
    return ["day", complaint("wrong-value/event-in-past", { change: changePhrase(event), day, earliest })];
  if (!(every > 0)) return wrong("every", every);
  if (!(event.when ? lasts > 0 : lasts >= 0)) return wrong("for", lasts);
  if (Number.isNaN(until)) return wrong("until", until);
  if ((Math.min(days, until) - day) / every > MOST_STARTS)
    return ["every", complaint("limit/rounds", { change: changePhrase(event), every, limit: MOST_STARTS })];
  return undefined;
}

/** The days on which it starts, up to and with `last`. None if its calendar has a fault. */
export function roundsOf(event: EventChange, calendar: Calendar, last: number): number[] {
  const days: number[] = [];
  if (calendarFault(event, calendar, last)) return days;
  while (dayOfRound(calendar, days.length) <= last) days.push(dayOfRound(calendar, days.length));
  return days;
}

export function changePhrase(change: Change): Phrase {
  if (change.name !== undefined) return phrase("change/named", { name: change.name });
  if (isDated(change)) return phrase("change/on-day", { day: `${change.day}` });
  if (change.when) return phrase("change/trigger", { when: printExpression(change.when) });
  return phrase(change.every ? "change/rounds" : "change/on-day", { day: printExpression(change.day as Expr) });
}

/** What the changes do to the parameters up to a day, as far as that is known with no solve. */
export function asDated(model: Model, changes: readonly Change[], base: Float64Array, last: number): DatedChange[] {
  if (changes.every(isDated)) return [...changes];
  const positions = indexByName(model.parameters);
  return changes.flatMap((change): DatedChange[] => {
    if (isDated(change)) return [change];
    const [calendar, set] = [calendarOf(change, positions, base), foreseenBy(change, positions)];
    return (set.size > 0 ? roundsOf(change, calendar, last) : []).flatMap((day) => {
      const until = endOf(calendar, day);
      return until > day
        ? { day, until: until < Infinity ? until : undefined, over: change.over, set, path: change.path }
        : [];
    });
  });
}

/** The same for day 0 alone, and for any parameters: an event's values hold only if its day proves to be 0. */
export function openingChanges(model: Model, changes: readonly Change[]): DatedChange[] {
  const positions = indexByName(model.parameters);
  return changes.flatMap((change): DatedChange[] => {
    if (isDated(change)) return change.day <= 0 ? [change] : [];
    const { day, lasts, until, over, path } = change;
    if (!day) return [];
    const isRunning = [lasts, until].flatMap((end) => (end ? apply(">", end, numeral(0)) : []));
    const isOn = apply("and", apply("<=", day, numeral(0)), ...isRunning);
    const entries = [...foreseenBy(change, positions)];
    const set = new Map(entries.map(([name, expr]) => [name, apply("if", isOn, expr, named(name))]));
    return [{ day: 0, over, set, path }];
  });
}

/** Whether only a solve can tell what it does to the parameters. */
export function followsState(model: Model, change: Change): boolean {
  return !isDated(change) && foreseenBy(change, indexByName(model.parameters)).size < change.set.size;
}

function foreseenBy({ when, set }: EventChange, parameters: ReadonlyMap<string, number>): Map<string, Expr> {
  const isForeseen = (expr: Expr): boolean => [...namesIn(expr)].every((name) => name === TIME || parameters.has(name));
  return new Map(when ? [] : [...set].filter(([, expr]) => isForeseen(expr)));
}

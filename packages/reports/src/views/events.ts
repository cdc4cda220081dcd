import type { Locale } from "@wabah/base";
import type { ChangeDescription, FiredEvent } from "@wabah/core/workbench";
import { type Block, type Column, headed, noteOf, sectionOf, type Table, type TableCell } from "../blocks";
import type { Entrant } from "../lineup/entrants";
import { countShown, formatChange, formatTiming } from "../words";
import { dateOf, scenarioCell } from "./cells";
import type { ExportTable, View } from "./view";

/** One solve's events, and what it takes to name them. */
export interface EventRecord {
  changes?: readonly ChangeDescription[];
  events?: readonly FiredEvent[];
  moreEvents?: number;
  start?: string;
}

/** What one change did in one scenario. */
interface Tally {
  entrant: Entrant;
  change: ChangeDescription;
  starts: FiredEvent[];
}

const MOST_STARTS = 60;

const eventTable: ExportTable = {
  name: "events",
  label: ({ t }) => t("events"),
  byChance: "equations",
  header: ["run", "scenario", "change", "name", "day", "date", "until", "moved", "cut"],
  *rows({ entrants }, _, locale) {
    for (const { run, scenario, summary } of entrants) {
      for (const { change, name, day, until, moved, cut = false } of scenario.events ?? []) {
        const text = formatChange(scenario.changes[change], locale);
        yield [run, scenario.name, text, name, day, dateOf(summary.start, shownDay(day)), until, moved, Number(cut)];
      }
    }
  },
};

/** When each round and trigger started and ended, and whom it moved. */
export const eventView: View = {
  place: "body",
  ofLineup({ entrants }, { locale, mostGroups }) {
    const { t } = locale;
    const having = entrants.filter(({ scenario }) => scenario.events);
    const shown = having.slice(0, mostGroups);
    const tallies = shown.map(talliesOf);
    const lead = tallies.flat().find(({ change }) => change.when) ?? tallies.flat()[0];
    if (!lead) return [];
    const table: Table = {
      kind: "table",
      columns: [
        { title: t("Scenario") },
        { title: t("Change"), holds: "prose" },
        { title: t("Times"), holds: "numbers" },
        { title: t("First start") },
        { title: t("Days in force"), holds: "numbers" },
        { title: t("People moved"), holds: "numbers" },
      ],
      rows: shown.flatMap((entrant, index) =>
        headed(
          scenarioCell(entrant),
          tallies[index].map((one) => tallyCells(one, locale)),
        ),
      ),
    };
    const lists = shown.flatMap(({ label, scenario, summary }): Block[] => {
      const blocks = startBlocks({ ...scenario, start: summary.start }, locale);
      return blocks.length > 0 ? [{ kind: "folded", title: t("Each start in “{name}”", { name: label }), blocks }] : [];
    });
    const note = noteOf(
      shown.some(({ scenario }) => scenario.intervals) &&
        t("These are from one solve of the equations with the scenario's own values. Each draw has its own."),
      shown.some(({ scenario }) => scenario.moreEvents) &&
        t("Only the earliest starts of so many are kept and counted."),
      having.length > shown.length &&
        t("The first {part} of {whole} scenarios are listed. An export has them all.", {
          part: shown.length,
          whole: having.length,
        }),
    );
    const sentence = leadText(lead, locale);
    const text = lead.entrant.summary.stochastic ? t("Without chance: {sentence}", { sentence }) : sentence;
    return [
      sectionOf(
        "rounds-and-triggers",
        t("Rounds and triggers"),
        { kind: "sentence", text },
        note,
        withoutBlanks(table),
        ...lists,
      ),
    ];
  },
  tables: [eventTable],
};

/** A row for each start. Nothing if there was none. */
export function startBlocks(
  { changes = [], events = [], moreEvents = 0, start }: EventRecord,
  locale: Locale,
): Block[] {
  const { t } = locale;
  if (events.length === 0) return [];
  const columns: Column[] = [
    { title: t("Change"), holds: "prose" },
    { title: t("Starts") },
    { title: t("Ends") },
    { title: t("People moved"), holds: "numbers" },
  ];
  const rows: Table["rows"] = events
    .slice(0, MOST_STARTS)
    .map(({ change, day, until, moved, cut }) => [
      changes[change].name ?? formatTiming(changes[change], locale),
      dayText(day, start, locale),
      until === undefined ? "" : until === null ? t("still in force") : dayText(until, start, locale),
      movedCell(moved, cut, locale),
    ]);
  const whole = events.length + moreEvents;
  const note = noteOf(
    whole > rows.length && t("The first {part} of {whole} starts are listed.", { part: rows.length, whole }),
  );
  return [withoutBlanks({ kind: "table", columns, rows }), ...(note ? [note] : [])];
}

/** A move has no end, and a restriction moves nobody. */
function withoutBlanks({ kind, columns, rows }: Table): Table {
  const isFilled = columns.map((_, index) => rows.some((row) => row[index] !== ""));
  const kept = <T>(cells: readonly T[]): T[] => cells.filter((_, index) => isFilled[index]);
  return { kind, columns: kept(columns), rows: rows.map((row) => kept(row) as Table["rows"][number]) };
}

/** Those that never started too. A plain change on a numbered day is no event. */
function talliesOf(entrant: Entrant): Tally[] {
  const { changes, events = [] } = entrant.scenario;
  return changes.flatMap((change, index) => {
    const starts = events.filter((event) => event.change === index);
    const isEvent = starts.length > 0 || change.move || change.every || typeof change.day !== "number";
    return isEvent ? { entrant, change, starts } : [];
  });
}

function tallyCells({ entrant: { summary }, change, starts }: Tally, locale: Locale): TableCell[] {
  const moved = change.move && starts.reduce((total, start) => total + (start.moved ?? 0), 0);
  return [
    change.name ?? formatTiming(change, locale),
    { kind: "number", value: starts.length },
    starts.length > 0 ? dayText(starts[0].day, summary.start, locale) : locale.t("never"),
    starts.some(({ until }) => until !== undefined) ? { kind: "number", value: daysInForce(starts, summary.days) } : "",
    movedCell(
      moved,
      starts.some(({ cut }) => cut),
      locale,
    ),
  ];
}

function movedCell(value: number | undefined, isCut: boolean | undefined, { t }: Locale): TableCell {
  return value === undefined ? "" : { kind: "number", value, remark: isCut ? t("fewer than asked") : undefined };
}

function leadText({ entrant: { label, summary }, change, starts }: Tally, locale: Locale): string {
  const { t, number } = locale;
  const facts = { scenario: label, change: change.name ?? formatTiming(change, locale), count: starts.length };
  if (starts.length === 0) return t("In “{scenario}”, the change “{change}” never starts.", facts);
  const first = dayText(starts[0].day, summary.start, locale);
  const opening =
    starts.length === 1
      ? t("In “{scenario}”, the change “{change}” starts once, on {first}.", { ...facts, first })
      : t("In “{scenario}”, the change “{change}” starts {count} times, first on {first}.", { ...facts, first });
  const days = daysInForce(starts, summary.days);
  return days > 0
    ? `${opening} ${t("It is in force for 1 day in all.|It is in force for {days} days in all.", { days: number(days), count: countShown(days) })}`
    : opening;
}

/** Rounds may overlap, and no day counts twice. What is under a millionth of a day is rounding. */
function daysInForce(starts: readonly FiredEvent[], last: number): number {
  let [total, reached] = [0, 0];
  for (const { day, until = day } of starts) {
    total += Math.max(0, (until ?? last) - Math.max(day, reached));
    reached = Math.max(reached, until ?? last);
  }
  return Number(total.toFixed(6));
}

/** Dates go by this too, so that an estimate of day 9.9999 has the date of day 10. */
function shownDay(day: number): number {
  return Number(day.toFixed(2));
}

function dayText(day: number, start: string | undefined, { t, exact, date }: Locale): string {
  const numbered = t("day {day}", { day: exact(shownDay(day)) });
  return start ? `${date(start, shownDay(day))} (${numbered})` : numbered;
}

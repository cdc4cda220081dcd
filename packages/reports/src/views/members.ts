import { entry, groupBy, type Locale, labelOf, titleOf } from "@wabah/base";
import type { MemberResult, OutcomeDescription } from "@wabah/core/workbench";
import { type Block, type Column, type NumberCell, noteOf, type Picker, sectionOf, type Table } from "../blocks";
import type { Entrant } from "../lineup/entrants";
import type { ExportTable, Reader, View } from "./view";

/** More scenarios than this make too wide a table, and too many bars for one member. */
const MOST_SCENARIOS = 8;
const MOST_BARS = 100;
/** A larger table starts folded under its chart. */
const MOST_OPEN_CELLS = 40;

const memberTable: ExportTable = {
  name: "members",
  label: ({ t }) => t("outcomes by member"),
  byChance: "mean of runs",
  header: ["run", "scenario", "group", "member", "people", "outcome", "value", "per100k"],
  *rows({ entrants }) {
    for (const { run, scenario } of entrants) {
      for (const { group, member, people, outcomes, per100k } of scenario.members ?? []) {
        for (const [name, value] of Object.entries(outcomes))
          yield [run, scenario.name, group, member, people, name, value, entry(per100k, name)];
      }
    }
  },
};

/** The outcomes of each member of each group, in full and for each 100,000 of its people. */
export const memberView: View = {
  place: "body",
  ofLineup({ entrants }, reader) {
    const having = entrants.filter(({ scenario }) => scenario.members);
    const groups = groupBy(
      having.flatMap(({ summary }) => summary.members ?? []),
      ({ group }) => group,
    );
    return [...groups].map(([group, [{ people, outcomes: names }]]) => {
      const own = having.filter(({ scenario }) => scenario.members?.some((one) => one.group === group));
      const outcomes = own[0].summary.outcomes.filter(({ name }) => names.includes(name));
      return groupSection(
        { group, people, outcomes, entrants: own.slice(0, MOST_SCENARIOS), whole: own.length },
        reader,
      );
    });
  },
  tables: [memberTable],
};

interface Shown {
  group: string;
  people: readonly string[];
  outcomes: readonly OutcomeDescription[];
  entrants: readonly Entrant[];
  whole: number;
}

function groupSection(shown: Shown, reader: Reader): Block {
  const { locale } = reader;
  const { t, term, number } = locale;
  const { group, people, outcomes, entrants, whole } = shown;
  const members = membersOf(entrants[0], group);
  const isAmount = ({ name }: OutcomeDescription): boolean => Object.hasOwn(members[0].per100k, name);
  const wish = reader.chosen?.(`by-${group}`);
  const outcome = outcomes.find(({ name }) => name === wish) ?? outcomes.find(isAmount) ?? outcomes[0];
  const picker: Picker = {
    name: `by-${group}`,
    label: t("Outcome by {group}", { group: term(group) }),
    value: outcome.name,
    options: outcomes.map((one) => [one.name, labelOf(one)]),
  };
  // One scenario leaves room for all its outcomes.
  const columns =
    entrants.length > 1
      ? entrants.map((entrant) => ({ title: entrant.label, entrant, outcome }))
      : outcomes.map((one) => ({ title: labelOf(one), entrant: entrants[0], outcome: one }));
  const table: Table = {
    kind: "table",
    columns: [
      { title: term(group) },
      { title: t("People"), holds: "numbers" },
      ...columns.map(({ title, outcome: { unit } }): Column => ({ title, holds: "numbers", unit })),
    ],
    rows: members.map(({ member, people: value }) => [
      member,
      { kind: "number", value },
      ...columns.map((column) => cellOf(resultOf(column.entrant, group, member), column.outcome.name, locale)),
    ]),
  };
  const [{ summary, scenario, label }] = entrants;
  const peopleDiffer = entrants.some((one) =>
    members.some(
      ({ member, people: value }) => number(resultOf(one, group, member)?.people ?? value) !== number(value),
    ),
  );
  const hasBars = members.length * entrants.length <= MOST_BARS;
  return sectionOf(
    `outcomes-by-${group}`,
    t("Outcomes by {group}", { group: term(group) }),
    outcomes.length > 1 && reader.chosen && { kind: "pickers", pickers: [picker] },
    leadOf(entrants[0], group, outcome, locale),
    hasBars && barsOf(shown, outcome, isAmount(outcome), locale),
    noteOf(
      entrants.length > 1 && t("The table has “{outcome}”.", { outcome: labelOf(outcome) }),
      t("Each outcome is worked out for that member's people alone, who are those in {names} on the first day.", {
        names: people.join(", "),
      }),
      peopleDiffer &&
        t("The people listed are those of “{name}”. Each rate is for its own scenario's people.", { name: label }),
      entrants.some((one) => membersOf(one, group).some(({ per100k }) => Object.values(per100k).includes(null))) &&
        t("A member has no rate if it starts empty, or if most of its people join it later."),
      outcomes.length < summary.outcomes.length && t("Outcomes that have no meaning for one member are left out."),
      entrants.some((one) => one.summary.stochastic)
        ? t("By chance, each is the mean of the runs, and that of a condition is its chance.")
        : scenario.intervals && t("These come from one solve with the scenario's own values, and have no intervals."),
      whole > entrants.length &&
        t("The first {part} of {whole} scenarios are listed. An export has them all.", {
          part: entrants.length,
          whole,
        }),
    ),
    hasBars && members.length * columns.length > MOST_OPEN_CELLS
      ? { kind: "folded", title: t("The figures of each member"), blocks: [table] }
      : table,
  );
}

function membersOf({ scenario }: Entrant, group: string): MemberResult[] {
  return scenario.members?.filter((one) => one.group === group) ?? [];
}

function resultOf(entrant: Entrant, group: string, member: string): MemberResult | undefined {
  return membersOf(entrant, group).find((one) => one.member === member);
}

function cellOf(result: MemberResult | undefined, name: string, { t, number }: Locale): NumberCell {
  const rate = entry(result?.per100k ?? {}, name) ?? null;
  const remark =
    rate === null
      ? undefined
      : { text: t("{rate} per 100,000", { rate: number(rate) }), short: t("{rate}/100k", { rate: number(rate) }) };
  return { kind: "number", value: entry(result?.outcomes ?? {}, name) ?? null, remark };
}

/** Whom it falls on most heavily, unless it falls on a member that has no rate. */
function leadOf(
  entrant: Entrant,
  group: string,
  outcome: OutcomeDescription,
  { t, number }: Locale,
): Block | undefined {
  const rateOf = ({ per100k }: MemberResult): number => entry(per100k, outcome.name) ?? 0;
  const [first, second] = membersOf(entrant, group).toSorted((a, b) => rateOf(b) - rateOf(a));
  const isUnrated = ({ outcomes, per100k }: MemberResult): boolean =>
    entry(per100k, outcome.name) === null && Boolean(entry(outcomes, outcome.name));
  if (membersOf(entrant, group).some(isUnrated)) return undefined;
  if (!second || rateOf(first) <= 0 || number(rateOf(first)) === number(rateOf(second))) return undefined;
  const values = { name: entrant.label, outcome: labelOf(outcome), member: first.member, rate: number(rateOf(first)) };
  return {
    kind: "sentence",
    text: t("In “{name}”, “{outcome}” is highest for its population in {member}: {rate} per 100,000 people.", values),
  };
}

function barsOf({ group, entrants }: Shown, outcome: OutcomeDescription, isAmount: boolean, { t }: Locale): Block {
  const categories = membersOf(entrants[0], group).map(({ member }) => member);
  const series = entrants.map((entrant) => ({
    label: entrant.label,
    color: entrant.stroke.color,
    values: categories.map(
      (member) =>
        entry(resultOf(entrant, group, member)?.[isAmount ? "per100k" : "outcomes"] ?? {}, outcome.name) ?? null,
    ),
  }));
  const axisTitle = isAmount ? t("per 100,000 people") : titleOf(outcome);
  return { kind: "bars", spec: { title: labelOf(outcome), axisTitle, categories, series } };
}

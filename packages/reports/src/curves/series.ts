import { type Locale, wholeLabel } from "@wabah/base";
import type { SeriesDescription } from "@wabah/core/workbench";
import type { Picker } from "../blocks";

/** The series that a reader has chosen, where a model's groups give each of them parts. */
export interface ChosenSeries {
  /** The wholes, and those that have no groups. */
  available: SeriesDescription[];
  whole: SeriesDescription;
  /** One series, or with `group` one for each of its members. */
  drawn: SeriesDescription[];
  group?: string;
  /** Offers the whole, each of its groups, and each of its parts. */
  picker?: Picker;
}

const SPLIT = "by ";

/** `split` is "by age", or members such as "0-4". It outlasts a change of series, and is passed over where it has no meaning. */
export function chosenSeries(
  all: readonly SeriesDescription[],
  names: readonly (string | undefined)[],
  split: string | undefined,
  { t, term }: Locale,
): ChosenSeries {
  const available = wholesOf(all);
  const [named = available[0]] = names.flatMap(
    (wish) => [...available, ...all].find(({ name }) => name === wish) ?? [],
  );
  const whole = available.find(({ name }) => name === named.of) ?? named;
  const parts = all.filter(({ of }) => of === whole.name);
  if (parts.length === 0) return { available, whole, drawn: [whole] };

  const membersIn = ({ name }: SeriesDescription): string => name.slice(whole.name.length + 1, -1);
  const groups = [...new Set(parts.flatMap(({ group }) => group ?? []))];
  const options: Picker["options"] = [
    ...(all.includes(whole) ? [["all", t("all together")] as const] : []),
    ...groups.map((group) => [SPLIT + group, t("split by {group}", { group: term(group) })] as const),
    ...parts.map((part) => [`[${membersIn(part)}]`, membersIn(part)] as const),
  ];
  const wishes = [split, named.of && `[${membersIn(named)}]`];
  const value = wishes.find((wish) => options.some(([option]) => option === wish)) ?? options[0][0];
  const group = groups.find((one) => SPLIT + one === value);
  const drawn = parts.filter((part) => (group === undefined ? part.name === whole.name + value : part.group === group));
  const picker = { name: "split", label: t("Members"), value, options };
  return { available, whole, drawn: drawn.length > 0 ? drawn : [whole], group, picker };
}

/** A definition with groups has no total, and is listed by its name all the same. */
function wholesOf(all: readonly SeriesDescription[]): SeriesDescription[] {
  const wholes = new Map(all.filter(({ of }) => of === undefined).map((one) => [one.name, one]));
  for (const { of, label, unit, kind } of all) {
    if (of !== undefined && !wholes.has(of))
      wholes.set(of, { name: of, label: label && wholeLabel(label), unit, kind });
  }
  return [...wholes.values()];
}

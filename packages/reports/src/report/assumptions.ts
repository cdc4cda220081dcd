import { boundsOf, entry, groupBy, type Locale, labelOf, toDigits } from "@wabah/base";
import { eachMember } from "@wabah/core/format";
import type { FinishedRun } from "@wabah/store";
import { type Block, joined, type Table } from "../blocks";
import type { Entrant } from "../lineup/entrants";
import { followedIn } from "../lineup/followed";
import { inputsOf } from "../lineup/inputs";
import { formatChange, formatInput } from "../words";

/** All that a run takes for granted, with the values of `entrant`, which is its first scenario in the report. */
export function assumptionsOf(run: FinishedRun, entrant: Entrant, locale: Locale): Block {
  const { t } = locale;
  const { model, source = model.source } = entrant.summary;
  const inputs = inputsOf(entrant, locale).filter(({ value }) => value !== null);
  const formulas: Table = {
    kind: "table",
    columns: [{ title: t("Equations") }, { title: "" }],
    rows: inputs
      .filter(({ kind }) => kind === "equation" || kind === "outcome")
      .map(({ label, value }) => [label, { kind: "code", text: `${value}` }]),
  };
  const settings = inputs.filter(({ kind }) => kind === "study" || kind === "change");
  const facts = [
    ...settings.map(({ label, value }) => [label, formatInput(value, locale)] as const),
    [t("Computed"), run.finishedAt?.toISOString().replace(/T(\d+:\d+).*/, " $1 UTC") ?? ""],
    [t("Study file"), `SHA-256 ${run.studyDocument.slice(0, 16)}`],
    [t("Model file"), `SHA-256 ${run.modelDocument.slice(0, 16)}`],
  ] as const;
  return {
    kind: "folded",
    title: [t("Run {id}", { id: run.id }), run.place, model.title ?? model.name].filter(Boolean).join(" · "),
    blocks: [
      { kind: "sentence", text: joined(model.description, source && t("Source: {source}.", { source })) },
      { kind: "note", text: t("The values are those of “{name}”.", { name: entrant.label }) },
      valuesOf(entrant, locale),
      formulas,
      { kind: "folded", title: t("Provenance"), blocks: [{ kind: "facts", facts: [...facts] }] },
    ],
  };
}

/** A name with more members than this has one row, with the span of its values. The table of inputs has them all. */
const MOST_MEMBERS = 20;

type Row = Record<"name" | "label" | "unit" | "origin", string> & Record<"low" | "high", number>;

function valuesOf({ summary: { model, fit, forecast, from }, scenario }: Entrant, locale: Locale): Table {
  const { t, term, exact } = locale;
  const shown = (value: number): string => exact(toDigits(value, 9));
  const spanText = (low: number, high: number): string =>
    shown(low) === shown(high) ? shown(low) : t("{low} to {high}", { low: shown(low), high: shown(high) });
  const followed = followedIn(scenario);
  // Beside a value goes what would belie it: a change from the first day, or a column that begins later.
  const originOf = (name: string, first: string): string => {
    const own = scenario.changes.filter(
      ({ day, set, span }) => (span ? day !== 0 : day === 0 || day === from) && Object.hasOwn(set, name),
    );
    const changes = own.map((change) =>
      formatChange({ ...change, set: { [name]: change.set[name] }, move: [] }, locale),
    );
    return [first, ...changes].filter(Boolean).join("; ");
  };
  const filtered = new Set(forecast?.drift);
  const items = [
    ...model.parameters.map((item) => ({
      ...item,
      label: labelOf(item),
      usual: item.value,
      isFiltered: filtered.has(item.name),
    })),
    ...model.compartments
      .flatMap((item) => eachMember(model, item))
      .map((item) => ({
        ...item,
        label: forecast
          ? t("{label} at the end of the data", { label: labelOf(item) })
          : t("{label} on day 0", { label: labelOf(item) }),
        usual: Number(item.initial),
        isFiltered: forecast !== undefined,
      })),
  ];
  return {
    kind: "table",
    columns: [
      { title: t("Meaning") },
      { title: t("Symbol") },
      { title: t("Value"), holds: "numbers" },
      { title: t("Unit") },
      { title: t("Origin") },
    ],
    rows: [...groupBy(items, ({ name }) => name.split("[")[0])].flatMap(([whole, members]) => {
      const rows = members
        .map(({ name, label, unit = "", source = "", usual, isFiltered }): Row => {
          const input = followed.get(name);
          if (input) {
            const [low, high] = input.span;
            return { name, label, low, high, unit, origin: t("the data's {column}", { column: input.column }) };
          }
          const value = entry(scenario.values, name) ?? Number.NaN;
          const row = { name, label, low: value, high: value, unit };
          const isSet = Object.hasOwn(scenario.set, name);
          if (fit && entry(fit.parameters, name) && !isSet) return { ...row, origin: term("fitted") };
          if (isFiltered && !isSet) return { ...row, origin: t("estimated by the forecast") };
          const isOwn = isSet || (Number.isFinite(usual) && usual !== value);
          return { ...row, origin: isOwn ? t("set by the study") : source };
        })
        .map((row) => ({ ...row, origin: originOf(row.name, row.origin) }));
      if (rows.length <= MOST_MEMBERS)
        return rows.map((row): Table["rows"][number] => [
          row.label,
          row.name,
          spanText(row.low, row.high),
          row.unit,
          row.origin,
        ]);
      const [low, high] = boundsOf(rows.flatMap((row) => [row.low, row.high]));
      const origins = [...new Set(rows.map(({ origin }) => origin).filter(Boolean))].join("; ");
      const label = t("{name}, {count} values", { name: rows[0].label.replace(/ · .*|\[.*/, ""), count: rows.length });
      return [[label, whole, spanText(low, high), rows[0].unit, origins]];
    }),
  };
}

import { entry, groupBy, type Locale, labelOf } from "@wabah/base";
import { eachMember } from "@wabah/core/format";
import type { FinishedRun } from "@wabah/store";
import { type Block, joined, type Table } from "../blocks";
import type { Entrant } from "../lineup/entrants";
import { inputsOf } from "../lineup/inputs";
import { formatInput } from "../words";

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

type Row = Record<"name" | "label" | "unit" | "origin", string> & { value: number };

function valuesOf({ summary: { model, fit }, scenario }: Entrant, { t, term, exact }: Locale): Table {
  const shown = (value: number): string => exact(Number(value.toPrecision(9)));
  const items = [
    ...model.parameters.map((item) => ({ ...item, label: labelOf(item), usual: item.value })),
    ...model.compartments
      .flatMap((item) => eachMember(model, item))
      .map((item) => ({
        ...item,
        label: t("{label} on day 0", { label: labelOf(item) }),
        usual: Number(item.initial),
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
      const rows = members.map(({ name, label, unit = "", source = "", usual }): Row => {
        const value = entry(scenario.values, name) ?? Number.NaN;
        const isOwn = (Number.isFinite(usual) && usual !== value) || Object.hasOwn(scenario.set, name);
        const origin = fit && entry(fit.parameters, name) ? term("fitted") : isOwn ? t("set by the study") : source;
        return { name, label, value, unit, origin };
      });
      if (rows.length <= MOST_MEMBERS)
        return rows.map((row): Table["rows"][number] => [row.label, row.name, shown(row.value), row.unit, row.origin]);
      const [low, high] = [Math.min, Math.max].map((end) =>
        shown(rows.reduce((a, { value }) => end(a, value), rows[0].value)),
      );
      const origins = [...new Set(rows.map(({ origin }) => origin).filter(Boolean))].join("; ");
      const label = t("{name}, {count} values", { name: rows[0].label.replace(/ · .*|\[.*/, ""), count: rows.length });
      return [[label, whole, low === high ? low : t("{low} to {high}", { low, high }), rows[0].unit, origins]];
    }),
  };
}

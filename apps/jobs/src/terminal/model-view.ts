import { type Locale, labelOf, withTerms } from "@wabah/base";
import { describeModel, type Model, type ModelDescription } from "@wabah/core";
import { listedParameters } from "@wabah/core/workbench";
import { formatChange } from "@wabah/reports/words";
import type { View } from "./output";
import { paragraph, table } from "./table";

export function modelView(model: Model): View {
  const description = describeModel(model);
  const { compartments, parameters } = description;
  return {
    json: () => description,
    table: (locale) => blocksOf(withTerms(description, locale), withTerms(listedParameters(model), locale), locale),
    csv: () => [
      ["kind", "name", "value", "label", "unit", "source"],
      ...compartments.map((c) => ["compartment", c.name, c.initial, c.label, c.unit, c.source]),
      ...parameters.map((p) => ["parameter", p.name, p.value, p.label, p.unit, p.source]),
    ],
    warnings: model.warnings,
  };
}

function blocksOf(
  model: ModelDescription,
  parameters: ReturnType<typeof listedParameters>,
  locale: Locale,
): ReturnType<View["table"]> {
  const { t, term, exact } = locale;
  const {
    name,
    title,
    description,
    source,
    groups = {},
    compartments,
    definitions,
    flows,
    moves = [],
    changes = [],
    outcomes,
  } = model;
  const withGroups = (item: { name: string; by?: readonly string[] }): string =>
    item.by?.length ? `${item.name}[${item.by.join(", ")}]` : item.name;
  return [
    title ? `${name} · ${title}` : name,
    paragraph(description),
    paragraph(source),
    ...Object.entries(groups).map(([group, members]) => paragraph(`${group}: ${members.join(", ")}`)),
    section(
      [t("Compartment"), t("Label"), t("Day 0"), "", t("Source")],
      compartments.map((c) => [
        withGroups(c),
        c.label,
        c.initial,
        c.infected ? t("infected") : "",
        term(c.source ?? ""),
      ]),
    ),
    section(
      [t("Parameter"), t("Label"), t("Value"), t("Unit"), t("Source")],
      parameters.map((p) => [
        withGroups(p),
        p.label,
        [...new Set([p.low, p.high])].map(exact).join(" … "),
        p.unit,
        term(p.source ?? ""),
      ]),
    ),
    section(
      [t("Definition"), t("Label"), t("Value")],
      definitions.map((d) => [withGroups(d), d.label, d.value]),
    ),
    section(
      [t("From"), t("To"), t("Rate"), ""],
      flows.map((f) => [
        f.from ?? t("(birth)"),
        f.to ?? t("(death)"),
        f.rate,
        f.infection ? t("new infections") : f.name,
      ]),
    ),
    section(
      [t("Movement"), t("Rate"), t("Except")],
      moves.map(({ along, between = "", rate, except }) => [
        along ? t("along {group}", { group: along }) : t("between members of {group}", { group: between }),
        rate,
        except?.join(", "),
      ]),
    ),
    section(
      [t("Change"), ""],
      changes.map((change) => [formatChange(change, locale), change.name]),
    ),
    section(
      [t("Outcome"), t("Label"), t("Value")],
      outcomes.map((o) => [o.name, labelOf(o), o.value]),
    ),
  ];
}

function section(header: string[], rows: (string | undefined)[][]): string | false {
  const cells = rows.map((row) => row.map((cell) => cell ?? ""));
  return rows.length > 0 && table(header, cells, "l");
}

import { capitalised, inSentence, type Locale, labelOf, say } from "@wabah/base";
import type { Measure, OutcomeDescription, Sensitivity, StudySummary } from "@wabah/core/workbench";
import { type Block, type Column, noteOf, sectionOf, type Table, type TableCell } from "../../blocks";
import type { Cell } from "../../csv";
import { inputInSentence, inputTitle } from "../../words";
import { chosenOutcome, outcomePickers } from "../outcome-choice";
import type { ExportTable, View } from "../view";
import { sensitivityCharts } from "./charts";
import { type AnyIndex, diagnosisSentence, foundFor, intervalIn, valueIn } from "./findings";

const LEAST_CHANCE = 1e-4;

const indexTable: ExportTable = {
  name: "sensitivity",
  label: ({ t }) => t("sensitivity"),
  header: ["run", "method", "outcome", "input", "measure", "value", "lower", "upper"],
  *rows({ runs }) {
    for (const { id, findings } of runs) {
      const { diagnostics: _, scenario: __, ...methods } = findings.summary.sensitivity ?? {};
      for (const [method, byOutcome] of Object.entries<Record<string, object> | undefined>(methods)) {
        for (const [outcome, byInput] of Object.entries(byOutcome ?? {})) {
          for (const [input, measures] of Object.entries(byInput)) {
            for (const [measure, value] of Object.entries<Cell>(measures)) {
              if (/interval$/i.test(measure)) continue;
              const [lower, upper] = measures[measure === "value" ? "interval" : `${measure}Interval`] ?? [];
              yield [id, method, outcome, input, measure, value, lower, upper];
            }
          }
        }
      }
    }
  },
};

/** Charts of one outcome, and tables of them all. Each method says for itself what there is to show. */
export const sensitivityView: View = {
  place: "lead",
  headline({ summary }, { t, percent, term }) {
    const { sensitivity, outcomes } = summary;
    if (!sensitivity) return undefined;
    for (const outcome of outcomes.filter(({ kind }) => kind !== "day")) {
      for (const { method, indices, diagnosis } of foundFor(sensitivity, outcome.name)) {
        const { shares } = method;
        if (!shares || !diagnosis.converged) continue;
        const total = (input: string): number => valueIn(indices[input], shares.total) ?? 0;
        const [name] = Object.keys(indices).sort((a, b) => total(b) - total(a));
        const alone = valueIn(indices[name], shares.alone) ?? 0;
        if (alone <= 0) continue;
        const label = inputInSentence(summary, name);
        const finding = t("{input} matters most for {outcome}: alone it explains {share} of the variation", {
          input: label === name ? name : capitalised(label),
          outcome: inSentence(outcome),
          share: percent(Math.min(1, alone)),
        });
        const { scenario } = sensitivity;
        return scenario ? t("{finding} in the scenario “{name}”", { finding, name: term(scenario) }) : finding;
      }
    }
    return undefined;
  },
  pickers: ({ summary }, reader) => (summary.sensitivity ? outcomePickers(summary, reader) : []),
  ofRun({ summary }, reader) {
    const { locale } = reader;
    const { t } = locale;
    const { sensitivity, outcomes } = summary;
    const outcome = chosenOutcome(summary, reader);
    if (!sensitivity || !outcome) return [];
    const charts = sensitivityCharts(summary, sensitivity, outcome, locale);
    const blocks = outcomes.flatMap((each) => numbersOf(summary, sensitivity, each, locale));
    const numbers: Block = { kind: "folded", title: t("The figures for every outcome"), blocks };
    const { scenario } = sensitivity;
    const subject = noteOf(scenario && t("These explain the scenario “{name}”.", { name: locale.term(scenario) }));
    return [{ ...sectionOf("sensitivity", t("Sensitivity"), subject, ...charts, numbers), manner: "quiet" }];
  },
  tables: [indexTable],
};

function numbersOf(
  summary: StudySummary,
  sensitivity: Sensitivity,
  outcome: OutcomeDescription,
  locale: Locale,
): Block[] {
  const { t, number } = locale;
  const found = foundFor(sensitivity, outcome.name);
  const listed = found.flatMap(({ method, indices }) =>
    method.measures.flatMap(({ heading, ...measure }) =>
      heading ? { title: say(heading, locale), measure, indices } : [],
    ),
  );
  const titles = [...listed.map(({ title }) => title), t("Alone, low to high")];
  const table: Table = {
    kind: "table",
    columns: [
      { title: labelOf(outcome), holds: "prose" },
      ...titles.map((title): Column => ({ title, holds: "numbers" })),
    ],
    rows: Object.entries(sensitivity.tornado[outcome.name]).map(([input, { low, high }]) => [
      { kind: "text", text: { text: inputTitle(summary, input), short: input } },
      ...listed.map(({ measure, indices }) => cellOf(measure, indices[input], locale)),
      t("{low} to {high}", { low: number(low), high: number(high) }),
    ]),
  };
  const note = noteOf(
    ...found.map(({ method, diagnosis }) => `${method.name}: ${diagnosisSentence(diagnosis, locale)}`),
  );
  return note ? [table, note] : [table];
}

function cellOf({ field, interval, scale }: Measure<AnyIndex>, index: AnyIndex, { number, tag }: Locale): TableCell {
  const [value, ends] = [valueIn(index, field), intervalIn(index, interval)];
  if (value === null || scale === "outcome") return number(value);
  if (scale === "chance") return value < LEAST_CHANCE ? `<${number(LEAST_CHANCE)}` : number(value, 2);
  const fixed = (share: number): string =>
    share.toLocaleString(tag, { minimumFractionDigits: 3, maximumFractionDigits: 3 });
  return { kind: "text", text: fixed(value), remark: ends ? `±${fixed((ends[1] - ends[0]) / 2)}` : undefined };
}

import { inSentence, type Locale, say } from "@wabah/base";
import type { OutcomeDescription, Sensitivity, StudySummary } from "@wabah/core/workbench";
import { type Block, joined } from "../../blocks";
import type { BarSpec } from "../../chart";
import { inputTitle } from "../../words";
import { diagnosisSentence, foundFor, intervalIn, valueIn } from "./findings";

const MOST_BARS = 25;
const COLORS = ["var(--hue-1)", "var(--hue-4)", "var(--hue-5)"];

/** A chart for each method and for the tornado, all with the inputs in one order: those that matter most first. */
export function sensitivityCharts(
  summary: StudySummary,
  sensitivity: Sensitivity,
  outcome: OutcomeDescription,
  locale: Locale,
): Block[] {
  const { t, number } = locale;
  const subject = inSentence(outcome);
  const found = foundFor(sensitivity, outcome.name);
  const bars = sensitivity.tornado[outcome.name];
  const [shares] = found.flatMap(({ method, indices }) => (method.shares ? { ...method.shares, indices } : []));
  const weight = (input: string): number =>
    (shares && valueIn(shares.indices[input], shares.total)) ??
    Math.abs((bars[input].high ?? 0) - (bars[input].low ?? 0));
  const inputs = Object.keys(bars)
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, MOST_BARS);
  const categories = inputs.map((input) => inputTitle(summary, input));
  const chart = (spec: Omit<BarSpec, "categories">, note: string): Block =>
    spec.series[0].values.some((value) => value !== null)
      ? { kind: "bars", spec: { ...spec, categories }, note }
      : { kind: "note", text: note };

  const charts = found.map(({ method, indices, diagnosis }) => {
    const shown = inputs.map((input) => [input, indices[input]] as const);
    const { title, axis, notes } = method.caption(subject, shown);
    const series = method.measures
      .flatMap(({ bar, ...measure }) => (bar ? { bar, ...measure } : []))
      .map(({ bar, field, interval }, place) => ({
        label: say(bar, locale),
        color: COLORS[place % COLORS.length],
        values: shown.map(([, index]) => valueIn(index, field)),
        intervals: interval === undefined ? undefined : shown.map(([, index]) => intervalIn(index, interval)),
      }));
    const note = joined(...notes.map((text) => say(text, locale)), diagnosisSentence(diagnosis, locale));
    return chart({ title: say(title, locale), axisTitle: say(axis, locale), series }, note);
  });

  const moves = (end: "low" | "high"): (number | null)[] =>
    inputs.map((input) => {
      const { baseline, [end]: value } = bars[input];
      return baseline === null || value === null ? null : value - baseline;
    });
  const value = number(bars[inputs[0]].baseline);
  const tornado = chart(
    {
      title: t("One input at a time"),
      axisTitle: sensitivity.scenario
        ? t("Change in {subject} from the scenario's {value}", { subject, value })
        : t("Change in {subject} from the baseline's {value}", { subject, value }),
      series: [
        { label: t("Input low"), color: COLORS[0], values: moves("low") },
        { label: t("Input high"), color: COLORS[1], values: moves("high") },
      ],
    },
    sensitivity.scenario
      ? t("Each input is moved to the 2.5% and 97.5% points of its distribution, with the others as in that scenario.")
      : t("Each input is moved to the 2.5% and 97.5% points of its distribution, with the others as in the baseline."),
  );
  return [...charts, tornado];
}

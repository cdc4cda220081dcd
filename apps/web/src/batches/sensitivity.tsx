import { diagnosisSentence, formatNumber, inSentence } from "@wabah/core/format";
import type { OutcomeDescription, StudySummary } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { BarChart, type BarSeries } from "../chart/bar-chart";
import { parameterLabel } from "../models/parameter-label";

const MOST_BARS = 25;
const [BLUE, ORANGE] = ["var(--hue-1)", "var(--hue-4)"];

export function SensitivityCharts({
  summary,
  outcome,
}: {
  summary: StudySummary;
  outcome: OutcomeDescription;
}): ReactNode {
  if (!summary.sensitivity) return null;
  const { sobol, prcc, morris, tornado, diagnostics } = summary.sensitivity;
  const subject = inSentence(outcome);
  const bars = tornado[outcome.name];
  const swing = (input: string): number =>
    sobol?.[outcome.name][input].total ?? Math.abs((bars[input].high ?? 0) - (bars[input].low ?? 0));
  const inputs = Object.keys(bars)
    .sort((a, b) => swing(b) - swing(a))
    .slice(0, MOST_BARS);
  const categories = inputs.map((input) =>
    parameterLabel([...summary.model.parameters, ...summary.model.compartments], input),
  );

  const chart = <T,>(
    title: string,
    axisTitle: string,
    method: Record<string, Record<string, T>> | undefined,
    seriesOf: (indices: T[]) => BarSeries[],
    ...notes: (string | undefined)[]
  ): ReactNode => {
    const series = method && seriesOf(inputs.map((input) => method[outcome.name][input]));
    if (!series) return null;
    return (
      <>
        {series[0].values.some((value) => value !== null) && (
          <BarChart title={title} axisTitle={axisTitle} categories={categories} series={series} />
        )}
        <p className="note">{notes.filter(Boolean).join(" ")}</p>
      </>
    );
  };
  const verdict = (method: keyof typeof diagnostics): string | undefined =>
    diagnostics[method] && diagnosisSentence(diagnostics[method][outcome.name]);
  const doubtful = inputs.flatMap((input) => {
    const p = prcc?.[outcome.name][input].p ?? 0;
    return p >= 0.05 ? [`${input} (p = ${formatNumber(p, 2)})`] : [];
  });
  const from = (baseline: number | null, value: number | null): number | null =>
    baseline === null || value === null ? null : value - baseline;

  return (
    <section aria-label="Sensitivity">
      {chart(
        `What explains the variation in ${subject}`,
        "Share of the variance (Sobol index)",
        sobol,
        (indices) => [
          {
            label: "Alone (first order)",
            color: BLUE,
            values: indices.map(({ first }) => first),
            intervals: indices.map(({ firstInterval }) => firstInterval),
          },
          {
            label: "With its interactions (total)",
            color: ORANGE,
            values: indices.map(({ total }) => total),
            intervals: indices.map(({ totalInterval }) => totalInterval),
          },
        ],
        "A Sobol index is the share of the outcome's variance that an input accounts for. Whiskers are 95% intervals.",
        verdict("sobol"),
      )}
      {chart(
        `Which way each input moves ${subject}`,
        "Partial rank correlation (PRCC)",
        prcc,
        (indices) => [
          {
            label: "PRCC",
            color: BLUE,
            values: indices.map(({ value }) => value),
            intervals: indices.map(({ interval }) => interval),
          },
        ],
        "PRCC is near 1 or −1 when the outcome steadily rises or falls with an input, once the others are allowed for.",
        doubtful.length > 0 ? `These could be chance: ${doubtful.join(", ")}.` : "Each has p < 0.05.",
        verdict("prcc"),
      )}
      {chart(
        "Morris screening",
        `Change in ${subject} over the input's range`,
        morris,
        (indices) => [
          {
            label: "Typical effect (μ*)",
            color: BLUE,
            values: indices.map(({ muStar }) => muStar),
            intervals: indices.map(({ muStarInterval }) => muStarInterval),
          },
          { label: "Its spread (σ)", color: ORANGE, values: indices.map(({ sigma }) => sigma) },
        ],
        "A large spread means that the effect depends on where the inputs stand.",
        verdict("morris"),
      )}
      {chart(
        "One input at a time",
        `Change in ${subject} from the baseline's ${formatNumber(bars[inputs[0]].baseline)}`,
        tornado,
        (indices) => [
          { label: "Input low", color: BLUE, values: indices.map(({ baseline, low }) => from(baseline, low)) },
          { label: "Input high", color: ORANGE, values: indices.map(({ baseline, high }) => from(baseline, high)) },
        ],
        "Each input is moved to the 2.5% and 97.5% points of its distribution, with the others as in the baseline.",
      )}
    </section>
  );
}

import { entry, type Locale } from "@wabah/base";
import { type FitResult, isOnlyPrior, isSound, type Marginal, type StudySummary } from "@wabah/core/workbench";
import { type Block, noteOf, sectionOf, type Table, type TableCell } from "../../blocks";
import { formatMedian, inputInSentence, inputTitle } from "../../words";
import { MOST_CHARTS } from "../gallery";
import type { View } from "../view";
import { densityCharts, pairCharts, predictionCharts, traceCharts } from "./charts";
import { POSTERIOR_TABLES } from "./tables";

const MOST_IN_SENTENCE = 3;

type Quantiles = Pick<Marginal, "q2.5" | "q50" | "q97.5">;

export const posteriorView: View = {
  place: "appendix",
  headline: ({ summary, scenarios }, locale) => (scenarios.length > 1 ? undefined : answerOf(summary, locale)),
  ofRun({ summary, scenarios }, { locale }) {
    const { t } = locale;
    const { fit, start, warnings } = summary;
    if (!fit?.posterior || !fit.sampling) return [];
    const { posterior, sampling } = fit;
    const marginals = Object.entries(posterior);
    const first = (isDoubtful: (marginal: Marginal) => boolean): [string, Marginal][] =>
      marginals.toSorted((a, b) => Number(isDoubtful(b[1])) - Number(isDoubtful(a[1]))).slice(0, MOST_CHARTS);
    const picture = (title: string, chart: Block, ...codes: string[]): Block =>
      warnings.some(({ code }) => codes.includes(code)) ? chart : { kind: "folded", title, blocks: [chart] };
    const traced = first((marginal) => !isSound(marginal)).map(([name]) => name);
    const joined = marginals
      .filter(([name]) => !entry(fit.parameters, name))
      .map(([name]) => inputInSentence(summary, name));
    return [
      sectionOf(
        "posterior",
        t("Posterior"),
        { kind: "sentence", text: `${answerOf(summary, locale)}.` },
        noteOf(
          t("From {samples} draws in {chains} chains, which weigh the priors against the data.", {
            samples: locale.exact(sampling.samples),
            chains: sampling.chains,
          }),
          joined.length > 0 &&
            t("The data also bears on {inputs}, so that was drawn too, with its distribution as its prior.", {
              inputs: joined.join(", "),
            }),
          scenarios.some(({ intervals }) => intervals)
            ? t("The intervals of the outcomes come from these draws.")
            : t("The outcomes are those of the best fit alone. Add “uncertainty” to the study for their intervals."),
        ),
        marginalTable(summary, fit, locale),
        ...predictionCharts(fit, start, locale),
        picture(
          t("Prior against posterior"),
          densityCharts(summary, first(isOnlyPrior), locale),
          "only-prior",
          "prior-against-data",
        ),
        marginals.length > 1 &&
          picture(t("Pairs of estimates"), pairCharts(summary, sampling, locale), "chains-disagree", "unidentifiable"),
        picture(
          t("Traces of the chains"),
          traceCharts(summary, sampling, traced, locale),
          "chains-disagree",
          "few-effective-draws",
        ),
      ),
    ];
  },
  tables: POSTERIOR_TABLES,
};

function answerOf(summary: StudySummary, locale: Locale): string | undefined {
  const { t } = locale;
  if (!summary.fit?.posterior) return undefined;
  if (summary.warnings.some(({ code }) => code === "chains-disagree"))
    return t("The chains disagree, so the estimates are not settled");
  const estimates = Object.entries(summary.fit.posterior)
    .slice(0, MOST_IN_SENTENCE)
    .map(([name, marginal]) => {
      const estimate = `${inputInSentence(summary, name)} ${formatMedian(marginal, locale)}`;
      return isOnlyPrior(marginal) ? t("{estimate} as assumed", { estimate }) : estimate;
    });
  return t("Given the priors and the data: {estimates}", { estimates: estimates.join(", ") });
}

function quantileCell(quantiles: Quantiles, remark?: string): TableCell {
  return { kind: "number", value: quantiles.q50, interval: [quantiles["q2.5"], quantiles["q97.5"]], remark };
}

function marginalTable(summary: StudySummary, { posterior = {}, series, method }: FitResult, locale: Locale): Table {
  const { t, term, number } = locale;
  const estimates = Object.entries(posterior).map(([name, marginal]): Table["rows"][number] => [
    { kind: "text", text: { text: inputTitle(summary, name), short: name } },
    quantileCell(marginal, isOnlyPrior(marginal) ? t("only its prior") : undefined),
    quantileCell(marginal.prior),
    {
      kind: "verdict",
      text: number(marginal.rhat, 4),
      isGood: isSound({ ...marginal, ess: Infinity, essTail: Infinity }),
    },
    {
      kind: "verdict",
      text: [marginal.ess, marginal.essTail].map((size) => number(Math.round(size), 6)).join(" / "),
      isGood: isSound({ ...marginal, rhat: 1 }),
    },
  ]);
  const scatters = series.flatMap(({ column, predicted }): Table["rows"] => {
    if (!predicted?.scatter) return [];
    const facts = { column: term(column) };
    const title =
      method === "least-squares"
        ? t("Standard deviation of “{column}”", facts)
        : t("Dispersion k of “{column}”", facts);
    return [[title, quantileCell(predicted.scatter), "", "", ""]];
  });
  return {
    kind: "table",
    columns: [
      { title: t("Estimate"), holds: "prose" },
      { title: t("Median (95% interval)"), holds: "numbers" },
      { title: t("Prior"), holds: "numbers", hint: t("Its median and 95% interval before the data.") },
      { title: "R-hat", holds: "numbers", hint: t("How far the chains differ. Up to 1.01 is sound.") },
      {
        title: t("Effective size"),
        holds: "numbers",
        hint: t(
          "How many independent draws these are worth, for the middle and for the ends of the interval. 400 is enough.",
        ),
      },
    ],
    rows: [...estimates, ...scatters],
  };
}

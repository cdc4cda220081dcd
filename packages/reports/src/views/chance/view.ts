import { entry, inSentence, type Locale } from "@wabah/base";
import type { StudyFindings } from "@wabah/core/workbench";
import { joined, noteOf, sectionOf, type Table } from "../../blocks";
import type { Entrant } from "../../lineup/entrants";
import { formatMedian } from "../../words";
import { scenarioCell } from "../cells";
import type { View } from "../view";
import { histogramBlocks, sweepChart } from "./charts";
import { CHANCE_TABLES } from "./tables";
import { isUndercounted, outbreakHeadline, rangeHeadline, ruleNote, wholeOf } from "./words";

/** Whether it takes off, and how large it gets. The intervals of the outcomes are with those of `uncertainty`. */
export const chanceView: View = {
  place: "lead",
  headline({ summary, scenarios }, locale) {
    if (!summary.stochastic) return undefined;
    if (!summary.stochastic.outbreak)
      return scenarios.length > 1 ? undefined : spreadHeadline({ summary, scenarios }, locale);
    const chanced = scenarios.map(({ name, outbreak }, position) => ({
      name,
      outbreak,
      undercounted: isUndercounted(summary, position),
    }));
    return summary.sweep ? rangeHeadline(chanced, locale) : outbreakHeadline(summary, chanced[0], chanced, locale);
  },
  ofLineup({ entrants, runs }, reader) {
    const { locale, mostRows } = reader;
    const { t, exact } = locale;
    const all = entrants.filter(({ summary }) => summary.stochastic);
    if (all.length === 0) return [];
    const shown = all.filter(({ scenario }) => scenario.outbreak).slice(0, mostRows);
    const histograms = histogramBlocks(all, reader);
    if (shown.length === 0)
      return histograms.length > 0
        ? [sectionOf("how-the-runs-are-spread", t("How the runs are spread"), ...histograms)]
        : [];

    const rules = new Set(shown.map(({ summary }) => ruleNote(summary, locale)));
    const counts = new Set(shown.map(({ summary }) => exact(summary.stochastic?.runs ?? 0)));
    // A chance means nothing without its rule, so that is a sentence, which a report's first page keeps.
    const rule = joined(
      ...(rules.size === 1
        ? rules
        : new Set(shown.map(({ run, summary }) => `${t("Run {id}", { id: run })}: ${ruleNote(summary, locale)}`))),
    );
    const note = noteOf(
      t(
        "Each scenario was run {runs} times by chance. More runs would narrow the interval of a chance, but not that of a size.",
        {
          runs: [...counts].join(" / "),
        },
      ),
    );
    const along = runs.length === 1 ? sweepChart(runs[0].findings.scenarios, all[0], locale) : [];
    return [
      sectionOf(
        "will-it-take-off",
        t("Will it take off?"),
        { kind: "sentence", text: rule },
        note,
        ...along,
        outbreakTable(shown, locale),
        ...histograms,
      ),
    ];
  },
  tables: CHANCE_TABLES,
};

function outbreakTable(entrants: readonly Entrant[], { t, percent }: Locale): Table {
  return {
    kind: "table",
    columns: [
      { title: t("Scenario") },
      { title: t("Chance of an outbreak (95% interval)"), holds: "numbers" },
      { title: t("New infections if there is one (95% of them)"), holds: "numbers" },
    ],
    rows: entrants.flatMap((entrant): Table["rows"] => {
      if (!entrant.scenario.outbreak) return [];
      const { chance, lower, upper, size } = entrant.scenario.outbreak;
      const reach = t("{low} to {high}", { low: percent(lower), high: percent(upper) });
      const figure = `${percent(chance)} (${reach})`;
      const interval = [wholeOf(size["q2.5"]), wholeOf(size["q97.5"])] as const;
      return [
        [
          scenarioCell(entrant),
          isUndercounted(entrant.summary, entrant.position)
            ? t("{chance}, may be undercounted", { chance: figure })
            : figure,
          { kind: "number", value: wholeOf(size.q50), interval },
        ],
      ];
    }),
  };
}

/** For a model with no infections to count. */
function spreadHeadline(
  { summary, scenarios: [{ intervals = {} }] }: StudyFindings,
  locale: Locale,
): string | undefined {
  const phrases = summary.outcomes.flatMap((outcome) => {
    const spread = entry(intervals, outcome.name);
    if (typeof spread?.mean !== "number") return [];
    const figure = summary.stochastic?.conditions.includes(outcome.name)
      ? locale.percent(spread.mean)
      : formatMedian(spread, locale);
    return `${inSentence(outcome)} ${figure}`;
  });
  return phrases.length > 0
    ? locale.t("By chance: {outcomes}", { outcomes: phrases.slice(0, 2).join(", ") })
    : undefined;
}

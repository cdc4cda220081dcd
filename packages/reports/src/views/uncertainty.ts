import { entry, type Locale, labelOf, NO_VALUE, orNull, signed } from "@wabah/base";
import type { StudySummary, Summary } from "@wabah/core/workbench";
import { hasBands, readBands } from "@wabah/store";
import { type Column, headed, noteOf, sectionOf } from "../blocks";
import type { Entrant } from "../lineup/entrants";
import { formatMedian, inputInSentence, withoutNoise } from "../words";
import { dateOf, QUANTILES, scenarioCell, storedSeries } from "./cells";
import type { ExportTable, View } from "./view";

const bandTable: ExportTable = {
  name: "bands",
  label: ({ t }) => t("bands"),
  header: ["run", "scenario", "series", "day", "date", ...QUANTILES],
  *rows(lineup, archive) {
    if (!lineup.runs.some(({ result }) => hasBands(archive, result))) return;
    for (const [group, series] of storedSeries(lineup)) {
      for (const { scenario: position, time, quantiles } of readBands(archive, group[0].result, series)) {
        const entrant = group.find((one) => one.position === position);
        if (!entrant) continue;
        for (const [at, day] of time.entries()) {
          const values = quantiles.map((own) => orNull(own[at]));
          yield [entrant.run, entrant.scenario.name, series, day, dateOf(entrant.summary.start, day), ...values];
        }
      }
    }
  },
};

const intervalTable: ExportTable = {
  name: "intervals",
  label: ({ t }) => t("intervals"),
  header: ["run", "scenario", "outcome", "of", "mean", "sd", ...QUANTILES],
  *rows({ entrants }) {
    for (const { run, scenario } of entrants) {
      for (const [of, spreads] of Object.entries({ value: scenario.intervals, difference: scenario.differences })) {
        for (const [name, spread] of Object.entries(spreads ?? {}))
          yield [run, scenario.name, name, of, spread.mean, spread.sd, ...QUANTILES.map((key) => spread[key])];
      }
    }
  },
};

/** The intervals of the outcomes. Bands are drawn with the curves. */
export const uncertaintyView: View = {
  place: "body",
  ofLineup({ entrants }, { locale, mostGroups }) {
    const { t, exact } = locale;
    const all = entrants.filter(({ scenario, summary }) => scenario.intervals && summary.outcomes.length > 0);
    if (all.length === 0) return [];
    const shown = all.slice(0, mostGroups);
    const isPaired = shown.some(({ scenario }) => scenario.differences);
    const isByChance = shown.some(({ summary }) => summary.stochastic);
    const note = noteOf(
      shown.some(({ summary }) => !summary.stochastic) &&
        t(
          "The outcomes above use each input's usual value. These are over the draws: the median, and the range that holds 95% of them.",
        ),
      isByChance && t("These are over the runs by chance: the median, and the range that holds 95% of them."),
      ...new Set(shown.flatMap(({ summary }) => drawingNotes(summary, locale))),
      isPaired && t("A paired difference sets a scenario against the baseline of its own run, draw by draw."),
      shown.some(spansZeroByChance) &&
        t(
          "By chance, paired runs have their own luck once they differ: one may take off while the other dies out. So their range can span zero even where a scenario clearly helps or harms. Judge that by the means under “Outcomes”.",
        ),
      all.length > shown.length && t("The first {part} scenarios are listed.", { part: exact(shown.length) }),
    );
    const titles = [
      t("Median (95% interval)"),
      ...(isPaired ? [t("Paired difference")] : []),
      ...(isByChance ? [t("Without chance")] : []),
    ];
    const columns = [
      { title: t("Scenario") },
      { title: t("Outcome") },
      ...titles.map((title): Column => ({ title, holds: "numbers" })),
    ];
    const rows = shown.flatMap((entrant) => {
      const { intervals = {}, withoutChance = {} } = entrant.scenario;
      return headed(
        scenarioCell(entrant),
        entrant.summary.outcomes.map((outcome) => [
          labelOf(outcome),
          spreadText(entrant.summary, outcome.name, entry(intervals, outcome.name), locale),
          ...(isPaired ? [outcome.isComparison ? NO_VALUE : pairedText(entrant, outcome.name, locale)] : []),
          ...(isByChance ? [locale.number(entry(withoutChance, outcome.name))] : []),
        ]),
      );
    });
    return [sectionOf("uncertainty", t("Uncertainty"), note, { kind: "table", columns, rows })];
  },
  tables: [bandTable, intervalTable],
};

function spansZeroByChance({ summary, scenario }: Entrant): boolean {
  if (!summary.stochastic) return false;
  return Object.entries(scenario.differences ?? {}).some(
    ([outcome, spread]) => !isCondition(summary, outcome) && (spread["q2.5"] ?? 0) < 0 && (spread["q97.5"] ?? 0) > 0,
  );
}

/** How the draws were tied to one another, and to the data. */
function drawingNotes(summary: StudySummary, { t, exact }: Locale): string[] {
  const { correlate = [], refit, stochastic } = summary;
  const nameOf = (name: string): string => inputInSentence(summary, name);
  const pairs = correlate.map(({ inputs: [first, second], rank }) =>
    t("The draws of {first} and {second} have a rank correlation of {rank}.", {
      first: nameOf(first),
      second: nameOf(second),
      rank: exact(rank),
    }),
  );
  if (summary.forecast) {
    pairs.push(
      t(
        "Each draw is made to follow one level of the forecast of the counts. So its Rt and transmission hold the doubt about the coming weeks too, and differ from those under “Rt over time”, which rest on the past alone.",
      ),
    );
  }
  if (stochastic?.draws) {
    const count = Math.min(stochastic.draws, stochastic.runs);
    pairs.push(
      t("The runs take {count} draws of the uncertain inputs in turn, so both kinds of doubt are in them.", { count }),
      t("“Without chance” is one solve of the equations with each input's usual value, and has none of the draws."),
    );
  }
  if (!refit) return pairs;
  const inputs = refit.inputs.map(nameOf).join(", ");
  return [...pairs, t("The fit was repeated for each of {count} draws of {inputs}.", { count: refit.draws, inputs })];
}

/**
 * "71,400 (574 to 396,000)": an outcome's median and 95% interval. A condition's are all 0 or 1, and its mean is what
 * tells.
 */
export function spreadText(
  summary: StudySummary,
  outcome: string,
  spread: Summary | undefined,
  locale: Locale,
): string {
  if (!spread || spread.q50 === null) return NO_VALUE;
  if (!isCondition(summary, outcome) || typeof spread.mean !== "number") return formatMedian(spread, locale);
  const share = locale.percent(spread.mean);
  return summary.stochastic
    ? locale.t("in {share} of the runs", { share })
    : locale.t("in {share} of the draws", { share });
}

function pairedText({ summary, scenario }: Entrant, outcome: string, locale: Locale): string {
  const [spread, own] = [scenario.differences, scenario.intervals].map((spreads) => entry(spreads ?? {}, outcome));
  if (!spread || spread.q50 === null) return NO_VALUE;
  if (!isCondition(summary, outcome) || typeof spread.mean !== "number") {
    const real = (gap: number | null): number | null => gap && withoutNoise(gap, own?.q50 ?? 0);
    return formatMedian(
      { "q2.5": real(spread["q2.5"]), q50: real(spread.q50), "q97.5": real(spread["q97.5"]) },
      locale,
    );
  }
  const points = signed(spread.mean, locale.number(100 * Math.abs(spread.mean), 2));
  return locale.t("{points} percentage points", { points });
}

/** Older stored runs lack `isCondition`, and list their conditions only under `stochastic`. */
function isCondition({ outcomes, stochastic }: StudySummary, outcome: string): boolean {
  return stochastic?.conditions.includes(outcome) ?? outcomes.some((one) => one.name === outcome && one.isCondition);
}

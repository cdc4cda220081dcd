import { byName, LANGUAGES, type Language, type Locale, localeOf } from "@wabah/base";
import type { StudyFindings } from "@wabah/core/workbench";
import type { RunEntry } from "@wabah/store";
import type { Block } from "./blocks";
import { INDONESIAN } from "./indonesian";
import { outcomesBeside } from "./lineup/compare";
import { type Entrant, type Lineup, leadersOf } from "./lineup/entrants";
import { runTag } from "./lineup/inputs";
import { VIEWS } from "./views";
import { isUndercounted, outbreakHeadline, ruleNote } from "./views/chance/words";
import type { Place, Reader } from "./views/view";
import { summaryIn } from "./words";
import { contrastOf } from "./words/contrast";

/**
 * All that the views have to say of some scenarios. With `eachRun` it includes the parts that belong to a run as a whole,
 * which a comparison may do without.
 */
export function blocksOf(lineup: Lineup, reader: Reader, eachRun = true): Record<Place, Block[]> {
  const runs = (eachRun ? leadersOf(lineup) : []).map(({ run, entrant: { summary } }) => ({
    findings: { ...run.findings, summary },
    suffix: lineup.runs.length > 1 ? ` · ${reader.locale.t("Run {id}", { id: runTag(run.id, run.place) })}` : "",
  }));
  const blocksAt = (place: Place): Block[] => {
    const views = VIEWS.filter((view) => view.place === place);
    const offered = views.flatMap((view) => runs.flatMap(({ findings }) => view.pickers?.(findings, reader) ?? []));
    const pickers = [...new Map(offered.map((picker) => [picker.name, picker])).values()];
    const blocks = views.flatMap(({ ofRun, ofLineup }) => [
      ...runs.flatMap(({ findings, suffix }) =>
        (ofRun?.(findings, reader) ?? []).map((block) =>
          "title" in block ? { ...block, title: block.title + suffix } : block,
        ),
      ),
      ...(ofLineup?.(lineup, reader) ?? []),
    ]);
    return pickers.length > 0 ? [{ kind: "pickers", pickers }, ...blocks] : blocks;
  };
  return { lead: blocksAt("lead"), body: blocksAt("body"), appendix: blocksAt("appendix") };
}

/** A run's answer in a sentence, in every language, to be stored with it. */
export function headlinesOf({ summary: stored, scenarios }: StudyFindings): Record<Language, string> {
  const headlines = LANGUAGES.map((language) => {
    const locale = localeOf(language, INDONESIAN);
    const summary = summaryIn(stored, locale);
    const [own] = VIEWS.flatMap((view) => view.headline?.({ summary, scenarios }, locale) ?? []);
    return own ?? contrastOf(summary.outcomes, scenarios, scenarios[0], locale);
  });
  return byName(LANGUAGES, headlines) as Record<Language, string>;
}

export function headlineIn({ headline, translations }: RunEntry, { language }: Locale): string | null {
  return translations?.[language] ?? headline;
}

export function lineupHeadline({ entrants, outcomes, baseline }: Lineup, locale: Locale): string {
  const countOf = (keyOf: (entrant: Entrant) => string | undefined): number =>
    new Set(entrants.flatMap((entrant) => keyOf(entrant) ?? [])).size;
  const models = countOf(({ summary }) => summary.model.name);
  const places = countOf(({ place }) => place?.toLowerCase());
  const forecasts = countOf(({ summary }) => summary.forecast && summary.data?.digest);
  const named = entrants.map((entrant) => ({
    name: entrant.label,
    outcomes: outcomesBeside(entrant, entrants[baseline]),
  }));
  const chanced = entrants.map(({ label, scenario, summary, position }) => ({
    name: label,
    outbreak: scenario.outbreak,
    undercounted: isUndercounted(summary, position),
  }));
  const { summary } = entrants[baseline];
  if (
    places <= 1 &&
    chanced.every(({ outbreak }) => outbreak) &&
    new Set(entrants.map((one) => ruleNote(one.summary, locale))).size === 1
  )
    return outbreakHeadline(summary, chanced[baseline], chanced, locale) as string;
  if (models > 1) return locale.t("{count} models side by side", { count: models });
  // A contrast would credit a scenario with what comes of another place's people, or of other counts.
  if (places > 1) return locale.t("{count} places side by side", { count: places });
  if (forecasts > 1) return locale.t("Forecasts from {count} sets of counts, side by side", { count: forecasts });
  return contrastOf(outcomes, named, named[baseline], locale);
}

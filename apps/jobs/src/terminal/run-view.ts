import { entry, type Locale, type Warning, worded } from "@wabah/base";
import { type Cell, entrantsOf, headlineIn, lineUp, placeFindings } from "@wabah/reports";
import { formatData, statusWord } from "@wabah/reports/words";
import { type Archive, type FinishedRun, hasResult, placesOf, type Run, runJsonWithPlaces } from "@wabah/store";
import { resultText } from "./blocks";
import type { View } from "./output";
import { paragraph } from "./table";

const MOST_ROWS = 60;
const MOST_GROUPS = 20;

/** `cautions` are warnings about the run that are no part of its result. */
export function runView(archive: Archive, run: Run, cautions: readonly Warning[] = []): View {
  const { findings } = run;
  return {
    json: () => runJsonWithPlaces(archive, run),
    table(locale) {
      const { t, term } = locale;
      return [
        [t("Run {id}", { id: run.id }), term(run.title ?? run.study), run.place, statusWord(run.status, locale)]
          .filter(Boolean)
          .join(" · "),
        run.headline && `${headlineIn(run, locale)}.`,
        run.note && `${t("Note")}: ${run.note}`,
        run.error && paragraph(worded(run.error, locale).message),
        findings?.summary.data && `${t("Data")}: ${formatData(findings.summary, locale)}.`,
        hasResult(run) && findingsText(archive, run, locale),
        findings?.summary.each && t('"wabah runs show {id} --place NAME" shows one place in full.', { id: run.id }),
      ];
    },
    csv: () =>
      hasResult(run)
        ? outcomeRows(archive, run)
        : [
            ["run", "study", "status"],
            [run.id, run.study, run.status],
          ],
    warnings: [...cautions, ...(findings?.summary.warnings ?? [])],
  };
}

function findingsText(archive: Archive, run: FinishedRun, locale: Locale): string {
  const all = entrantsOf([run], locale);
  // Only a sweep is cut short here, so that no scenario's published figures are left out.
  const listed = run.findings.summary.sweep ? all.slice(0, MOST_ROWS) : all;
  return resultText(
    { ...lineUp([run], listed, {}, locale), whole: all.length },
    { locale, findingsOf: placeFindings(archive, [run]), mostRows: MOST_ROWS, mostGroups: MOST_GROUPS },
    true,
  );
}

function outcomeRows(archive: Archive, run: FinishedRun): Cell[][] {
  const { each, outcomes: described } = run.findings.summary;
  const names = described.map(({ name }) => name);
  const rowsOf = ({ findings }: Run, keys: Cell[]): Cell[][] =>
    findings?.scenarios.map(({ name, outcomes }) => [...keys, name, ...names.map((key) => entry(outcomes, key))]) ?? [];
  if (!each) return [["run", "scenario", ...names], ...rowsOf(run, [run.id])];
  const rows = Array.from(placesOf(archive, run), (place) => rowsOf(place, [run.id, place.place]));
  return [["run", "location", "scenario", ...names], ...rows.flat()];
}

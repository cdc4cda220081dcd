import { ENGLISH, type Locale, worded } from "@wabah/base";
import type { Archive } from "@wabah/store";
import type { Cell } from "./csv";
import { type Choice, type Lineup, partOf } from "./lineup/entrants";
import { placeLineups } from "./places";
import { VIEWS } from "./views";
import type { ExportTable } from "./views/view";
import type { Sheet } from "./workbook";

const warningTable: ExportTable = {
  name: "warnings",
  label: ({ t }) => t("warnings"),
  header: ["run", "code", "message"],
  rows: ({ runs }, _, locale) =>
    runs.flatMap(({ id, findings }) =>
      findings.summary.warnings.map((warning) => [id, warning.code, worded(warning, locale).message]),
    ),
};

/** A workbook's first sheets keep this order, on which a program may rely. Any other follows them. */
const FIRST = ["outcomes", "curves", "bands", "inputs", "estimates", "residuals", "targets", "sensitivity", "warnings"];

const rankOf = ({ name }: ExportTable): number => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

export const TABLES = [...VIEWS.flatMap(({ tables = [] }) => tables), warningTable].sort(
  (a, b) => rankOf(a) - rankOf(b),
);

export const TABLE_NAMES = TABLES.map(({ name }) => name);

/** The tables that have a row for these scenarios. The first of a run's places stands for them all. */
export function filledTables(archive: Archive, lineup: Lineup, locale: Locale): { name: string; label: string }[] {
  const lineups = [lineup, placeLineups(archive, lineup.runs, {}, locale).next().value ?? []].flat();
  const isFilled = ({ rows }: ExportTable): boolean =>
    lineups.some((one) => !rows(one, archive, locale)[Symbol.iterator]().next().done);
  return TABLES.filter(isFilled).map(({ name, label }) => ({ name, label: label(locale) }));
}

/** Beside a run by chance, a table gains `source`, so that no solve of the equations passes for the runs. */
function withSource(table: ExportTable, archive: Archive, { runs }: Lineup): ExportTable {
  const { header, rows, byChance } = table;
  if (!byChance) return table;
  const isByChance = (run: Lineup["runs"][number]): boolean => {
    const [own] = placeLineups(archive, [run], {}, ENGLISH).next().value?.runs ?? [run];
    return own.findings.summary.stochastic !== undefined;
  };
  const ids = new Set<Cell>(runs.filter(isByChance).map(({ id }) => id));
  if (ids.size === 0) return table;
  return {
    ...table,
    header: [...header, "source"],
    *rows(...given) {
      for (const row of rows(...given)) yield [...row, ids.has(row[0]) ? byChance : "equations"];
    },
  };
}

/**
 * With `each`, the rows of every place follow the run's own. There, and where several places of one run are compared, a
 * table that has no `location` gains one, after `run`.
 */
export function sheetOf(table: ExportTable, archive: Archive, lineup: Lineup, choice: Choice, locale: Locale): Sheet {
  const { name, header, rows } = withSource(table, archive, lineup);
  const sharesRuns = new Set(lineup.runs.map(({ id }) => id)).size < lineup.runs.length;
  if (!sharesRuns && !lineup.runs.some(({ findings }) => findings.summary.each))
    return { name, header, rows: rows(lineup, archive, locale) };
  const located = <T extends Cell>(cells: T[], location: T): T[] =>
    header.includes("location") ? cells : cells.toSpliced(1, 0, location);
  function* everyRow(): Generator<Cell[]> {
    for (const run of lineup.runs) {
      for (const row of rows(partOf(lineup, run), archive, locale)) yield located(row, run.place ?? null);
    }
    for (const own of placeLineups(archive, lineup.runs, choice, ENGLISH)) {
      for (const row of rows(own, archive, locale)) yield located(row, own.runs[0].place);
    }
  }
  return { name, header: located([...header], "location"), rows: everyRow() };
}

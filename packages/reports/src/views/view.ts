import type { Locale, Period, Span } from "@wabah/base";
import type { StudyFindings, StudySummary } from "@wabah/core/workbench";
import type { Archive } from "@wabah/store";
import type { Block, Picker } from "../blocks";
import type { Cell } from "../csv";
import type { Lineup } from "../lineup/entrants";

/** Whom a result is put into words for. */
export interface Reader {
  locale: Locale;
  /** What they chose in the picker of this name. */
  chosen?(name: string): string | undefined;
  /** The result of one place, for a run with `each`. */
  findingsOf?(place: string): StudyFindings | undefined;
  /** The most scenarios to list in a table where each has one row, and in one where each has several. */
  mostRows: number;
  mostGroups: number;
}

/** Beside the curves, which every result has: ahead of them, just after them, or at the end. */
export type Place = "lead" | "body" | "appendix";

/**
 * One part of a result in words, tables and charts. Each member gives nothing for a run that lacks this part. Findings
 * arrive with their labels in the reader's language.
 */
export interface View {
  place: Place;
  /** The run's answer in a sentence, if this part can give it. */
  headline?(findings: StudyFindings, locale: Locale): string | undefined;
  /** Views that name the same picker share it. */
  pickers?(findings: StudyFindings, reader: Reader): Picker[];
  /** For a part that belongs to one run as a whole. */
  ofRun?(findings: StudyFindings, reader: Reader): Block[];
  /** For a part that sets scenarios side by side, of one run or several. */
  ofLineup?(lineup: Lineup, reader: Reader): Block[];
  /** Data to draw with the curves of a series, and for counts by period the days that each covers. */
  observed?(
    summary: StudySummary,
    series: string,
  ): { days: number[]; values: number[]; period?: Period; spans?: Span[] }[];
  /** Marks to draw across the curves, and what to say of them. */
  guides?(summary: StudySummary, locale: Locale): { marks: { x: number; label: string }[]; note: string } | undefined;
  tables?: readonly ExportTable[];
}

/** A tidy table: one row for each number, with the keys that say what it is. Its keys are English, for programs. */
export interface ExportTable {
  name: string;
  label(locale: Locale): string;
  header: readonly string[];
  /** What its numbers are in a run by chance, where that could be mistaken. Each of its rows begins with its run. */
  byChance?: "equations" | "mean of runs";
  rows(lineup: Lineup, archive: Archive, locale: Locale): Iterable<Cell[]>;
}

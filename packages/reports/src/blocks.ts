import type { Locale } from "@wabah/base";
import type { BarSpec, ChartSpec, HeatMapSpec, Stroke } from "./chart";
import { formatEstimate } from "./words";

/**
 * All that a view of a result may consist of: plain data, already in the reader's language. The page, the report and the
 * terminal each draw every kind, or as much of it as they can.
 */
export type Block =
  | { kind: "sentence" | "note"; text: string }
  | { kind: "facts"; facts: (readonly [term: string, value: string])[] }
  | Table
  | Chart
  /** Only a page has these. Elsewhere the first option stands. */
  | { kind: "pickers"; pickers: Picker[] }
  /** Side by side, where there is room. */
  | { kind: "row"; blocks: Block[] }
  /** What few readers need. A page shows it on request, and the others at once. */
  | { kind: "folded"; title: string; blocks: Block[] }
  /**
   * Its anchor names it in a page's address, in every language alike. A page hides the title of a quiet one, whose charts
   * say what it is, and all but the title of a folded one.
   */
  | { kind: "section"; anchor: string; title: string; manner?: "quiet" | "folded"; blocks: Block[] };

/** Its note says how to read it, and is left out where the chart is. */
export type Chart = { note?: string } & (
  | { kind: "lines"; spec: ChartSpec; height: number }
  | { kind: "bars"; spec: BarSpec }
  | { kind: "heat-map"; spec: HeatMapSpec }
);

/** A choice that lives in the page's address, under `name`. */
export interface Picker {
  name: string;
  label: string;
  value: string;
  options: (readonly [value: string, label: string])[];
}

export interface Table {
  kind: "table";
  columns: Column[];
  /** The first cell heads its row. Where it is `null`, the head above goes on. */
  rows: [head: TableCell | null, ...cells: TableCell[]][];
}

export interface Column {
  title: string;
  /** Text by default. Prose may wrap, and notes are long enough to be footnotes where they cannot. */
  holds?: "numbers" | "prose" | "notes";
  unit?: string;
  /** What its figures are, for a reader who asks. */
  hint?: string;
  isAside?: boolean;
}

/** `short` stands in for `text` in a terminal. */
export type Words = string | { text: string; short: string };

export type TableCell =
  | string
  /** An aside follows on the same line, where there is room. A remark has a line or a column of its own. */
  | { kind: "text"; text: Words; aside?: string; remark?: Words }
  | NumberCell
  | { kind: "scenario"; text: string; stroke: Stroke }
  | { kind: "verdict"; text: string; isGood: boolean }
  | { kind: "code"; text: string }
  /** The name of one of a run's places. On a page it leads to that place's result. */
  | { kind: "place"; text: string; remark: string }
  | Sketch;

/** A chart as small as a word, with no axes: evenly spaced values, and any forecast that follows them. */
export interface Sketch {
  kind: "sketch";
  values: readonly (number | null)[];
  ahead: readonly (readonly [low: number, middle: number, high: number])[];
}

export interface NumberCell {
  kind: "number";
  value: number | null;
  interval?: readonly [lower: number | null, upper: number | null];
  /** For an estimate or a check, which calls for more digits than a projection. */
  isFine?: boolean;
  aside?: string;
  remark?: Words;
}

/** `digits` are those of a usual number and of a fine one. */
export function numberText({ value, interval, isFine }: NumberCell, locale: Locale, digits = [3, 4]): string {
  const count = digits[isFine ? 1 : 0];
  if (!interval || value === null) return locale.number(value, count);
  return formatEstimate({ value, lower: interval[0], upper: interval[1] }, count, locale);
}

export function inFull(words: Words): string {
  return typeof words === "string" ? words : words.text;
}

/** How many rows the head of this one covers. */
export function rowSpanAt(rows: Table["rows"], index: number): number {
  let span = 1;
  while (rows[index + span]?.[0] === null) span++;
  return span;
}

/** Rows under one head. */
export function headed(head: TableCell, rows: readonly TableCell[][]): Table["rows"] {
  return rows.map((cells, index) => [index === 0 ? head : null, ...cells]);
}

type Maybe<T> = T | false | undefined;

/** Those of the sentences that apply, as one text. */
export function joined(...sentences: Maybe<string>[]): string {
  return sentences.filter(Boolean).join(" ");
}

export function noteOf(...sentences: Maybe<string>[]): Block | false {
  const text = joined(...sentences);
  return text !== "" && { kind: "note", text };
}

/** With those of the blocks that apply. */
export function sectionOf(
  anchor: string,
  title: string,
  ...blocks: Maybe<Block>[]
): Extract<Block, { kind: "section" }> {
  return { kind: "section", anchor, title, blocks: blocks.flatMap((block) => block || []) };
}

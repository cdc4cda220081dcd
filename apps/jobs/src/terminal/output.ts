import { type Locale, type Warning, worded } from "@wabah/base";
import { type Cell, inParts, jsonPieces, toCsv } from "@wabah/reports";

/** The last two are for "runs export" alone. */
export const FORMATS = ["table", "json", "csv", "xlsx", "html"] as const;
export type Format = (typeof FORMATS)[number];

export const Exit = { done: 0, failed: 1, wrongInput: 2, interrupted: 130 } as const;

/** One result in each of the formats. */
export interface View {
  json(): object;
  /** Paragraphs and tables. Those that are absent are skipped. */
  table(locale: Locale): (string | false | null | undefined)[];
  /** Rows, the header first. */
  csv(): Cell[][];
  warnings?: readonly Warning[];
}

export function print(view: View, format: Format, locale: Locale): void {
  const warnings = view.warnings ?? [];
  if (format === "json") printJson({ ...view.json(), warnings });
  else if (format === "csv") process.stdout.write(toCsv(view.csv()));
  else process.stdout.write(`${printable(view.table(locale).filter(Boolean).join("\n\n"))}\n`);
  noteWarnings(warnings, locale);
}

function printJson(value: object): void {
  for (const part of inParts(jsonPieces(value))) process.stdout.write(part);
  process.stdout.write("\n");
}

/** Progress, warnings and errors go to standard error. */
export function note(message: string): void {
  process.stderr.write(`${printable(message)}\n`);
}

/** A line of a long-running process, with its time. */
export function log(message: string): void {
  note(`${new Date().toISOString()} ${message.trimEnd()}`);
}

export function noteWarnings(warnings: readonly Warning[], locale: Locale): void {
  for (const { code, message } of warnings.map((warning) => worded(warning, locale))) {
    note(locale.t("Warning ({code}): {message}", { code, message }));
  }
}

/** Waits for a slow reader, and stops for one that has gone. */
export async function writeOut(parts: Iterable<string | Uint8Array>): Promise<void> {
  for (const part of parts) {
    if (await new Promise((resolve) => process.stdout.write(part, resolve))) return;
  }
}

/** Users' text must not reach the terminal as control sequences. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\ufffd");
}

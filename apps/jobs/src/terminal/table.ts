/** Aligned columns under a header. `alignment` has an "l" or "r" for each column, and its last letter repeats. */
export function table(header: readonly string[], rows: readonly (readonly string[])[], alignment = "lr"): string {
  const lines = [header, ...rows].map((row) => header.map((_, column) => (row[column] ?? "").replace(/\s+/g, " ")));
  const widths = header.map((_, column) => lines.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const render = (row: readonly string[]): string =>
    row
      .map((cell, column) =>
        (alignment[column] ?? alignment.at(-1)) === "l" ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
      )
      .join("  ")
      .trimEnd();
  const rule = widths.map((width, column) => (header[column] ? "─" : " ").repeat(width));
  return [lines[0], rule, ...lines.slice(1)].map(render).join("\n");
}

/** Breaks prose into lines that are comfortable to read. */
export function paragraph(text: string | undefined): string | undefined {
  return text?.replace(/(?=.{101})(.{1,100}) /g, "$1\n");
}

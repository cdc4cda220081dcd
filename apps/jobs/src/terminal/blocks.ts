import type { Locale } from "@wabah/base";
import {
  type Block,
  blocksOf,
  type Lineup,
  numberText,
  type Reader,
  sketchText,
  type Table,
  type TableCell,
  type Words,
} from "@wabah/reports";
import { paragraph, table } from "./table";

/** Of a usual number and of a fine one. They are more than a page's, as there is no chart to read and nothing to hover over. */
const DIGITS = [4, 6];

/** What the views say of some scenarios. The outcomes come first, since there are no charts to lead with. */
export function resultText(lineup: Lineup, reader: Reader, eachRun: boolean): string {
  const { lead, body, appendix } = blocksOf(lineup, reader, eachRun);
  // A lead is mostly charts, which a terminal lacks, but that of a forecast or of runs by chance is their answer.
  const isAnswer = lineup.entrants.some(({ summary }) => summary.forecast || summary.stochastic);
  return textOf([...(isAnswer ? [...lead, ...body] : [...body, ...lead]), ...appendix], reader.locale);
}

/** Sentences follow one another line by line, and anything else stands apart. */
export function textOf(blocks: readonly Block[], locale: Locale): string {
  const parts = blocks.map((block) => ({ isProse: "text" in block, text: blockText(block, locale) }));
  return parts
    .filter(({ text }) => text)
    .map(
      ({ isProse, text }, index, all) => (index === 0 ? "" : isProse && all[index - 1].isProse ? "\n" : "\n\n") + text,
    )
    .join("");
}

function blockText(block: Block, locale: Locale): string | undefined {
  switch (block.kind) {
    case "sentence":
    case "note":
      return paragraph(block.text);
    case "facts":
      return block.facts.map(([term, value]) => `${term}: ${value}`).join("\n");
    case "table":
      return tableText(block, locale);
    case "row":
      return textOf(block.blocks, locale);
    case "folded":
    case "section": {
      const text = textOf(block.blocks, locale);
      return text && `${block.title}${block.kind === "folded" ? ":" : ""}\n${text}`;
    }
    default:
      return undefined;
  }
}

/** Remarks get a column of their own, and notes become footnotes. */
function tableText({ columns, rows }: Table, locale: Locale): string {
  const footnotes: string[] = [];
  const referenceTo = (note: string): string =>
    note && `[${footnotes.includes(note) ? footnotes.indexOf(note) + 1 : footnotes.push(note)}]`;
  const printed = columns.flatMap(({ title, holds }, place) => {
    const cells = rows.map((row) => row[place] ?? "");
    const texts = cells.map((cell) => cellText(cell, locale));
    const remarks = cells.map((cell) => shortOf((typeof cell === "object" && "remark" in cell && cell.remark) || ""));
    const own = {
      title,
      side: holds === "numbers" ? "r" : "l",
      texts: holds === "notes" ? texts.map(referenceTo) : texts,
    };
    return remarks.some(Boolean) ? [own, { title: "", side: "l", texts: remarks }] : [own];
  });
  const lines = table(
    printed.map(({ title }) => title),
    rows.map((_, row) => printed.map(({ texts }) => texts[row])),
    printed.map(({ side }) => side).join(""),
  );
  const notes = footnotes.map((note, index) => paragraph(`[${index + 1}] ${note}`));
  return notes.length > 0 ? `${lines}\n\n${notes.join("\n")}` : lines;
}

function cellText(cell: TableCell, locale: Locale): string {
  if (typeof cell === "string") return cell;
  if (cell.kind === "sketch") return sketchText(cell);
  return cell.kind === "number" ? numberText(cell, locale, DIGITS) : shortOf(cell.text);
}

function shortOf(words: Words): string {
  return typeof words === "string" ? words : words.short;
}

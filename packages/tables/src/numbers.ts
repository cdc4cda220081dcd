import { listOf, message, phrase, toDigits, type Value, type Warning } from "@wabah/base";
import { guessed } from "./fault";
import type { Cell } from "./sheet";
import type { Reading } from "./table";

export type Mark = NonNullable<Reading["decimal"]>;

/** How many cells of a column can be read only with each decimal mark. */
export type Votes = Record<Mark, number>;

const MARKS = ["point", "comma"] as const;
/** The cells of a column that are asked about its decimal mark. */
export const ENOUGH_VOTES = 10_000;

const MISSING =
  /^([-–—−.?*x]+|n\.?\/?a\.?|n\.?d\.?|nan|null|none|nil|nihil|missing|unknown|tidak ada|kosong|t\/?[at]|#.*)$/i;
/**
 * A report of no case. Until its column is known to hold counts it is passed over, as the words for a missing one are.
 */
const ZERO_REPORT = /^nihil$/i;
/** Such as "<5" or "12*", which is no number but belongs in a column of them. */
const ROUGH = /^[<>≤≥~±]=? ?\d|^\d[\d.,]* ?[*+]+$/;
/** A workbook's error, with the place of its cell. */
const FAILED_FORMULA = /^#\S* \([A-Z]+\d+\)$/;
const FORMS: Readonly<Record<Mark, RegExp>> = {
  point: /^[-+]?((\d+|[1-9]\d{0,2}([, '’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i,
  comma: /^[-+]?((\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d+)?|,\d+)(e[-+]?\d+)?$/i,
};

export function isMissing(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && MISSING.test(cell));
}

/** NaN if it is no number with that mark. A percentage becomes a share, as it is inside a spreadsheet. */
export function numberOf(cell: string | number, mark: Mark): number {
  if (typeof cell === "number") return cell;
  if (mark === "comma" && /^-?\d+,\d+$/.test(cell)) return Number(cell.replace(",", "."));
  const isPercent = cell.endsWith("%");
  const text = cell
    .normalize("NFKC")
    .replace(/\s*%$|^'|^="|"$/g, "")
    .replace(/^[−–]/, "-");
  // 1.200E+03 has no thousands.
  if (!FORMS[mark].test(text) || (mark === "point" ? /,.*e/i : /\..*e/i).test(text)) return Number.NaN;
  const plain = mark === "point" ? text.replace(/[, '’]/g, "") : text.replace(/[. '’]/g, "").replace(",", ".");
  const value = isPercent ? toDigits(Number(plain) / 100, 15) : Number(plain);
  return Number.isFinite(value) ? value : Number.NaN;
}

export function isNumber(cell: Cell | undefined): boolean {
  return (
    typeof cell === "number" ||
    (!!cell && /\p{N}/u.test(cell) && !(Number.isNaN(numberOf(cell, "point")) && Number.isNaN(numberOf(cell, "comma"))))
  );
}

export function vote(votes: Votes, cell: string | number): void {
  if (typeof cell === "number") {
    votes.point += Number(!Number.isInteger(cell));
    return;
  }
  const [point, comma] = MARKS.map((mark) => !Number.isNaN(numberOf(cell, mark)));
  if (point !== comma) votes[point ? "point" : "comma"]++;
}

export function addVotes(all: readonly Votes[]): Votes {
  return all.reduce((sum, { point, comma }) => ({ point: sum.point + point, comma: sum.comma + comma }), {
    point: 0,
    comma: 0,
  });
}

export interface Hints {
  given?: Mark;
  /** From all the rows of this column, and from all the columns. */
  column: Votes;
  table: Votes;
  separator?: string;
  /** Counts by week, month or year leap about too much for smoothness to tell. */
  isOfPeriods?: boolean;
}

/** A column's numbers, or nothing if it is mostly text. `labelOf` names a row in a warning. */
export function readNumbers(
  name: string,
  cells: readonly Cell[],
  hints: Hints,
  labelOf: (row: number) => Value,
): { values: (number | null)[]; warnings: Warning[] } | undefined {
  const readWith = (mark: Mark): (number | null)[] =>
    cells.map((cell) => (isMissing(cell) ? null : numberOf(cell as string, mark)));
  const own = { point: 0, comma: 0 };
  for (const cell of cells.slice(0, ENOUGH_VOTES)) if (cell !== null) vote(own, cell);
  const proven = hints.given ?? majority(own) ?? majority(hints.column);
  const first = readWith(proven ?? "point");
  const commas = proven ? first : readWith("comma");
  const open = first.findIndex((value, row) => !Object.is(value, commas[row]));
  const mark = proven ?? (open < 0 ? "point" : guess(first, commas, open, hints));
  const [values, rejected] = mark === "comma" ? [commas, first] : [first, commas];

  const faulty = [...values.keys()].filter((row) => Number.isNaN(values[row]));
  const words = faulty.filter((row) => !isNumber(cells[row]) && !ROUGH.test(`${cells[row]}`)).length;
  if (2 * words > values.filter((value) => value !== null).length) return undefined;

  const warnings: Warning[] = [];
  // People mix marks within a table, so the other columns vouch for a fraction only in a file that a program wrote.
  const isVouched = mark === unanimous(hints.table) && (hints.separator === "," || Number.isInteger(values[open]));
  if (open >= 0 && !isVouched) {
    const other = mark === "point" ? "comma" : "point";
    const facts = {
      name,
      text: `${cells[open]}`,
      value: Number(values[open]),
      rejected: Number(rejected[open]),
      other,
    };
    warnings.push(guessed(message("ambiguous-number", facts), "decimal", MARKS));
  }
  const examples = (rows: readonly number[]): Value[] =>
    rows.map((row) => phrase("table/cell-on", { text: String(cells[row]).slice(0, 40), when: labelOf(row) }));
  if (faulty.length > 0) {
    const facts = {
      name,
      mark: phrase(`decimal-mark/${mark}`),
      count: faulty.length,
      examples: examples(faulty.slice(0, 3)),
    };
    warnings.push(message("not-a-number", facts));
  }
  const failed = [...cells.keys()].filter((row) => values[row] === null && FAILED_FORMULA.test(`${cells[row]}`));
  if (failed.length > 0) warnings.push(message("error-cells", { name, examples: listOf(examples(failed), 5) }));
  for (const row of faulty) values[row] = null;
  for (const [row, cell] of cells.entries()) if (typeof cell === "string" && ZERO_REPORT.test(cell)) values[row] = 0;
  return { values, warnings };
}

/** Only `1.204` or `1,204` is left to decide. Among plain numbers, the right reading is the one that jumps less. */
function guess(
  points: (number | null)[],
  commas: (number | null)[],
  open: number,
  { table, separator, isOfPeriods }: Hints,
): Mark {
  const asThousands = Math.abs(Number(points[open])) > Math.abs(Number(commas[open])) ? "point" : "comma";
  const whole = points.filter((value, row) => value !== null && value === commas[row]);
  if (isOfPeriods && whole.length > 0 && whole.every(Number.isInteger)) return asThousands;
  const [byPoint, byComma] = [points, commas].map((values) => {
    const logs = values.flatMap((value) => (value ? [Math.log(Math.abs(value))] : []));
    return logs.reduce((total, log, index) => total + Math.abs(log - (logs[index - 1] ?? log)), 0);
  });
  if (Math.abs(byPoint - byComma) > 1) return byPoint < byComma ? "point" : "comma";
  return unanimous(table) ?? (separator === "," ? "point" : asThousands);
}

function majority({ point, comma }: Votes): Mark | undefined {
  return point + comma === 0 ? undefined : point >= comma ? "point" : "comma";
}

function unanimous(votes: Votes): Mark | undefined {
  return votes.point > 0 && votes.comma > 0 ? undefined : majority(votes);
}

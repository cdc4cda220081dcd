import {
  addDays,
  complaint,
  type ExpressionSource,
  type Fault,
  faultsOf,
  InputError,
  type Path,
  type Problem,
  phrase,
  type Value,
  type Warning,
} from "@wabah/base";
import type * as z from "zod";
import { ExpressionError } from "../expression/error";
import { evaluate } from "../expression/evaluate";
import { parseExpression } from "../expression/parse";
import { tokenize } from "../expression/tokenize";
import { type Expr, numeral, substitute } from "../expression/tree";
import { type Groups, NO_GROUPS, sizeOf, splitPick } from "../groups/groups";
import { Misfit } from "../groups/misfit";
import { axesOf } from "../groups/spread";
import { affordable, along, asTotal, looseSheet } from "../groups/totals";
import { writeOut } from "../groups/write-out";
import type { Document } from "./document";
import { findGroupedMisuse, findMisuse, type Vocabulary } from "./vocabulary";

/** More than this many, and the later ones are mostly echoes of the first. */
const MOST_PROBLEMS = 20;

/** Gathers the faults of one document, so that a user can mend several in one go. */
export class Checker {
  readonly warnings: Warning[];
  /** The date of day 0, once it is known. Dates in expressions count from it. */
  start: string | undefined;
  /** The day of the data's last row, for which the name `last` stands unless the model has taken it. */
  last: number | undefined;
  /** Whether the document is a study, whose outcomes may read its baseline scenario. */
  hasBaseline = false;
  /** Those of the model, once it is known. */
  groups: Groups = NO_GROUPS;
  private readonly problems: Problem[] = [];

  constructor(private readonly document: Document) {
    this.warnings = [...document.warnings];
  }

  report({ spot, ...fault }: Fault): void {
    this.problems.push({ ...fault, file: this.document.file, ...this.document.locate(fault.path, spot) });
    if (this.problems.length >= MOST_PROBLEMS) this.stopIfFaulty();
  }

  get isSound(): boolean {
    return this.problems.length === 0;
  }

  /** A day as a message should name it: by its date, if there is a start. */
  dayPhrase(day: number): Value {
    return this.start === undefined ? phrase("day/numbered", { day }) : addDays(this.start, day);
  }

  /** Call this before any step that relies on the earlier ones. */
  stopIfFaulty(): void {
    if (this.problems.length > 0) throw new InputError(...this.problems);
  }

  refuse(fault: Fault): never {
    this.report(fault);
    throw new InputError(...this.problems);
  }

  shape<Schema extends z.ZodType>(schema: Schema): z.output<Schema> {
    const result = schema.safeParse(this.document.value, { reportInput: true });
    if (result.success) return result.data;
    for (const fault of faultsOf(result.error.issues)) this.report(fault);
    throw new InputError(...this.problems);
  }

  /**
   * Parses an expression and checks its names. `role` completes "in ...". A faulty one is reported and read as 0.
   * It is one number: a compartment or a named flow that has groups stands for its total.
   */
  expression(path: Path, source: ExpressionSource, role: Value, vocabulary: Vocabulary): Expr {
    const expr = this.asWritten(path, source, role, vocabulary);
    if (vocabulary.keepsGroups) return expr;
    const shadows = vocabulary.series ? vocabulary.names : new Set<string>();
    return this.fitting(path, source, role, () => asTotal(this.groups, expr, shadows)) ?? numeral(0);
  }

  /** An expression for each combination of the members of `by`, with the last group changing fastest. */
  byMember(
    path: Path,
    source: ExpressionSource,
    role: Value,
    vocabulary: Vocabulary,
    by: readonly string[],
  ): readonly Expr[] {
    const expr = this.asWritten(path, source, role, vocabulary);
    const sheet = looseSheet(this.groups);
    const cellsOf = (one: Expr): readonly Expr[] => affordable(sheet, along(sheet, writeOut(sheet, one), axesOf(by)));
    return this.fitting(path, source, role, () => cellsOf(expr)) ?? Array(sizeOf(this.groups, by)).fill(numeral(0));
  }

  /** An expression whose names are checked, but whose picks, `sum`, `mix` and `allocate` are still to be written out. */
  asWritten(path: Path, source: ExpressionSource, role: Value, vocabulary: Vocabulary): Expr {
    if (typeof source === "number") return numeral(source);
    try {
      const { last } = this;
      const { names, series, rows } = vocabulary;
      const hasGroups = this.groups.members.size > 0;
      const isLast = (name: string): boolean =>
        name === "last" && !names.has(name) && !series?.has(name) && !this.groups.names.has(name);
      const parsed = parseExpression(source, this.start, rows, hasGroups);
      const expr =
        last === undefined ? parsed : substitute(parsed, (name) => (isLast(name) ? numeral(last) : undefined));
      const misuse = (hasGroups ? findGroupedMisuse : findMisuse)(expr, role, {
        ...vocabulary,
        hasBaseline: this.hasBaseline,
      });
      if (!misuse) return expr;
      const { word, ...fault } = misuse;
      this.report({ ...fault, path, spot: spotOf(source, word, rows === "diff") });
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      this.report({ path, spot: error.offset, ...error.complaintIn(role) });
    }
    return numeral(0);
  }

  /** Does work on groups, and reports it if they do not fit. `source` is the text at the path, if it is at hand. */
  fitting<T>(path: Path, source: ExpressionSource | undefined, role: Value, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      const spot = error.word === undefined ? undefined : Math.max(0, `${source}`.indexOf(error.word));
      this.report({ path, spot, ...error.complaintIn(role) });
      return undefined;
    }
  }

  /** A day or a date. Here `15/2/24` and `15/02` are surely dates too, and must not be taken for divisions. */
  day(path: Path, source: ExpressionSource, role: Value): number {
    if (!/^\s*\d\d?[-/]\d\d?([-/]\d\d)?\s*$/.test(`${source}`)) return this.constant(path, source, role);
    this.report({ path, ...complaint("date/lookalike", { text: source, role }) });
    return Number.NaN;
  }

  /** A finite number, which may be written as arithmetic on numbers (`1 / 14`) or as a date. */
  constant(path: Path, source: ExpressionSource, role: Value, hint: Value = phrase("advice/numbers-only")): number {
    const before = this.problems.length;
    const value = evaluate(this.expression(path, source, role, { names: new Set(), hint }), new Map());
    if (!Number.isFinite(value)) this.report({ path, ...complaint("not-finite/constant", { role, value }) });
    return this.problems.length === before ? value : Number.NaN;
  }
}

function spotOf(source: string, word: string, columns: boolean): number | undefined {
  return tokenize(source, { columns, picks: true }).find(({ text }) => splitPick(text).name === word)?.offset;
}

import { type Complaint, complaint, listOf, phrase, type Value } from "@wabah/base";
import { nameAdvice } from "../expression/advice";
import { type Expr, isMeasure, isSeriesArgument, named, type RowFunction, substitute } from "../expression/tree";
import { splitPick } from "../groups/groups";

/** What an expression may read, which depends on where it is written. */
export interface Vocabulary {
  names: ReadonlySet<string>;
  /** The remedy for a name that is not among them and resembles none. */
  hint?: Value;
  /** Names that exist but cannot be read here, and what to say about them. */
  excluded?: { names: ReadonlySet<string>; remedy(name: string): Value };
  /** What the first argument of a measure may read. Without it, measures are refused. */
  series?: ReadonlySet<string>;
  /** What `elasticity` may be given. */
  parameters?: ReadonlySet<string>;
  /** The row function that it may use. Whether a column exists is for the caller to check. */
  rows?: RowFunction;
  /** Whether there is a baseline scenario for `baseline` to read. */
  hasBaseline?: boolean;
  /** In a model with groups, whose expressions can be written out only once all of them are read. */
  keepsGroups?: boolean;
}

export interface Misuse extends Complaint {
  word: string;
}

/** `findMisuse` where there are groups. A name may be read wherever its members may, and is known by what was written. */
export function findGroupedMisuse(expr: Expr, role: Value, vocabulary: Vocabulary): Misuse | undefined {
  const { names, series, parameters, excluded } = vocabulary;
  return findMisuse(withoutPicks(expr), role, {
    ...vocabulary,
    names: writtenNames(names),
    series: series && writtenNames(series),
    parameters: parameters && writtenNames(parameters),
    excluded: excluded && { ...excluded, names: writtenNames(excluded.names) },
  });
}

export function withoutPicks(expr: Expr): Expr {
  return substitute(expr, (name) => named(splitPick(name).name));
}

const WRITTEN_NAMES = new WeakMap<ReadonlySet<string>, Set<string>>();

/** `I` for all its members. The parts that members share have a round bracket in their names, and nobody wrote them. */
export function writtenNames(names: ReadonlySet<string>): Set<string> {
  const written =
    WRITTEN_NAMES.get(names) ??
    new Set([...names].map((name) => name.split("[", 1)[0]).filter((name) => !name.includes("(")));
  WRITTEN_NAMES.set(names, written);
  return written;
}

/** The first name or measure in the expression that the vocabulary does not allow. */
export function findMisuse(expr: Expr, role: Value, vocabulary: Vocabulary, inner = vocabulary): Misuse | undefined {
  if (expr.kind === "number") return undefined;
  if (expr.kind === "name") return misusedName(expr.name, role, inner);
  const { op, args } = expr;
  const { series } = vocabulary;
  if (isMeasure(op) && !series) return { word: op, ...complaint("misplaced-measure", { name: op, role }) };
  if (op === "baseline" && !vocabulary.hasBaseline)
    return { word: op, ...complaint("misplaced-measure/baseline", { role }) };
  if (op === "new" && series && inner === vocabulary)
    return { word: op, ...complaint("unknown-function/count-alone", { role }) };
  if (op === "elasticity" && !(args[0].kind === "name" && vocabulary.parameters?.has(args[0].name))) {
    return { word: op, ...complaint("arguments/elasticity", { role, names: listOf(vocabulary.parameters ?? []) }) };
  }
  if (
    op === "^" &&
    args[0].kind === "name" &&
    args[0].name === "e" &&
    !inner.names.has("e") &&
    !inner.excluded?.names.has("e")
  ) {
    return unknownName("e", role, phrase("advice/exponential"));
  }
  for (const [index, arg] of args.entries()) {
    let allowed = inner;
    if (series && isMeasure(op)) allowed = isSeriesArgument(op, index) ? { names: series } : vocabulary;
    const misuse = findMisuse(arg, role, vocabulary, allowed);
    if (misuse) return misuse;
  }
  return undefined;
}

function misusedName(word: string, role: Value, { names, hint, excluded }: Vocabulary): Misuse | undefined {
  if (names.has(word) || word.startsWith("[")) return undefined;
  if (excluded?.names.has(word)) {
    return { word, ...complaint("misplaced-name/expression", { name: word, role, advice: excluded.remedy(word) }) };
  }
  return unknownName(
    word,
    role,
    nameAdvice(word, names, hint ?? phrase("advice/names-here", { names: listOf(names) })),
  );
}

function unknownName(word: string, role: Value, advice: Value): Misuse {
  return { word, ...complaint("unknown-name/expression", { name: word, role, advice }) };
}

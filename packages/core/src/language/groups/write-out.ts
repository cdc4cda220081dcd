import { complaint } from "@wabah/base";
import { printExpression } from "../expression/print";
import {
  type Application,
  applies,
  apply,
  type Expr,
  isGroupFunction,
  isMeasure,
  isSeriesArgument,
  named,
} from "../expression/tree";
import { allocated } from "./allocate";
import type { Groups } from "./groups";
import { Misfit } from "./misfit";
import { select } from "./select";
import { axesOf, groupOf, primed, type Sheet, type Spread, single, summed, turned, unionOf, zipped } from "./spread";

/** Names that mean something else here than what the model has under them, as an outcome `deaths` beside a flow does. */
export type Shadows = ReadonlySet<string>;

const NO_SHADOWS: Shadows = new Set();

/** Inside a measure, names are the model's again. */
export function shadowsIn({ op }: Application, index: number, shadows: Shadows): Shadows {
  return isMeasure(op) && isSeriesArgument(op, index) ? NO_SHADOWS : shadows;
}

/** Whether there is nothing to write out, as in most models. */
export function isPlain(groups: Groups, expr: Expr): boolean {
  if (groups.members.size > 0) return false;
  return expr.kind !== "apply" || (!isGroupFunction(expr.op) && expr.args.every((arg) => isPlain(groups, arg)));
}

/** An expression for each member of the groups that it takes from its operands. Throws a `Misfit`. */
export function writeOut(sheet: Sheet, expr: Expr, shadows = NO_SHADOWS): Spread {
  if (expr.kind === "number" || isPlain(sheet.groups, expr)) return single(expr);
  if (expr.kind === "name") {
    const selection = shadows.has(expr.name) ? undefined : select(sheet.groups, expr.name);
    return selection ? { axes: axesOf(selection.by), cells: selection.members.map(named) } : single(expr);
  }
  const parts = expr.args.map((arg, index) => writeOut(sheet, arg, shadowsIn(expr, index, shadows)));
  if (expr.op === "sum") return sumOver(sheet, expr, parts[0]);
  if (expr.op === "mix") return mixed(sheet, expr, parts[0], parts[1]);
  if (expr.op === "allocate") {
    for (const part of parts) refuseMatrix(part, expr);
    return allocated(sheet, printExpression(expr), parts[0], parts[1], parts[2]);
  }
  return combined(sheet, expr.args, parts, (...args) => ({ ...expr, args }));
}

/** `written` as a spread that may be read many times over. */
export function shared(sheet: Sheet, written: Expr, spread: Spread): Spread {
  // A sign or a reciprocal stays outside, so that `x / sum(N)` is still a division.
  if (
    (applies(written, "negate") || applies(written, "invert")) &&
    spread.cells.every((one) => applies(one, written.op))
  ) {
    const cells = spread.cells.map((cell) => (cell as Application).args[0]);
    const inner = shared(sheet, written.args[0], { ...spread, cells });
    return { ...inner, cells: inner.cells.map((cell) => apply(written.op, cell)) };
  }
  return sheet.share(() => `(${printExpression(written)})`, spread);
}

function combined(
  sheet: Sheet,
  written: readonly Expr[],
  parts: readonly Spread[],
  make: (...cells: Expr[]) => Expr,
): Spread {
  const { length } = unionOf(
    sheet.groups,
    parts.map(({ axes }) => axes),
  );
  const once = parts.map((part, index) => (part.axes.length < length ? shared(sheet, written[index], part) : part));
  return zipped(sheet, once, make);
}

function sumOver(sheet: Sheet, call: Application, terms: Spread): Spread {
  const { over, args } = call;
  for (const group of over ?? []) {
    const text = printExpression(args[0]);
    if (terms.axes.includes(primed(group)))
      throw new Misfit((role) => complaint("wrong-shape/sum-of-matrix", { text, group, role }), "sum");
    if (terms.axes.includes(group)) continue;
    throw new Misfit(
      (role) =>
        sheet.groups.members.has(group)
          ? complaint("wrong-shape/sum", { text, group, role })
          : complaint("unknown-group/expression", { group, role }),
      group,
    );
  }
  return summed(sheet, terms, over ?? terms.axes);
}

function mixed(sheet: Sheet, call: Application, matrix: Spread, values: Spread): Spread {
  const columns = matrix.axes.filter((axis) => axis !== groupOf(axis));
  if (columns.length === 0)
    throw new Misfit((role) => complaint("wrong-shape/mix", { text: printExpression(call.args[0]), role }), "mix");
  refuseMatrix(values, call);
  // It is shared under its own axes, before they are turned.
  const others = turned(shared(sheet, call.args[1], values), columns.map(groupOf));
  const terms = combined(sheet, call.args, [matrix, others], (weight, value) => apply("*", weight, value));
  return summed(sheet, terms, columns);
}

function refuseMatrix({ axes }: Spread, call: Application): void {
  const twice = axes.find((axis) => axis !== groupOf(axis));
  if (twice === undefined) return;
  throw new Misfit((role) => complaint("wrong-shape/matrix", { name: call.op, group: groupOf(twice), role }), call.op);
}

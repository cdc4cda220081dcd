import { complaint } from "@wabah/base";
import { printExpression } from "../expression/print";
import { type Application, applies, type Expr, isGroupFunction, named } from "../expression/tree";
import { type Groups, hasTotal, marginName, membersOf } from "./groups";
import { Misfit } from "./misfit";
import { select } from "./select";
import { aligned, groupOf, type Sheet, type Spread, spend, summed } from "./spread";
import { isPlain, type Shadows, shadowsIn, writeOut } from "./write-out";

/** For what is written outside a model, where there are no definitions to put the shared parts in. */
export function looseSheet(groups: Groups): Sheet {
  return { groups, share: (_, spread) => spread, cells: 0 };
}

/** One number, for which a compartment or a named flow stands for its total over the groups that remain. */
export function asTotal(groups: Groups, whole: Expr, outermost: Shadows): Expr {
  if (isPlain(groups, whole)) return whole;
  const sheet = looseSheet(groups);
  const total = (expr: Expr, shadows: Shadows): Expr => {
    if (expr.kind === "number" || (expr.kind === "name" && shadows.has(expr.name))) return expr;
    if (expr.kind === "name") return totalNamed(sheet, expr.name);
    if (!isGroupFunction(expr.op) && expr.op !== "elasticity")
      return { ...expr, args: expr.args.map((arg, index) => total(arg, shadowsIn(expr, index, shadows))) };
    const spread = writeOut(sheet, expr, shadows);
    if (spread.axes.length > 0 && !addsUp(groups, expr)) throw unsummed(groups, expr, spread.axes);
    return withWriting(summed(sheet, spread, spread.axes).cells[0], expr);
  };
  return affordable(sheet, [total(whole, outermost)])[0];
}

/** One expression for each combination of members along `axes`, which must include every group that it has. */
export function along(sheet: Sheet, spread: Spread, axes: readonly string[]): readonly Expr[] {
  const stray = spread.axes.find((axis) => !axes.includes(axis));
  if (stray === undefined) return aligned(sheet.groups, spread, axes);
  const group = groupOf(stray);
  if (stray !== group) throw new Misfit((role) => complaint("wrong-shape/stray-matrix", { group, role }));
  throw new Misfit((role) =>
    complaint("wrong-shape/stray", { group, member: membersOf(sheet.groups, group)[0], role }),
  );
}

/** On a loose sheet a part is written again wherever it is read, so nested functions multiply its size. */
export function affordable(sheet: Sheet, cells: readonly Expr[]): readonly Expr[] {
  const sizes = new Map<Expr, number>();
  const sizeOf = (expr: Expr): number => {
    if (expr.kind !== "apply") return 0;
    if (!sizes.has(expr)) sizes.set(expr, 1 + sizeOfAll(expr.args));
    return sizes.get(expr) as number;
  };
  const sizeOfAll = (all: readonly Expr[]): number => all.reduce((size, expr) => size + sizeOf(expr), 0);
  spend(sheet, sizeOfAll(cells));
  return cells;
}

/** The model defines each total, and those for one member of one group. Any other is a sum. */
function totalNamed(sheet: Sheet, text: string): Expr {
  const selection = select(sheet.groups, text);
  if (!selection) return named(text);
  const { name, grouped, picked, by, members } = selection;
  if (by.length === 0) return named(members[0]);
  if (!hasTotal(grouped)) throw unsummed(sheet.groups, named(text), by);
  const given = picked.flatMap((member, axis) => (member === undefined ? [] : [[grouped.by[axis], member]]));
  if (given.length === 0) return named(name);
  if (given.length === 1) return named(marginName(sheet.groups, name, grouped.by, given[0][0], given[0][1]));
  const spread = writeOut(sheet, named(text));
  return withWriting(summed(sheet, spread, spread.axes).cells[0], named(text));
}

/** The elasticities to a parameter's members add up to that of scaling them all at once. */
function addsUp(groups: Groups, call: Application): boolean {
  const [first] = call.args;
  const selection = applies(call, "sum") && first.kind === "name" ? select(groups, first.name) : undefined;
  return call.op === "elasticity" || (selection !== undefined && hasTotal(selection.grouped));
}

function unsummed(groups: Groups, expr: Expr, axes: readonly string[]): Misfit {
  const [text, by] = [printExpression(expr), axes.map(groupOf)];
  if (expr.kind !== "name")
    return new Misfit((role) => complaint("wrong-shape/unsummed-call", { text, groups: by, role }));
  const example = select(groups, text)?.members[0] ?? text;
  return new Misfit((role) => complaint("wrong-shape/unsummed", { text, groups: by, example, role }), text);
}

function withWriting(expr: Expr, written: Expr): Expr {
  return applies(expr, "+") ? { ...expr, written } : expr;
}

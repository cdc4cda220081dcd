import { apply, type Expr, named } from "../expression/tree";
import { type Groups, memberName } from "./groups";
import { select } from "./select";
import { axesOf, groupOf } from "./spread";
import { looseSheet } from "./totals";
import { writeOut } from "./write-out";

/** What stands in a subscript for each axis: an index such as `i`, `i'` or `i - 1`, or a member. */
export type Indices = ReadonlyMap<string, string>;

const LETTERS = "ijklmnpqrs";

export function letterOf(groups: Groups, group: string): string {
  return LETTERS[[...groups.members.keys()].indexOf(group) % LETTERS.length];
}

/** Each group's own letter, which has a prime for the columns of a matrix. */
export function usualIndices(groups: Groups): Indices {
  return new Map(
    [...groups.members.keys()].flatMap((group) => [
      [group, letterOf(groups, group)],
      [`${group}'`, `${letterOf(groups, group)}'`],
    ]),
  );
}

/** An expression as a paper prints it, for people alone: `mix(c, I)` is the sum over `i'` of `c[i, i'] * I[i']`. */
export function indexed(groups: Groups, expr: Expr, at: Indices, bound: readonly string[] = []): Expr {
  if (expr.kind === "number") return expr;
  if (expr.kind === "name") return named(indexedName(groups, expr.name, at));
  if (expr.op !== "sum" && expr.op !== "mix")
    return { ...expr, args: expr.args.map((arg) => indexed(groups, arg, at, bound)) };

  const [first, second] = expr.args;
  const { axes } = writeOut(looseSheet(groups), first);
  const running = expr.op === "sum" ? (expr.over ?? axes) : axes.filter((axis) => axis !== groupOf(axis));
  const taken = [...bound];
  const dummies = running.map((axis) => {
    let dummy = `${letterOf(groups, groupOf(axis))}'`;
    while (taken.includes(dummy)) dummy += "'";
    taken.push(dummy);
    return dummy;
  });
  const within = (part: Expr, own: readonly string[]): Expr =>
    indexed(groups, part, new Map([...at, ...own.map((axis, index) => [axis, dummies[index]] as const)]), taken);
  const terms = within(first, running);
  return sumOver(dummies, second ? apply("*", terms, within(second, running.map(groupOf))) : terms);
}

export function indexedName(groups: Groups, text: string, at: Indices): string {
  const selection = select(groups, text);
  if (!selection) return text;
  const open = axesOf(selection.by);
  return memberName(
    selection.name,
    selection.picked.map((member) => member ?? (at.get(open.shift() as string) as string)),
  );
}

export function sumOver(indices: readonly string[], terms: Expr): Expr {
  return indices.length > 0 ? { kind: "apply", op: "sum", args: [terms], over: indices } : terms;
}

import { boundsOf } from "@wabah/base";
import { constantOf } from "../language/expression/evaluate";
import { printExpression } from "../language/expression/print";
import type { Expr } from "../language/expression/tree";
import { type Change, isDated, type MoveDescription } from "./change";
import type { ChangeSpec } from "./change-schema";

/** A change as plain JSON, with the keys of a file. A day or a length is a number unless it reads a parameter. */
export interface ChangeDescription {
  name?: string;
  day?: number | string;
  every?: number | string;
  when?: string;
  until?: number | string;
  for?: number | string;
  over?: number;
  set: Record<string, string>;
  move?: MoveDescription[];
  /** Where a parameter follows a column: the least and the most of its values. */
  span?: [number, number];
}

export function describeChange(change: Change): ChangeDescription {
  const { name, writtenSet } = change;
  const over = change.over || undefined;
  if (isDated(change)) {
    const { day, until, set, steps } = change;
    return { name, day, until, over, set: writtenSet ?? textsOf(set), ...(steps && { span: boundsOf(steps.values) }) };
  }
  const { day, every, when, endsWhen, until, lasts, set, resets, writtenMoves } = change;
  return {
    name,
    day: daysOf(day),
    every: daysOf(every),
    when: when && printExpression(when),
    until: endsWhen ? printExpression(endsWhen) : daysOf(until),
    for: daysOf(lasts),
    over,
    set: writtenSet ?? textsOf([...set, ...resets]),
    move: writtenMoves.length > 0 ? [...writtenMoves] : undefined,
  };
}

/** As a file would have it, with no empty `set` and no list of one move. */
export function changeSpec({ set, move, span: _, ...timing }: ChangeDescription): ChangeSpec {
  return {
    ...timing,
    set: move && Object.keys(set).length === 0 ? undefined : set,
    move: move?.length === 1 ? move[0] : move,
  };
}

function textsOf(assignments: Iterable<[string, Expr]>): Record<string, string> {
  return Object.fromEntries([...assignments].map(([name, expr]) => [name, printExpression(expr)]));
}

function daysOf(expr: Expr | undefined): number | string | undefined {
  return expr && (constantOf(expr) ?? printExpression(expr));
}

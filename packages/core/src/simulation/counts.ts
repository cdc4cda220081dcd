import { printExpression } from "../language/expression/print";
import {
  type Application,
  applies,
  asWritten,
  type Expr,
  hasCall,
  named,
  namesIn,
  sum,
  termsIn,
} from "../language/expression/tree";
import { type Groups, splitPick } from "../language/groups/groups";
import { select } from "../language/groups/select";
import { type Formula, type Model, namesOf } from "../model/model";

/** Whether there is a `new(x)` in it. */
export function isCount(expr: Expr): boolean {
  return hasCall(expr, "new");
}

/** The series that have a count in them, or read one that has. They have values only at the output points. */
export function countedSeries(series: readonly Formula[]): Map<string, Expr> {
  const counted = new Map<string, Expr>();
  for (const { name, expr } of series)
    if (isCount(expr) || [...namesIn(expr)].some((read) => counted.has(read))) counted.set(name, expr);
  return counted;
}

/**
 * `new(D)` counts those who enter D, and `new(I + A)` those who enter either from elsewhere. Those who only age or travel
 * into it are not new. Any other `new` has a rate.
 */
export function countedRate({ compartments, flows, groups }: Model, { args: [counted] }: Application): Expr {
  const known = new Set(namesOf(compartments));
  const whole = asWritten(counted);
  const terms = termsIn(whole).map((term) => (applies(term, "sum") ? term.args[0] : term));
  const membersOf = (name: string): readonly string[] => (known.has(name) ? [name] : membersNamed(groups, name));
  const group = new Set(terms.flatMap((term) => (term.kind === "name" ? membersOf(term.name) : "")));
  if (![...group].every((name) => known.has(name))) return counted;
  const entries = flows.filter(({ from = "", to = "", isMove }) => group.has(to) && !group.has(from) && !isMove);
  const rate = sum(entries.map(({ name, rate }) => (name ? named(name) : rate)));
  // In full, the flows into hundreds of members would be too long a name for their curve.
  return groups.names.size > 0 && applies(rate, "+")
    ? { ...rate, written: named(`→ ${printExpression(counted)}`) }
    : rate;
}

function membersNamed(groups: Groups, name: string): readonly string[] {
  return groups.names.has(splitPick(name).name) ? (select(groups, name)?.members ?? [name]) : [name];
}

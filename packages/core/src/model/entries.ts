import { lazy } from "@wabah/base";
import { printExpression } from "../language/expression/print";
import { type Application, applies, asWritten, type Expr, named, sum, termsIn } from "../language/expression/tree";
import { type Groups, splitPick } from "../language/groups/groups";
import { select } from "../language/groups/select";
import { type Formula, type Model, namesOf } from "./model";

/**
 * `new(D)` counts those who enter D, and `new(I + A)` those who enter either from elsewhere. Those who only age or travel
 * into it are not new. A definition or one of `series` that adds up compartments stands for them. Any other `new` has a rate.
 */
export function countedRate(model: Model, { args: [counted] }: Application, series: readonly Formula[] = []): Expr {
  const { compartments, flows, groups } = model;
  const known = new Set(namesOf(compartments));
  const whole = asWritten(counted);
  const terms = termsIn(whole).map((term) => (applies(term, "sum") ? term.args[0] : term));
  const membersOf = (name: string): readonly string[] => (known.has(name) ? [name] : membersNamed(groups, name));
  const sums = new Map([...model.definitions, ...series].map(({ name, expr }) => [name, expr]));
  const parts = lazy(
    () => new Map(model.derived.flatMap(({ name, expr }) => (name.startsWith("(") ? [[name, expr]] : []))),
  );
  const addends = (expr: Expr): string[] => {
    if (expr.kind !== "name") return applies(expr, "+") ? expr.args.flatMap(addends) : [""];
    const formula = sums.get(expr.name) ?? parts().get(expr.name);
    if (formula) return addends(formula);
    return membersOf(expr.name).flatMap((name) => (sums.has(name) ? addends(named(name)) : name));
  };
  const group = new Set(terms.flatMap(addends));
  // A definition that is one compartment may be a rate of 1 a day for each of its people.
  if (group.size === 1 && whole.kind === "name" && sums.has(whole.name)) return counted;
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

import { refusal } from "@wabah/base";
import { evaluate } from "../../language/expression/evaluate";
import { applies, type Expr, namesIn, TIME } from "../../language/expression/tree";
import { type Change, isDated } from "../../model/change";
import type { Model } from "../../model/model";

/**
 * How SBML can follow the changes to a parameter. A rule lays them one on another, so their order must be known or make
 * no difference. Events that assign to it take any order, but can neither end nor ramp up. Anything else is refused.
 */
export function wayToChange(model: Model, name: string): "rule" | "assignments" {
  const own = model.changes.filter(({ set }) => set.has(name));
  const valueIn = ({ set }: Change): Expr => set.get(name) as Expr;
  const readsItself = (change: Change): boolean => namesIn(valueIn(change)).has(name);
  const values = new Map(model.parameters.map((parameter) => [parameter.name, parameter.value]));
  const pilesUp = (change: Change): boolean => {
    if (isDated(change) || !change.every) return false;
    if (change.lasts) return evaluate(change.lasts, values) > evaluate(change.every, values);
    return readsItself(change) || change.over > 0;
  };
  const isOrdered = own.length === 1 || own.every(isDated) || own.every((change) => isMultiple(valueIn(change), name));
  if (isOrdered && !own.some(pilesUp)) return "rule";

  const isForGood = (change: Change): boolean =>
    change.until === undefined &&
    change.over === 0 &&
    !namesIn(valueIn(change)).has(TIME) &&
    (isDated(change) || !(change.lasts || change.endsWhen || (change.when && readsItself(change))));
  if (own.every(isForGood)) return "assignments";
  throw refusal(own.some(pilesUp) ? "unsupported/export-rounds" : "unsupported/export-order", { name });
}

function isMultiple(expr: Expr, name: string): boolean {
  if (expr.kind === "name") return expr.name === name;
  const reading = applies(expr, "*") ? expr.args.filter((factor) => namesIn(factor).has(name)) : [];
  return reading.length === 1 && isMultiple(reading[0], name);
}

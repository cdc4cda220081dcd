import { printExpression } from "../../language/expression/print";
import { applies, apply, type Expr, named, substitute } from "../../language/expression/tree";
import { NO_GROUPS } from "../../language/groups/groups";
import { type Change, isDated } from "../../model/change";
import { countedRate } from "../../model/entries";
import { holdsPeople } from "../../model/groups/population";
import { type Formula, type Model, namesOf } from "../../model/model";
import { nameTaker } from "./names";

/**
 * A model with groups as one that was written out by hand, since SBML has none: `I[0-4, Mataram]` is `I_0_4_Mataram`.
 * Totals, and the parts that members share, become definitions.
 */
export function flattened(model: Model): Model {
  if (!model.written) return model;
  const all = namesOf([...model.compartments, ...model.parameters, ...model.derived]);
  const isPlain = (name: string): boolean => !/[[(]/.test(name);
  const fresh = nameTaker([...all.filter(isPlain), ...namesOf(model.outcomes)]);
  const names = new Map(all.map((name) => [name, isPlain(name) ? name : fresh(plainName(name))]));
  const nameOf = <T extends string | undefined>(name: T): T => (names.get(name as string) as T) ?? name;
  const exprOf = <T extends Expr | undefined>(expr: T): T =>
    (expr && substitute(expr, (name) => named(nameOf(name)))) as T;
  const formulaOf = (formula: Formula): Formula => ({
    ...formula,
    name: nameOf(formula.name),
    expr: exprOf(formula.expr),
  });
  const setOf = (set: Change["set"]): Change["set"] =>
    new Map([...set].map(([name, expr]) => [nameOf(name), exprOf(expr)]));
  const changeOf = (change: Change): Change => {
    if (isDated(change)) return { ...change, writtenSet: undefined, set: setOf(change.set) };
    const moves = change.moves.map(({ from, to, amount }) => ({
      from: nameOf(from),
      to: nameOf(to),
      amount: exprOf(amount),
    }));
    return {
      ...change,
      ...Object.fromEntries(TIMING.map((key) => [key, exprOf(change[key])])),
      set: setOf(change.set),
      writtenSet: undefined,
      resets: setOf(change.resets),
      moves,
      writtenMoves: moves.map((move) => ({ ...move, amount: printExpression(move.amount) })),
    };
  };

  const flows = new Set(model.flows.map(({ name }) => name));
  const labelled = new Map(model.definitions.map((definition) => [definition.name, definition]));
  return {
    ...model,
    groups: NO_GROUPS,
    written: undefined,
    people:
      model.people &&
      namesOf(model.compartments)
        .filter((name) => holdsPeople(model, name))
        .map(nameOf),
    compartments: model.compartments.map((one) => ({ ...one, name: nameOf(one.name), initial: exprOf(one.initial) })),
    parameters: model.parameters.map((one) => ({ ...one, name: nameOf(one.name) })),
    definitions: model.derived.flatMap((one) => (flows.has(one.name) ? [] : formulaOf(labelled.get(one.name) ?? one))),
    flows: model.flows.map(({ name, from, to, rate, ...rest }) => ({
      ...rest,
      name: nameOf(name),
      from: nameOf(from),
      to: nameOf(to),
      rate: exprOf(rate),
    })),
    equations: model.equations?.map(formulaOf),
    newInfections: model.newInfections?.map(exprOf),
    reactions: model.reactions?.map(nameOf),
    outcomes: model.outcomes.map((outcome) => ({ ...outcome, expr: exprOf(withCountedRates(model, outcome.expr)) })),
    changes: model.changes.map(changeOf),
    derived: model.derived.map(formulaOf),
    startOrder: model.startOrder.map(formulaOf),
  };
}

/**
 * Once written out, ageing and travel are flows like any other, which `new(I[old])` would count. So it names its own.
 */
function withCountedRates(model: Model, expr: Expr): Expr {
  if (expr.kind !== "apply") return expr;
  if (applies(expr, "new")) return apply("new", countedRate(model, expr));
  return { ...expr, args: expr.args.map((arg) => withCountedRates(model, arg)) };
}

const TIMING = ["day", "every", "when", "endsWhen", "lasts", "until"] as const;

function plainName(name: string): string {
  const words = name.replace(/\+(?=[,\]])/g, " plus").match(/[\p{L}\p{M}0-9_]+/gu) ?? [];
  // A shared part is named by its whole expression, which may be long.
  return (name.startsWith("(") ? ["part", ...words.slice(-8)] : words).join("_");
}

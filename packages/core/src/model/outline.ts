import { boundsOf } from "@wabah/base";
import { withoutPicks } from "../language/document/vocabulary";
import { printExpression } from "../language/expression/print";
import {
  applies,
  apply,
  asWritten,
  type Expr,
  isGroupFunction,
  named,
  substitute,
  sum,
} from "../language/expression/tree";
import { splitPick } from "../language/groups/groups";
import { flowsFromEquations } from "./equations/flows";
import type { Flow, Formula, Labels, Outline, WrittenModel } from "./model";
import { namedRates } from "./model";
import { compartmentsRead } from "./reads";

export function outlineOf(model: Outline): Outline {
  const { written } = model;
  if (!written || !("startOrder" in model)) return model;
  const { startOrder: _, ...rest } = model;
  const compartments = written.compartments.map(({ by: _by, initial, ...one }) => ({
    ...one,
    initial: Array.isArray(initial) ? named(`[${abridged(initial.map(printExpression)).join(", ")}]`) : initial,
  }));
  const rates = namedRates(written.flows);
  const definitions = written.definitions.map(({ by: _by, ...one }) => one);
  const infections = new Set(model.flows.filter(({ infection }) => infection).map(endsOf));
  const own = written.equations ? flowsIn(model, written, written.equations) : written.flows;
  const reads = compartmentsRead({ compartments, derived: inOrder(model, [...definitions, ...rates]).map(unpicked) });
  const infects = (flow: (typeof own)[number]): boolean =>
    infections.has(endsOf(flow)) &&
    compartments.some(({ name, infected }) => infected && reads(withoutPicks(flow.rate)).has(name));
  return {
    ...rest,
    compartments,
    definitions,
    derived: [...definitions, ...rates],
    flows: own.map((flow) => ({ ...flow, infection: flow.infection ?? infects(flow) })),
    equations: written.equations,
    newInfections: written.newInfections,
    outcomes: model.outcomes.map((outcome) => ({ ...outcome, expr: asWritten(outcome.expr) })),
  };
}

/** For a table of parameters: each member where there is one group, and else one line with the span of the values. */
export function listedParameters({
  parameters,
  written,
}: Outline): (Labels & { name: string; by?: readonly string[]; low: number; high: number })[] {
  const each = parameters.map(({ value, ...one }) => ({ ...one, low: value, high: value }));
  return (
    written?.parameters.flatMap(({ by, values, ...whole }) => {
      if (by.length === 1 && values.length > 1) return each.filter(({ name }) => splitPick(name).name === whole.name);
      const [low, high] = boundsOf(values);
      return { ...whole, by, low, high };
    }) ?? each
  );
}

function abridged(texts: readonly string[]): readonly string[] {
  return texts.length > 6 ? [...texts.slice(0, 3), "...", ...texts.slice(-1)] : texts;
}

function endsOf({ from = "", to = "" }: Pick<Flow, "from" | "to">): string {
  return `${splitPick(from).name} ${splitPick(to).name}`;
}

function unpicked({ name, expr }: Formula): Formula {
  return { name, expr: withoutPicks(expr) };
}

/** Each after those it reads, as their members are. */
export function inOrder({ derived }: Outline, formulas: readonly Formula[]): Formula[] {
  const places = new Map(derived.map(({ name }, place) => [splitPick(name).name, place] as const).toReversed());
  return formulas.toSorted((a, b) => (places.get(a.name) ?? 0) - (places.get(b.name) ?? 0));
}

/** The arrows of a diagram. What is computed are the flows that were recovered from every member's own equation. */
function flowsIn(model: Outline, written: WrittenModel, equations: readonly Formula[]): WrittenModel["flows"] {
  const calls = new Map<string, Expr>();
  const sealed = (expr: Expr): Expr => {
    if (expr.kind !== "apply") return expr;
    if (!isGroupFunction(expr.op)) return { ...expr, args: expr.args.map(sealed) };
    calls.set(printExpression(expr), expr);
    return named(printExpression(expr));
  };
  const opened = (expr: Expr): Expr => substitute(expr, (name) => calls.get(name));
  // In `H: sum(h * I)` the terms are what the members of I lose.
  const unsummed = (expr: Expr): Expr => {
    if (applies(expr, "+")) return sum(expr.args.map(unsummed));
    if (applies(expr, "negate")) return apply("negate", unsummed(expr.args[0]));
    return applies(expr, "sum") ? expr.args[0] : expr;
  };

  const compartments = written.compartments.map(({ name, infected }) => ({ name, infected, initial: named(name) }));
  const definitions = inOrder(model, written.definitions);
  const readsWritten = compartmentsRead({ compartments, derived: definitions.map(unpicked) });
  const widest = compartments.map(({ name }) => {
    const own = equations.filter((equation) => splitPick(equation.name).name === name);
    return { name, expr: sealed(unsummed((own.find((equation) => equation.name === name) ?? own[0]).expr)) };
  });
  const { flows } = flowsFromEquations(
    { compartments, derived: definitions.map(({ name, expr }) => ({ name, expr: sealed(expr) })) },
    widest,
    undefined,
    (expr) => readsWritten(withoutPicks(opened(expr))),
    new Map(written.parameters.map(({ name, values }) => [name, values[0]])),
  );
  return flows.map((flow) => ({ ...flow, rate: opened(flow.rate) }));
}

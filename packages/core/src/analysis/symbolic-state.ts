import { toDigits } from "@wabah/base";
import { reduce } from "../language/expression/evaluate";
import type { Algebra } from "../language/expression/primitives";
import { named, namesIn } from "../language/expression/tree";
import { isOperation, type Node, schedule } from "../language/graph/graph";
import { split, variablesIn } from "../language/symbolic/polynomial";
import { constant, isZero, negated, type Rational, type Rationals, times, toExpr } from "../language/symbolic/rational";
import { startingValues } from "../model/values";
import { type Case, compartmentNames } from "./case";
import type { InfectionFree } from "./steady-state";
import { allSusceptible } from "./structure";

export interface Symbols {
  rationals: Rationals;
  algebra: Algebra<Rational>;
  parameters: Rational[];
  /** The compartments with no infection present: a name for each uninfected one, and zero for the others. */
  states: Rational[];
}

/** Nodes of a field's graph as symbols, on day 0. */
export function inSymbols({ algebra, parameters, states }: Symbols, outputs: readonly Node[]): Rational[] {
  const known = new Map<Node, Rational>();
  const symbolOf = (node: Node): Rational => known.get(node) as Rational;
  const leaf = ({ op, value }: Node): Rational =>
    op === "state" ? states[value] : op === "parameter" ? parameters[value] : constant(op === "time" ? 0 : value);
  for (const node of schedule(outputs))
    known.set(node, isOperation(node) ? algebra.apply(node.op, ...node.args.map(symbolOf)) : leaf(node));
  return outputs.map(symbolOf);
}

export function substituted(
  { rationals, algebra }: Symbols,
  target: Rational,
  values: ReadonlyMap<string, Rational>,
): Rational {
  const expr = toExpr(target);
  if (![...namesIn(expr)].some((name) => values.has(name))) return target;
  return reduce(expr, algebra, { name: (name) => values.get(name) ?? rationals.variable(named(name)) });
}

/**
 * The infection-free state in symbols, by name, for as many compartments as elimination can reach. It solves the
 * equations of `infectionFreeState` one unknown at a time, and the numbers found there say which root is meant.
 */
export function symbolicState(subject: Case, symbols: Symbols, infectionFree: InfectionFree): Map<string, Rational> {
  const { rationals } = symbols;
  const unknowns = new Set(compartmentNames(subject.field.model, subject.field.uninfected));
  const solved = new Map<string, Rational>();
  const unknownsIn = (equation: Rational): string[] =>
    [...namesIn(toExpr(equation))].filter((name) => unknowns.has(name));

  const solveFor = (equation: Rational, name: string): Rational | undefined => {
    const variable = rationals.indexOf(named(name));
    const expected = rationals.evaluate(rationals.variable(named(name)));
    for (const [{ polynomial }, power] of equation.powers) {
      const { slope, rest } = split(polynomial, variable);
      if (power < 0 || slope.length === 0 || variablesIn(slope).includes(variable)) continue;
      const root = times(negated(rationals.fromPolynomial(rest)), rationals.fromPolynomial(slope), -1);
      if (!unknownsIn(root).includes(name) && Math.abs(rationals.evaluate(root) - expected) <= 1e-8 * expected)
        return root;
    }
    return undefined;
  };

  for (let equations of steadyStateEquations(subject, symbols, infectionFree)) {
    for (let progress = true; progress; ) {
      equations = equations
        .map((equation) => substituted(symbols, equation, solved))
        .filter((equation) => !isZero(equation));
      const attempts = equations
        .toSorted((a, b) => unknownsIn(a).length - unknownsIn(b).length)
        .flatMap((equation) =>
          unknownsIn(equation)
            .reverse()
            .map((name) => ({ equation, name })),
        );
      progress = attempts.some(({ equation, name }) => {
        const root = solveFor(equation, name);
        if (!root) return false;
        for (const [other, value] of solved) solved.set(other, substituted(symbols, value, new Map([[name, root]])));
        solved.set(name, root);
        return true;
      });
    }
  }
  return solved;
}

/** The balance of each compartment. What those leave open is then settled by being empty, or by a conserved total. */
function steadyStateEquations(
  { field, settings }: Case,
  symbols: Symbols,
  { laws, state }: InfectionFree,
): Rational[][] {
  const { model, uninfected } = field;
  const { rationals, algebra, parameters, states } = symbols;
  const slopes = inSymbols(symbols, field.local().dynamics.slopes);
  const given = new Map([
    ...[...settings].map(([name, value]) => [name, constant(value)] as const),
    ...model.parameters.map(({ name }, index) => [name, parameters[index]] as const),
  ]);
  const initial = startingValues(model, algebra, given);
  const start = allSusceptible(
    field,
    algebra,
    model.compartments.map(({ name }) => initial.get(name) ?? constant(0)),
  );

  const weighed = (law: readonly number[], values: readonly Rational[]): Rational =>
    rationals.sum(law.map((weight, i) => times(constant(toDigits(weight, 10)), values[uninfected[i]])));
  const growth = laws.map((law) => times(weighed(law, slopes), weighed(law, states), -1));
  const balances = uninfected.map((position, i) =>
    rationals.sum([
      slopes[position],
      ...laws.map((law, k) => (law[i] === 0 ? constant(0) : negated(times(growth[k], states[position])))),
    ]),
  );
  const empty = uninfected.filter((position) => state[position] === 0).map((position) => states[position]);
  return [balances, empty, laws.map((law) => rationals.add(weighed(law, states), negated(weighed(law, start))))];
}

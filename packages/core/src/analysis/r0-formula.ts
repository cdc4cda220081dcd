import { type Phrase, phrase, uniformAt } from "@wabah/base";
import { evaluate } from "../language/expression/evaluate";
import { type Expr, named, TIME } from "../language/expression/tree";
import { derivative } from "../language/graph/derivative";
import { irreducibleBlocks } from "../language/linear/blocks";
import { enteredTypes } from "../language/linear/pencil";
import { sparseOf } from "../language/linear/sparse";
import { symbolicAlgebra } from "../language/symbolic/algebra";
import { sizeOf } from "../language/symbolic/display";
import { TooLarge } from "../language/symbolic/polynomial";
import { constant, type Rational, Rationals, toExpr } from "../language/symbolic/rational";
import { namesOf } from "../model/model";
import { type Case, startOf, withParameters } from "./case";
import { generationMatrix, infectionTerms, type Linearisation, residenceSolver } from "./next-generation";
import { type BasicReproduction, frozenReproduction } from "./r0";
import { nextGenerationMatrix, radiusFormula } from "./symbolic-radius";
import { inSymbols, type Symbols, substituted, symbolicState } from "./symbolic-state";

/** As much of the working as could be done in symbols. */
export interface Derivation {
  /** In terms of the parameters and the uninfected compartments. */
  F?: Expr[][];
  V?: Expr[][];
  state?: Map<string, Expr>;
  formula?: Expr;
  /** Why there is no formula, or where the formula holds. */
  note?: Phrase;
}

/** Names and numbers in the longest formula worth showing: some five lines of print. */
const MOST_SYMBOLS = 160;
const MOST_UNINFECTED = 40;
const MOST_INFECTED = 120;
/** Past this many, the algebra may run for seconds before it gives up. */
const FEW_INFECTED = 12;
const TOO_LONG = phrase("formula/too-long");

/** Derives R0 in symbols. A formula is returned only if it reproduces the number that was computed apart from it. */
export function deriveR0(
  subject: Case,
  { infectionFree, linearisation, value, timing }: BasicReproduction,
): Derivation {
  if (!infectionFree || Number.isNaN(value)) return {};
  if (timing === "periodic") return { note: phrase("formula/periodic") };
  const { model, infected, uninfected } = subject.field;
  if (infected.length > MOST_INFECTED || uninfected.length > MOST_UNINFECTED) return { note: TOO_LONG };
  const parameterValues = (parameters: Float64Array): Map<string, number> =>
    new Map(namesOf(model.parameters).map((name, i) => [name, parameters[i]]));
  const rationals = new Rationals(
    new Map([
      [TIME, 0],
      ...parameterValues(infectionFree.parameters),
      ...namesOf(model.compartments).map((name, i) => [name, infectionFree.state[i]] as const),
    ]),
  );
  const symbols: Symbols = {
    rationals,
    algebra: symbolicAlgebra(rationals),
    parameters: model.parameters.map(({ name }) => rationals.variable(named(name))),
    states: model.compartments.map(({ name }, i) =>
      uninfected.includes(i) ? rationals.variable(named(name)) : constant(0),
    ),
  };

  const working: Derivation = {};
  try {
    const matrices = symbolicLinearisation(subject, symbols);
    [working.F, working.V] = matrices.map((rows) => rows.map((row) => row.map(toExpr)));
    if (infected.length > FEW_INFECTED && linearisation && !isQuadratic(linearisation, value))
      return { ...working, note: phrase("formula/none") };
    const state = symbolicState(subject, symbols, infectionFree);
    working.state = new Map([...state].map(([name, amount]) => [name, toExpr(amount)]));
    const [F, V] = matrices.map((rows) => rows.map((row) => row.map((entry) => substituted(symbols, entry, state))));
    const formula = radiusFormula(rationals, nextGenerationMatrix(rationals, F, V));
    const gives = (expected: number, parameters: Float64Array): boolean =>
      Math.abs(evaluate(formula, parameterValues(parameters)) - expected) <= 1e-9 * expected;
    if (!gives(value, infectionFree.parameters)) return { ...working, note: phrase("formula/none") };
    if (sizeOf(formula) > MOST_SYMBOLS) return { ...working, note: TOO_LONG };

    const elsewhere = startOf(
      withParameters(
        subject,
        infectionFree.parameters.map((parameter, i) => (parameter || 1e-3) * (0.8 + 0.2 * uniformAt(2, i))),
      ),
    );
    const dated = timing === "irregular" ? phrase("formula/day-0") : undefined;
    const there = frozenReproduction(subject.field, elsewhere);
    const isGeneral = there.timing === timing && gives(there.value, elsewhere.parameters);
    return { ...working, formula, note: isGeneral ? dated : phrase("formula/special") };
  } catch (error) {
    if (error instanceof TooLarge) return { ...working, note: TOO_LONG };
    throw error;
  }
}

/** Whether R0 is what `radiusFormula` would make of the numbers, so that there is a formula to look for. */
function isQuadratic(linearisation: Linearisation, r0: number): boolean {
  const solve = residenceSolver(linearisation);
  const K = solve ? generationMatrix(linearisation.F, solve, enteredTypes(linearisation.F)) : [];
  return (
    r0 === 0 ||
    irreducibleBlocks(K.map((row) => sparseOf(row).at)).some((block) => {
      const trace = block.reduce((total, i) => total + K[i][i], 0);
      const squares = block.reduce((total, i) => block.reduce((sum, j) => sum + K[i][j] * K[j][i], total), 0);
      return Math.abs(r0 * r0 - trace * r0 - (squares - trace * trace) / 2) <= 1e-8 * r0 * r0;
    })
  );
}

/** F and V, from the same derivatives that give their numbers. */
function symbolicLinearisation({ field }: Case, symbols: Symbols): Rational[][][] {
  const { model, infected, graph, dynamics } = field.local();
  const terms = infectionTerms(model, graph, dynamics.rates);
  const entries = inSymbols(
    symbols,
    infected.flatMap((j) => derivative(graph, terms, (node) => (node === dynamics.states[j] ? graph.one : undefined))),
  );
  const rows = terms.map((_, i) => infected.map((_, j) => entries[j * terms.length + i]));
  return [rows.slice(0, infected.length), rows.slice(infected.length)];
}

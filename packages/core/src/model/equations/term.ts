import { toDigits } from "@wabah/base";
import { apply, type Expr, numeral, product, sum } from "../../language/expression/tree";

/** Something that expansion leaves whole. Equal atoms are one object, however each was written. */
export interface Atom {
  readonly id: number;
  readonly expr: Expr;
  /** The compartments that it reads. */
  readonly reads: ReadonlySet<string>;
  /** For a share such as `1 - f`, the terms inside it. */
  readonly inside?: readonly Term[];
}

/** A number times whole powers of atoms. */
export interface Term {
  readonly coefficient: number;
  readonly powers: ReadonlyMap<Atom, number>;
}

export function constantTerm(coefficient: number): Term {
  return { coefficient, powers: new Map() };
}

export function scaled(term: Term, factor: number): Term {
  return { ...term, coefficient: term.coefficient * factor };
}

/** `a * b^exponent`. */
export function times(a: Term, b: Term, exponent = 1): Term {
  const powers = new Map(a.powers);
  for (const [atom, power] of b.powers) {
    const total = (powers.get(atom) ?? 0) + power * exponent;
    if (total === 0) powers.delete(atom);
    else powers.set(atom, total);
  }
  const coefficient =
    exponent < 0 ? a.coefficient / b.coefficient ** -exponent : a.coefficient * b.coefficient ** exponent;
  return { coefficient, powers };
}

/** The same for terms that differ only in their coefficient, or in atoms that `keep` passes over. */
export function termKey(term: Term, keep: (atom: Atom) => boolean = () => true): string {
  const kept = [...term.powers].filter(([atom]) => keep(atom));
  return kept
    .map(([atom, power]) => `${atom.id}^${power}`)
    .sort()
    .join(" ");
}

/** Names a term of one compartment's equation. */
export function placeOf(compartment: string, term: Term): string {
  return `${compartment} ${termKey(term)}`;
}

/** Whether `whole` has every factor of `part`, or every one that `keep` accepts. */
export function divides(part: Term, whole: Term, keep: (atom: Atom) => boolean = () => true): boolean {
  return [...part.powers].every(([atom, power]) => !keep(atom) || (whole.powers.get(atom) ?? 0) / power >= 1);
}

export function termReads(term: Term, compartment: string): boolean {
  return [...term.powers.keys()].some(({ reads }) => reads.has(compartment));
}

/** Adds like terms, and drops those that cancel to within rounding. */
export function combined(terms: readonly Term[]): Term[] {
  const byKey = new Map<string, Term>();
  for (const term of terms) {
    const key = termKey(term);
    const like = byKey.get(key);
    const total = term.coefficient + (like?.coefficient ?? 0);
    if (Math.abs(total) <= 1e-14 * Math.abs(term.coefficient)) byKey.delete(key);
    else byKey.set(key, like ? { ...like, coefficient: toDigits(total, 15) } : term);
  }
  return [...byKey.values()];
}

/** The sum of the terms, with the factors that all of them share taken out. */
export function factoredSum(terms: readonly Term[]): Expr {
  if (terms.length === 1) return termExpr(terms[0]);
  const shared = [...terms[0].powers].filter(([atom, power]) =>
    terms.every(({ powers }) => powers.get(atom) === power),
  );
  const common: Term = { coefficient: 1, powers: new Map(shared) };
  const rest = terms.map((term) => times(term, common, -1));
  const positiveFirst = rest.sort((a, b) => Math.sign(b.coefficient) - Math.sign(a.coefficient));
  return product([sum(positiveFirst.map(termExpr)), ...factorsOf(common)]);
}

export function termExpr(term: Term): Expr {
  const size = Math.abs(term.coefficient);
  const expr = product([...(size === 1 ? [] : [numeral(size)]), ...factorsOf(term)]);
  return term.coefficient < 0 ? apply("negate", expr) : expr;
}

function factorsOf({ powers }: Term): Expr[] {
  const numeratorFirst = [...powers].sort(([, a], [, b]) => Math.sign(b) - Math.sign(a));
  return numeratorFirst.map(([{ expr }, power]) => {
    const raised = Math.abs(power) === 1 ? expr : apply("^", expr, numeral(Math.abs(power)));
    return power < 0 ? apply("invert", raised) : raised;
  });
}

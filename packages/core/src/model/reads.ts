import { applies, type Expr, namesIn } from "../language/expression/tree";
import type { Model } from "./model";

export type Reads = (expr: Expr) => ReadonlySet<string>;

const NONE: ReadonlySet<string> = new Set();

/** The names that some expressions read, directly or through definitions. */
export function namesBehind({ derived }: Pick<Model, "derived">, exprs: Iterable<Expr>): Set<string> {
  const names = new Set<string>();
  for (const expr of exprs) namesIn(expr, names);
  for (const { name, expr } of derived.toReversed()) if (names.has(name)) namesIn(expr, names);
  return names;
}

/** The names from which a model works out its initial values. */
export function namesAtStart({ compartments, startOrder }: Model): Set<string> {
  const initial = compartments.map((compartment) => compartment.initial);
  return namesBehind({ derived: startOrder }, initial);
}

/** The rates of some flows. Moves, which may be very many, give each of their rates for a person once. */
export function distinctRates(flows: Model["flows"]): Expr[] {
  const rates = new Set<Expr>();
  for (const { rate, isMove } of flows) rates.add(isMove && applies(rate, "*") ? rate.args[0] : rate);
  return [...rates];
}

/** Tells which compartments an expression reads, directly or through definitions. */
export function compartmentsRead(model: Pick<Model, "derived"> & { compartments: readonly { name: string }[] }): Reads {
  const known = new Map<string, ReadonlySet<string>>(model.compartments.map(({ name }) => [name, new Set([name])]));
  const reads: Reads = (expr) => {
    const sets = [...namesIn(expr)].map((name) => known.get(name)).filter((set) => set !== undefined);
    const widest = sets.reduce((a, b) => (b.size > a.size ? b : a), NONE);
    let union: Set<string> | undefined;
    for (const set of sets) {
      for (const name of set === widest ? NONE : set) {
        if (!union && widest.has(name)) continue;
        union ??= new Set(widest);
        union.add(name);
      }
    }
    return union ?? widest;
  };
  for (const { name, expr } of model.derived) known.set(name, reads(expr));
  return reads;
}

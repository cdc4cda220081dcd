import { type Expr, namesIn } from "../language/expression/tree";
import type { Model } from "./model";

export type Reads = (expr: Expr) => ReadonlySet<string>;

/** Tells which compartments an expression reads, directly or through definitions. */
export function compartmentsRead(model: Pick<Model, "derived"> & { compartments: readonly { name: string }[] }): Reads {
  const known = new Map<string, ReadonlySet<string>>(model.compartments.map(({ name }) => [name, new Set([name])]));
  const reads: Reads = (expr) => {
    const sets = [...namesIn(expr)].map((name) => known.get(name)).filter((set) => set !== undefined);
    return sets.length === 1 ? sets[0] : new Set(sets.flatMap((set) => [...set]));
  };
  for (const { name, expr } of model.derived) known.set(name, reads(expr));
  return reads;
}

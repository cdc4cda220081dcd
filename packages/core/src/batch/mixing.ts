import { groupBy, range } from "@wabah/base";
import { varies } from "../language/graph/collect";
import type { Node } from "../language/graph/graph";
import { statementsOf } from "../language/graph/sums";
import { type Assembler, CELL_BYTES, type Cell, type Code, cellAt, repeatWhile, type Slot, simd, whole } from "./wasm";

/** Sums that weigh the same quantities by fixed amounts, as the rows of a contact matrix do. */
export interface Mixing {
  sums: readonly Node[];
  quantities: readonly Node[];
  /** A row for each sum. */
  weights: readonly (readonly Node[])[];
}

const FEWEST = { sums: 3, quantities: 4 };
/** Sums that are built up side by side. More would not fit in the processor's registers. */
const SIDE_BY_SIDE = 8;

export function mixingsIn(outputs: readonly Node[]): Mixing[] {
  const isWeighed = ({ op, args }: Node): boolean => op === "multiply" && varies(args[0]) !== varies(args[1]);
  const rows = statementsOf(outputs)
    .filter(
      ({ terms, isSubtracted }) =>
        terms.length >= FEWEST.quantities && terms.every(isWeighed) && !isSubtracted.includes(true),
    )
    .map(({ node, terms }) => ({
      node,
      quantities: terms.flatMap(({ args }) => args.filter(varies)),
      weights: terms.flatMap(({ args }) => args.filter((arg) => !varies(arg))),
    }));
  return [...groupBy(rows, ({ quantities }) => quantities.map(({ id }) => id).join()).values()]
    .filter((alike) => alike.length >= FEWEST.sums)
    .map((alike) => ({
      sums: alike.map(({ node }) => node),
      quantities: alike[0].quantities,
      weights: alike.map(({ weights }) => weights),
    }));
}

export interface Mixer {
  /** The loops that leave a mixing's sums in their slots, given its quantities in cells one after another. */
  code(mixing: Mixing, quantities: readonly Cell[], sums: readonly Slot[]): Code;
  /** Lays out the weights of all the loops so far. */
  tables(read: (node: Node) => Code): Code[];
}

/** Written out, a matrix of 16 by 16 is longer than the processor's cache of decoded instructions. */
export function mixerOf(assembler: Assembler): Mixer {
  const [quantity, weight] = range(2).map(() => assembler.pointer());
  const [value, ...totals] = range(1 + SIDE_BY_SIDE).map(() => assembler.local());
  // Every province has the same contacts, and so the same table.
  const tables = new Map<string, { nodes: readonly Node[]; cells: Cell[] }>();
  const tableOf = (nodes: readonly Node[]): Cell => {
    const key = nodes.map(({ id }) => id).join();
    const table = tables.get(key) ?? { nodes, cells: nodes.map(() => assembler.cell()) };
    tables.set(key, table);
    return table.cells[0];
  };
  const move = (pointer: Slot, cells: number): Code =>
    pointer.set(whole.add(pointer.get, whole.of(CELL_BYTES * cells)));

  return {
    code({ weights }, quantities, sums) {
      const blocks = Math.ceil(sums.length / SIDE_BY_SIDE);
      return range(blocks).map((block) => {
        const rows = range(sums.length).filter((row) => row % blocks === block);
        const table = tableOf(range(quantities.length).flatMap((j) => rows.map((row) => weights[row][j])));
        const term = (at: number): Code => simd.mul(cellAt(weight.get, at).get, value.get);
        const advance = [move(quantity, 1), move(weight, rows.length)];
        return [
          quantity.set(whole.of(quantities[0].address)),
          weight.set(whole.of(table.address)),
          value.set(quantities[0].get),
          rows.map((_, at) => totals[at].set(term(at))),
          repeatWhile(
            [
              advance,
              value.set(cellAt(quantity.get).get),
              rows.map((_, at) => totals[at].set(simd.add(totals[at].get, term(at)))),
            ],
            whole.differ(quantity.get, whole.of(quantities[quantities.length - 1].address)),
          ),
          rows.map((row, at) => sums[row].set(totals[at].get)),
        ];
      });
    },
    tables: (read) =>
      [...tables.values()].flatMap(({ nodes, cells }) => cells.map((cell, k) => cell.set(read(nodes[k])))),
  };
}

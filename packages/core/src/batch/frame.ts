import { range } from "@wabah/base";
import type { Scratch } from "./elementary";
import { Assembler, type Cell, type Code, type Slot } from "./wasm";

/** Up to this many operations a model lives in locals. Past it that takes too long to compile. */
const MOST_IN_LOCALS = 600;
/** The time that V8 takes over a function grows faster than its length. */
const STATEMENTS_PER_ROUTINE = 500;

/** Where a kernel keeps its values. A large model works in memory, in routines of its own. */
export class Frame implements Scratch {
  readonly assembler = new Assembler();
  /** What the kernel must do on entry, and before it returns. */
  readonly loads: Code[] = [];
  readonly stores: Code[] = [];
  readonly inLocals: boolean;
  private readonly constants = new Map<number, Slot>();

  constructor(operations: number) {
    this.inLocals = operations <= MOST_IN_LOCALS;
  }

  readonly slot = (): Slot => (this.inLocals ? this.assembler.local() : this.assembler.cell());

  /** Of the caller's locals, these statements may read only the assembler's `shared` pointer. */
  readonly part = (statements: readonly Code[]): Code =>
    this.inLocals
      ? statements
      : range(Math.ceil(statements.length / STATEMENTS_PER_ROUTINE)).map((index) =>
          this.assembler.routine(
            statements.slice(index * STATEMENTS_PER_ROUTINE, (index + 1) * STATEMENTS_PER_ROUTINE),
          ),
        );

  /** A value that the host writes and the kernel reads. */
  readonly given = (cell: Cell = this.assembler.cell()): Cell => {
    if (!this.inLocals) return cell;
    const copy = this.assembler.local();
    this.loads.push(copy.set(cell.get));
    return { ...cell, ...copy };
  };

  /** A value that outlives a call. */
  readonly kept = (): Cell => {
    const cell = this.assembler.cell();
    const copy = this.given(cell);
    if (this.inLocals) this.stores.push(cell.set(copy.get));
    return copy;
  };

  readonly number = (value: number): Code => {
    const constant = this.constants.get(value) ?? this.given(this.assembler.constant(value));
    this.constants.set(value, constant);
    return constant.get;
  };

  readonly using: Scratch["using"] = (value, use) => {
    const slot = this.slot();
    return [slot.set(value), use(slot.get)];
  };
}

import type { Path } from "@wabah/base";
import type { Expr } from "../language/expression/tree";
import type { Steps } from "../language/graph/steps";

interface Common {
  /** What messages and charts call it. */
  name?: string;
  /** The days over which `set` ramps up. */
  over: number;
  /** Parameters and their new values. */
  set: ReadonlyMap<string, Expr>;
  /** With groups, its `set` as it was written, which may stand for hundreds of members. */
  writtenSet?: Readonly<Record<string, string>>;
  /** Where it was written. */
  path: Path;
}

/** New values for parameters between two days that are known before any solve. */
export interface DatedChange extends Common {
  day: number;
  until?: number;
  /** The values that its one parameter follows, in place of its expression. */
  steps?: Steps;
  /** It comes from the data or the fit, and so every other change works on top of it, whatever their days. */
  underlying?: boolean;
}

/** People who change compartment in an instant. With no `from` they arrive, and with no `to` they leave. */
export interface Move {
  from?: string;
  to?: string;
  amount: Expr;
}

export interface MoveDescription {
  from?: string;
  to?: string;
  amount: string;
}

/**
 * A change whose moments only a solve can tell, or that touches the compartments. Each time that it starts, its `set`
 * acts as a dated change of that day would. It has a `day` or a `when`, and its days and lengths read parameters alone.
 */
export interface EventChange extends Common {
  day?: Expr;
  /** The days from one round to the next. */
  every?: Expr;
  /** The condition that starts it. */
  when?: Expr;
  /** The condition that ends it. */
  endsWhen?: Expr;
  /** How many days it lasts each time. */
  lasts?: Expr;
  /** The day on which it ends for good. It starts only before then. */
  until?: Expr;
  /** Compartments and the values that they are given as it starts. */
  resets: ReadonlyMap<string, Expr>;
  /** With groups, one for each member. */
  moves: readonly Move[];
  writtenMoves: readonly MoveDescription[];
  /** A scenario of a forecast may begin no sooner than the data ends. */
  earliest?: number;
  steps?: never;
  underlying?: never;
}

export type Change = DatedChange | EventChange;

export function isEvent(change: Change): change is EventChange {
  return "moves" in change;
}

export function isDated(change: Change): change is DatedChange {
  return !isEvent(change);
}

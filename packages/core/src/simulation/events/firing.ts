import { ComputationError, message, type Warning } from "@wabah/base";
import { largest } from "../../language/linear/vector";
import type { Change, EventChange } from "../../model/change";
import { indexByName, type Model } from "../../model/model";
import { changePhrase } from "./calendar";

/** One start of a change. */
export interface Firing {
  /** Its place among the changes. */
  readonly change: number;
  readonly day: number;
  /** Infinite if it has not ended. */
  until: number;
  /** The people that it moved, in all. */
  moved: number;
  /** The first of its moves that could not be made as asked. */
  cut?: { from: number; asked: number; made: number };
}

/** A change's moves. Compartments are given by position, and -1 is the world outside. */
export interface Mover {
  change: Change;
  moves: readonly { from: number; to: number }[];
}

/** An amount may miss what there is by this share, as `S` does for an S that rounding left a hair below zero. */
const ROUNDING = 1e-9;

export function moveEnds({ compartments }: Model, { moves }: EventChange): Mover["moves"] {
  const positions: ReadonlyMap<string | undefined, number> = indexByName(compartments);
  return moves.map(({ from, to }) => ({ from: positions.get(from) ?? -1, to: positions.get(to) ?? -1 }));
}

/** Makes an action's moves in turn, each of them cut to the people who are there, and to no fewer than none. */
export function makeMoves(
  action: Mover,
  amounts: Float64Array,
  state: Float64Array,
  firing: Pick<Firing, "day" | "moved" | "cut">,
): void {
  for (let index = 0; index < amounts.length; index++) {
    const { from, to } = action.moves[index];
    const asked = amounts[index];
    if (!Number.isFinite(asked)) throw noValue(action, firing.day);
    const made = Math.max(0, from < 0 ? asked : Math.min(asked, state[from]));
    if (made !== asked && Math.abs(asked - made) > ROUNDING * (asked > 0 ? asked : largest(state)))
      firing.cut ??= { from, asked, made };
    if (from >= 0) state[from] -= made;
    if (to >= 0) state[to] += made;
    firing.moved += made;
  }
}

export function noValue({ change }: Mover, day: number): ComputationError {
  return new ComputationError({ ...message("not-finite/move", { change: changePhrase(change), day }), day });
}

/** One for each change that had a move cut. */
export function cutWarnings(
  { model, actions }: { model: Model; actions: readonly Mover[] },
  firings: readonly Firing[],
): Warning[] {
  if (!firings.some(({ cut }) => cut)) return [];
  const firsts = new Map<number, { firing: Firing; count: number }>();
  for (const firing of firings) {
    if (!firing.cut) continue;
    const first = firsts.get(firing.change) ?? { firing, count: 0 };
    firsts.set(firing.change, { ...first, count: first.count + 1 });
  }
  return [...firsts.values()].flatMap(({ firing: { change: index, day, cut }, count }) => {
    if (!cut) return [];
    const facts = { change: changePhrase(actions[index].change), day, asked: cut.asked, count };
    if (cut.asked < 0) return message("move-cut/negative", facts);
    return message("move-cut", { ...facts, made: cut.made, name: model.compartments[cut.from].name });
  });
}

import { reduce } from "../../../language/expression/evaluate";
import type { Graph, Node } from "../../../language/graph/graph";
import { compile } from "../../../language/graph/javascript";
import { type Change, isEvent } from "../../../model/change";
import type { Dynamics } from "../../../model/dynamics";
import { indexByName, type Model } from "../../../model/model";
import { calendarOf, roundsOf } from "../../../simulation/events/calendar";
import { makeMoves, moveEnds } from "../../../simulation/events/firing";

/** For each day on which people are moved, a function that does it to a state. */
export type Moves = Map<number, (state: Float64Array, parameters: Float64Array, switches: Float64Array) => void>;

/** Those on days up to `days`. A filter goes back and forth in time, so it cannot follow an `EventRun`. */
export function movesOf(
  model: Model,
  changes: readonly Change[],
  graph: Graph,
  { scope }: Dynamics<Node>,
  base: Float64Array,
  days: number,
): Moves {
  const moves: Moves = new Map();
  for (const change of changes.filter(isEvent).filter((event) => event.moves.length > 0)) {
    const read = compile(
      change.moves.map(({ amount }) => reduce(amount, graph, { name: (key) => scope.get(key) as Node })),
    );
    const [action, amounts] = [{ change, moves: moveEnds(model, change) }, new Float64Array(change.moves.length)];
    for (const day of roundsOf(change, calendarOf(change, indexByName(model.parameters), base), days)) {
      const earlier = moves.get(day);
      moves.set(day, (state, parameters, switches) => {
        earlier?.(state, parameters, switches);
        read(amounts, day, state, parameters, switches);
        makeMoves(action, amounts, state, { day, moved: 0 });
      });
    }
  }
  return moves;
}

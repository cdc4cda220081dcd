import { groupBy, range } from "@wabah/base";
import { type Expr, numeral } from "../../language/expression/tree";
import type { Graph, Node } from "../../language/graph/graph";
import { type Change, isDated, isEvent } from "../../model/change";
import { indexByName, type Model } from "../../model/model";
import { type Shape, shapeFinder } from "../timeline/shapes";
import { type Bank, bankedParameter, banksOf } from "../timeline/timetable";

/** What a change does to one parameter. */
export interface Setting {
  change: Change;
  position: number;
  shape: Shape;
  parts: readonly Expr[];
}

/**
 * Where there are events, the graph's first switches hold what the changes have done so far, and a run steers them. So
 * each piece of a solution carries its own parameters, and whatever reads one needs to know nothing of events.
 */
export interface Layout {
  /** For each change. */
  settings: readonly (readonly Setting[])[];
  /** For each parameter that is changed, by its position. */
  banks: ReadonlyMap<number, Bank>;
  /** For each trigger, the place of two switches: whether its condition held when last seen, and whether it is on. */
  memories: ReadonlyMap<Change, number>;
  switches: readonly Node[];
  parameters: readonly Node[];
}

/** Room for so many rounds of one change to be ramping up, or following the time, at once. */
const MOST_OVERLAPPING = 4;

/** The graph must have no switch yet. */
export function layoutOf(model: Model, changes: readonly Change[], graph: Graph, base: readonly Node[]): Layout {
  const positions = indexByName(model.parameters);
  const takeApart = shapeFinder();
  const settings = changes.map((change) =>
    [...change.set].map(([name, expr]) => ({
      change,
      position: positions.get(name) as number,
      ...takeApart(name, change.steps ? numeral(0) : expr),
    })),
  );
  const byParameter = groupBy(settings.flat(), ({ position }) => `${position}`);
  const banks = banksOf(new Map([...byParameter].map(([position, own]) => [Number(position), registersFor(own)])));
  const end = Math.max(0, ...[...banks.values()].map((bank) => bank.end));
  const triggers = changes.filter(isEvent).filter(({ when }) => when);
  const switches = graph.timetabled({
    size: end + 2 * triggers.length,
    reads: [...banks.keys()],
    // With no run to steer them, they say that nothing has begun.
    open: (parameters, values) => () => {
      for (const [position, { first, registers }] of banks) {
        values[first] = parameters[position];
        for (const { at } of registers) values[at + 4] = 1;
      }
      return Infinity;
    },
  });
  return {
    settings,
    banks,
    memories: new Map(triggers.map((trigger, index) => [trigger, end + 2 * index])),
    switches,
    parameters: base.map((node, position) => {
      const bank = banks.get(position);
      return bank ? bankedParameter(graph, switches, bank) : node;
    }),
  };
}

/** A parameter that holds still between moments needs none. Otherwise any register may have to take any shape. */
function registersFor(settings: readonly Setting[]): Set<Shape>[] {
  if (!settings.some(({ change, shape }) => change.over > 0 || shape.readsTime)) return [];
  const unfolded = settings.filter(({ change, shape }) => change.over > 0 || !shape.isAffine);
  const edges: [day: number, rise: number][] = [];
  let undated = 0;
  for (const { change, shape } of unfolded) {
    if (isDated(change))
      edges.push([change.day, 1], [shape.isAffine ? change.day + change.over : (change.until ?? Infinity), -1]);
    else undated += change.every ? MOST_OVERLAPPING : 1;
  }
  let [together, most] = [0, 0];
  for (const [, rise] of edges.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    together += rise;
    most = Math.max(most, together);
  }
  const shapes = new Set(unfolded.flatMap(({ shape }) => (shape.isAffine ? [] : shape)));
  return range(most + undated).map(() => shapes);
}

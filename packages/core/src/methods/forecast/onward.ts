import { byName, PERIOD_DAYS, range, uniformStream } from "@wabah/base";
import { apply, named } from "../../language/expression/tree";
import type { Change } from "../../model/change";
import { type Model, namesOf, type Parameter } from "../../model/model";
import type { Settings } from "../../model/values";
import { normalQuantile } from "../probability/distribution";
import { reassumed } from "./filter/belief";
import { futureOf } from "./filter/future";
import type { ForecastTask, Outset } from "./forecast";
import { edgeOf, type Grid } from "./grid";
import { JUDGED_LEADS } from "./pool/pool";
import { errorScore } from "./pool/spread";

/** So many pieces are a block long, and each later one is longer than the one before by this share. */
const PIECES = { even: 26, growth: 0.25 };

/** The days between which the future drift is constant. They cover the blocks of the pool, and reach `days`. */
export function piecesOf(grid: Grid, days: number): number[] {
  const rowsToBlock = grid.days === 1 ? PERIOD_DAYS.week : 1;
  const edges = [edgeOf(grid, grid.rows)];
  for (let blocks = 0; edges.length <= JUDGED_LEADS || edges[edges.length - 1] < days; ) {
    blocks += Math.ceil((1 + PIECES.growth) ** Math.max(0, edges.length - PIECES.even));
    edges.push(edgeOf(grid, grid.rows + blocks * rowsToBlock));
  }
  return edges;
}

/** No expression can spell it. */
const multipleName = (parameter: string, piece: number): string => `${parameter}~${piece + 1}`;

/**
 * The future drift as parameters, so that a draw of it is a row of numbers like any other and every scenario can share
 * it. Each multiplies a drifting parameter from one piece on, and a scenario's own values and changes work on top.
 */
export function withFutureDrift(
  model: Model,
  drifting: readonly string[],
  edges: readonly number[],
): { model: Model; changes: Change[] } {
  const days = edges.slice(1, -1);
  const multiples = days.flatMap((_, piece) =>
    drifting.map((name): Parameter => ({ name: multipleName(name, piece), value: 1, hidden: true })),
  );
  return {
    model: { ...model, parameters: [...model.parameters, ...multiples] },
    changes: days.map((day, piece) => ({
      day,
      over: 0,
      set: new Map(drifting.map((name) => [name, apply("*", named(name), named(multipleName(name, piece)))])),
      underlying: true,
      path: ["fit", "drift"],
    })),
  };
}

/** `rank` is its place among the pool's forecasts, from 0 to 1. Without a `key` for its later drift, there is none. */
export type OnwardDrawer = (rank: number, key?: number, varied?: Settings) => Record<string, number>;

/** Gives the compartments on the last day of data, the drifting parameters then, and their multiples from then on. */
export function onwardDrawer(
  task: ForecastTask,
  { habit, belief, blocks }: Outset,
  edges: readonly number[],
): OnwardDrawer {
  const { model, drifting, drift } = task;

  const names = [
    ...namesOf(model.compartments),
    ...drifting,
    ...range(edges.length - 2).flatMap((piece) => drifting.map((name) => multipleName(name, piece))),
  ];
  return (rank, key, varied) => {
    const score = errorScore(normalQuantile(rank));
    const aims = range(JUDGED_LEADS).map((lead) =>
      blocks.map((own) => Math.max(0.02, own[lead].centre + score * own[lead].spread)),
    );
    const uniform = key === undefined ? () => 0.5 : uniformStream(key);
    const parameters = belief.point.parameters.map((value, at) => varied?.get(model.parameters[at].name) ?? value);
    const { point, multiples } = futureOf(
      drift,
      habit,
      reassumed(drift, belief, parameters, edges[0], edges[1]),
      edges,
      aims,
      () => normalQuantile(uniform()),
    );
    return byName(names, [
      ...point.state,
      ...drift.unknowns.parameters.map((at) => point.parameters[at]),
      ...multiples.flat(),
    ]);
  };
}

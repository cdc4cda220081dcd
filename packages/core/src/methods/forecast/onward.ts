import { byName, range, uniformStream } from "@wabah/base";
import { apply, named } from "../../language/expression/tree";
import type { Change } from "../../model/change";
import { type Model, namesOf, type Parameter } from "../../model/model";
import type { Settings } from "../../model/values";
import { normalQuantile } from "../probability/distribution";
import { reassumed } from "./filter/belief";
import { futureOf } from "./filter/future";
import type { ForecastTask } from "./forecast";
import { aimsAt, type Outset } from "./outset";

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
    const uniform = key === undefined ? () => 0.5 : uniformStream(key);
    const parameters = belief.point.parameters.map((value, at) => varied?.get(model.parameters[at].name) ?? value);
    const { point, multiples } = futureOf(
      drift,
      habit,
      reassumed(drift, belief, parameters, edges[0], edges[1]),
      edges,
      aimsAt(blocks, rank),
      () => normalQuantile(uniform()),
    );
    return byName(names, [
      ...point.state,
      ...drift.unknowns.parameters.map((at) => point.parameters[at]),
      ...multiples.flat(),
    ]);
  };
}

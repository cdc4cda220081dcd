import { ComputationError, type Failure, type Period } from "@wabah/base";
import type { Expr } from "../../language/expression/tree";
import type { Change } from "../../model/change";
import type { Settings } from "../../model/values";
import type { Protocol } from "../../simulation/protocol";
import type { Distribution } from "../probability/distribution";
import type { FitMethod } from "./schema";

export interface Point {
  day: number;
  value: number;
  /** For a count, the day on which its span begins. */
  since?: number;
}

/** A quantity of the model, and the data that it should match. */
export interface Observation {
  model: Expr;
  column: string;
  /** The curve that shows it: the quantity itself or, for a count, its rate per day. */
  series: string;
  weight: number;
  points: Point[];
  /** What its rows cover, if that is more than a day. */
  period?: Period;
  /** A last row whose period had not ended, which is not among the points. */
  incomplete?: Point;
  /** Its counts climb so evenly that they could be a running total. */
  mayBeTotal: boolean;
}

export interface Estimate {
  /** `p@39` for the value that `p` takes from day 39. */
  name: string;
  of: string;
  from?: number;
  range: [number, number];
  /** Cut to the range. Without one it is uniform there. */
  prior?: Distribution;
  /** The range as it was written, where the prior allows only a part of it. */
  written?: [number, number];
}

export interface Fit {
  method: FitMethod;
  observations: Observation[];
  estimates: Estimate[];
  holdOut: number;
  starts: number;
  /** Draws of the posterior, or 0. */
  samples: number;
  isProfiled: boolean;
  /** Whether squares are scored as a normal likelihood, as they must be to be weighed against priors. */
  needsLikelihood: boolean;
  /** Whether any observation was given a weight. */
  isWeighted: boolean;
  /** Those that hold in every scenario. */
  changes: readonly Change[];
}

/** All that a fit depends on. */
export interface FitTask {
  fit: Fit;
  protocol: Protocol;
  settings: Settings;
  seed: number;
}

/** Numbers to match, and the means to predict them from the values of the estimates. */
export interface Regression {
  targets: Target[];
  /** For each set of values. Nothing where the model cannot be solved. */
  predict(sets: readonly (readonly number[])[], onFailure?: (failure: Failure) => void): (Float64Array | undefined)[];
  /** Whether a few sets at once cost little more than one. */
  isBatched?: boolean;
}

/** `predict` throws a `ComputationError` for values at which the model cannot be solved. */
export function oneByOne(predict: (values: readonly number[]) => Float64Array): Regression["predict"] {
  return (sets, onFailure) =>
    sets.map((values) => {
      try {
        return predict(values);
      } catch (error) {
        if (!(error instanceof ComputationError)) throw error;
        onFailure?.(error.failure);
        return undefined;
      }
    });
}

export interface Target {
  /** The positions of its observation, and of its point there. */
  series: number;
  row: number;
  day: number;
  value: number;
}

/** The last day that has data once the held-out days are set aside, or 0 if none has. */
export function lastKeptDayOf(fit: Pick<Fit, "observations" | "holdOut">): number {
  const limit = lastDayOf(fit) - fit.holdOut;
  return Math.max(...fit.observations.map(({ points }) => points.findLast(({ day }) => day <= limit)?.day ?? 0));
}

export function lastDayOf({ observations }: Pick<Fit, "observations">): number {
  return Math.max(...observations.map(({ points }) => points[points.length - 1].day));
}

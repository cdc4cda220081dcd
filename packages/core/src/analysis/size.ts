import type { Model } from "../model/model";

/** Past this many compartments, whatever needs a full matrix or hundreds of solutions would take minutes or hours. */
const MOST_FOR_FULL_ANALYSIS = 1000;
/** Past this many infected compartments, Rt on every day would cost far more than the simulation does. */
export const MOST_FOR_DAILY_RT = 80;

export function isLarge({ compartments }: Pick<Model, "compartments">): boolean {
  return compartments.length > MOST_FOR_FULL_ANALYSIS;
}

export function hasCheapRt({ compartments }: Pick<Model, "compartments">): boolean {
  return compartments.filter(({ infected }) => infected).length <= MOST_FOR_DAILY_RT;
}

/** The values of a message that says why something was left out. */
export function sizeOf({ compartments }: Pick<Model, "compartments">): { count: number; limit: number } {
  return { count: compartments.length, limit: MOST_FOR_FULL_ANALYSIS };
}

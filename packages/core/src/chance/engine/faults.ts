import { ComputationError, message } from "@wabah/base";
import type { Network } from "../network/network";

/** A rate may fall this far below zero by rounding, as `1 - 0.7 - 0.3` does. */
const LEAST_RATE = -1e-9;

/** Some tens of seconds for one run. */
export const MOST_EVENTS = 1_000_000_000;

/** The sum of the channels' rates. It throws if one of them is no chance at all. */
export function checkedTotal({ channels }: Network, rates: Float64Array, day: number): number {
  let total = 0;
  for (let index = 0; index < channels.length; index++) {
    const rate = rates[index];
    total += rate;
    if (rate >= LEAST_RATE && total < Infinity) continue;
    const facts = { flow: channels[index].subject, rate, day };
    throw new ComputationError({ ...message(rate < 0 ? "negative-rate" : "not-finite/chance", facts), day });
  }
  return total;
}

export function tooManyEvents(day: number): ComputationError {
  return new ComputationError({ ...message("too-many-events", { limit: MOST_EVENTS, day }), day });
}

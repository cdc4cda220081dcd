import { schedule } from "../../language/graph/graph";
import { statesIn } from "../network/counters";
import type { Plant, Run } from "./run";

/** Which channels are followed event by event, and which leap. */
export interface Division {
  /** A stretch with no more events than this is followed exactly as a whole. */
  affordable: number;
  /** Marks the channels to be `heeded` in a leap of some length, and returns the events that the others would have. */
  divide(run: Run, rates: Float64Array, length: number): number;
}

/** An event costs as much as the rates have operations. A leap may spend this many on single events, or these few events. */
const [OPERATIONS, FEWEST] = [8000, 24];

/**
 * Whatever touches a compartment of fewer than `small` is followed exactly. A model in groups may have hundreds of such
 * compartments, and then so many events that the bar is lowered: the infection as a whole is no longer near dying out.
 */
export function divisionOf({ channels, heededRates, heededDue }: Plant, small: number): Division {
  const isRead = statesIn([...heededRates, heededDue]);
  const touched = channels.map(({ changes }) => changes.filter(([position]) => isRead.has(position)));
  const affordable = Math.max(FEWEST, OPERATIONS / schedule(heededRates).length);
  const bars = [...new Set([small, 10, 3, 0])];
  const scarcest = new Float64Array(channels.length);
  return {
    affordable,
    divide({ state, heeded }, rates, length) {
      for (let index = 0; index < touched.length; index++) {
        let least = Infinity;
        for (const change of touched[index]) least = Math.min(least, state[change[0]] / Math.abs(change[1]));
        scarcest[index] = least;
      }
      let leaping = 0;
      for (const bar of bars) {
        let followed = 0;
        leaping = 0;
        for (let index = 0; index < touched.length; index++) {
          heeded[index] = scarcest[index] < bar ? 1 : 0;
          if (heeded[index] === 1) followed += rates[index];
          else leaping += rates[index];
        }
        if (followed * length <= affordable) break;
      }
      return leaping * length;
    },
  };
}

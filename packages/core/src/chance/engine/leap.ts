import { ComputationError, message } from "@wabah/base";
import { poisson } from "../random/poisson";
import { divisionOf } from "./division";
import { checkedTotal } from "./faults";
import type { Forcing } from "./forcing";
import type { Keeper } from "./gauges";
import { leapSizer } from "./leap-length";
import type { Advance, Plant, Run } from "./run";

export interface Leaping {
  /** A compartment of fewer than this is followed event by event. */
  small: number;
  /** So is everything, where a leap would hold fewer events than this. */
  fewest: number;
}

/** What a leap is charged to the run's budget, in events. */
const COST = 100;
/** Single events within a leap may exceed those foreseen by this many, before the leap is cut short. */
const UNFORESEEN = 200;

/**
 * Leaps over the events among large counts, and follows the others exactly in the middle of each leap. A leap is the weak
 * trapezoidal step of Anderson and Koyama (2012), Multiscale Model. Simul. 10: its first half has the rates of its start,
 * and its second those that the middle foretells for its end. That is of second order in the spread as in the mean.
 */
export function leapStepper(
  plant: Plant,
  keeper: Keeper,
  exact: Advance,
  { small, fewest }: Leaping,
  forcing?: Forcing,
): Advance {
  const { program, channels, units, probeOf } = plant;
  const count = channels.length;
  const nodes = [...channels.map(({ rate }) => rate), program.events?.due ?? program.graph.zero];
  const [atStart, atMiddle, afterExact] = [0, 1, 2].map(() => probeOf(nodes));
  const lengthOf = leapSizer(plant, forcing);
  const { affordable, divide } = divisionOf(plant, small);
  const [fired, later] = [0, 1].map(() => new Float64Array(count));

  /** No channel takes more than are there. */
  const fire = ({ state }: Run, index: number, wanted: number): void => {
    let events = wanted;
    const { changes } = channels[index];
    for (const change of changes) {
      const taken = change[1] * Math.sign(wanted) < 0 ? Math.abs(change[1]) : 0;
      if (taken * Math.abs(events) > state[change[0]])
        events = Math.sign(wanted) * Math.floor((state[change[0]] + units[change[0]] / 2) / taken);
    }
    for (const change of changes) state[change[0]] += events * change[1];
    fired[index] += events;
  };
  const leap = (run: Run, rates: Float64Array, length: number): void => {
    for (let index = 0; index < count; index++)
      if (run.heeded[index] === 0 && rates[index] > 0) fire(run, index, poisson(run.stream, rates[index] * length));
  };

  /** Follows the heeded channels to a day. True if it stopped short: at a trigger, or where a few cases took off. */
  const follow = (run: Run, rates: Float64Array, end: number): boolean => {
    let foreseen = 0;
    for (let index = 0; index < count; index++) foreseen += run.heeded[index] * rates[index] * (end - run.t);
    const reserve = Math.max(0, run.budget - Math.ceil(2 * foreseen) - UNFORESEEN);
    run.budget -= reserve;
    const isShort = exact(run, end);
    run.budget += reserve;
    return isShort;
  };

  const step = (run: Run, start: Float64Array, end: number): void => {
    const { t, heeded } = run;
    const half = (end - t) / 2;
    for (let index = 0; index < count; index++) fired[index] = 0;
    leap(run, start, half);
    const middle = atMiddle(run, t + half);
    checkedTotal(plant, middle, t + half);
    const weights = keeper.weigh(run, t + half).slice();
    keeper.glance(run, t + half);

    if (middle[count] !== 0) {
      // The first half has set off a trigger, and is all of this leap.
      heeded[count] = 0;
      exact(run, t + half);
      heeded[count] = 1;
    } else {
      const { budget } = run;
      if (follow(run, middle, end)) {
        // The leap is made again up to that moment.
        for (let index = count - 1; index >= 0; index--) fire(run, index, -fired[index]);
        leap(run, start, run.t - t);
      } else {
        const after = budget - run.budget > 1 ? afterExact(run, t + half) : middle;
        for (let index = 0; index < count; index++) later[index] = after[index] + middle[index] - start[index];
        leap(run, later, half);
      }
    }
    for (let index = 0; index < count; index++)
      if (fired[index] !== 0) keeper.credit(run, weights, index, fired[index]);
  };

  return (run, stop) => {
    while (run.t < stop) {
      const { t, state } = run;
      run.budget -= COST;
      const rates = atStart(run, t);
      if (rates[count] !== 0 || run.budget <= 0) return true;
      const isQuiet = checkedTotal(plant, rates, t) * (stop - t) <= Math.min(fewest, affordable);
      for (let i = 0; i < state.length; i++)
        if (state[i] > Number.MAX_SAFE_INTEGER * units[i]) throw uncountable(plant, i, t);
      const length = isQuiet && !forcing ? stop - t : lengthOf(run, rates, stop - t);
      const end = length >= stop - t ? stop : t + length;
      if (!isQuiet && divide(run, rates, length) > Math.min(fewest, affordable / 2)) {
        keeper.glance(run, t);
        step(run, rates, end);
      } else {
        for (let index = 0; index < count; index++) run.heeded[index] = 1;
        follow(run, rates, end);
      }
    }
    return false;
  };
}

function uncountable({ program }: Plant, position: number, day: number): ComputationError {
  const { name } = program.protocol.model.compartments[position];
  return new ComputationError({ ...message("uncountable", { name, day }), day });
}

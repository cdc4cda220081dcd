import { gapsIn } from "../../simulation/program";
import type { Forcing } from "./forcing";
import type { Plant, Run } from "./run";

/** In one leap a compartment may change by this share of itself or by a few people, and lose twice the share. */
const SHARE = 0.05;
/** Near a threshold leaps shorten, but to no less than this share of what they would be. */
const LEAST_CUT = 1 / 64;
const MOST_HALVINGS = 40;

/** Returns a function that gives the longest leap, up to `most`, over which the rates change little. */
export function leapSizer(
  { program: { graph, events, protocol }, channels, units, probeOf }: Plant,
  forcing?: Forcing,
): (run: Run, rates: Float64Array, most: number) => number {
  // Among many compartments one is always changing fast by chance, and no one of them matters much.
  const few = Math.min(8, Math.ceil(units.length / 8));
  // For each compartment, by the day.
  const [net, lost, variance, saved] = [0, 1, 2, 3].map(() => new Float64Array(units.length));
  const watched = [...channels.map(({ written }) => written), events?.due ?? graph.zero];
  const gaps = graph.withoutSwitches(() => gapsIn(graph, graph.sum(watched)));
  const [gapsNow, gapsThen] = [probeOf(gaps), probeOf(gaps)];

  const isSteady = (ranges: Float64Array, length: number): boolean =>
    channels.every((_, index) => {
      const rise = ranges[2 * index + 1] - ranges[2 * index];
      return rise * length <= SHARE || rise <= 2 * SHARE * ranges[2 * index];
    });

  /** The share of a leap in which no threshold is within reach of its drift and two standard deviations. */
  const clearShare = (run: Run, length: number): number => {
    const { state, t } = run;
    const now = gapsNow(run, t);
    saved.set(state);
    let share = 1;
    for (let side = -2; side <= 2; side += 4) {
      for (let i = 0; i < state.length; i++)
        state[i] = saved[i] + net[i] * length + side * Math.sqrt(variance[i] * length);
      const then = gapsThen(run, t + length);
      for (let i = 0; i < gaps.length; i++)
        if (now[i] * then[i] <= 0 && now[i] !== then[i]) share = Math.min(share, now[i] / (now[i] - then[i]) || 0);
    }
    state.set(saved);
    // A deviation grows with the root of the time.
    return Math.max(share * share, LEAST_CUT);
  };

  return (run, rates, most) => {
    const { state, t } = run;
    for (let i = 0; i < net.length; i++) net[i] = lost[i] = variance[i] = 0;
    for (let index = 0; index < channels.length; index++) {
      for (const change of channels[index].changes) {
        const flux = change[1] * rates[index];
        net[change[0]] += flux;
        variance[change[0]] += Math.abs(change[1] * flux);
        if (flux < 0) lost[change[0]] -= flux;
      }
    }
    let length = protocol.days;
    for (let i = 0; i < net.length; i++) {
      const room = Math.max(SHARE * state[i], few * units[i]);
      if (Math.abs(net[i]) * length > room) length = room / Math.abs(net[i]);
      if (state[i] > 0 && lost[i] * length > 2 * SHARE * state[i]) length = (2 * SHARE * state[i]) / lost[i];
    }
    length = Math.min(most, gaps.length > 0 ? length * clearShare(run, length) : length);
    for (let halvings = 0; forcing && halvings < MOST_HALVINGS; halvings++, length /= 2) {
      forcing.open(run, t, t + length);
      if (isSteady(forcing.ranges(run, t), length)) break;
    }
    return length;
  };
}

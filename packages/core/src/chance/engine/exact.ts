import { crossing } from "../../simulation/curve";
import { isTimed } from "../network/ledger";
import { uniform, waiting } from "../random/stream";
import { checkedTotal } from "./faults";
import type { Forcing } from "./forcing";
import type { Keeper } from "./gauges";
import type { Advance, Plant, Run } from "./run";

/** Draws events up to the end of a window, or until a trigger is due or the budget spent, or until its ceilings prove too loose. */
export type Stretch = (run: Run, horizon: number) => "arrived" | "due" | "loose";

/** Where anything moves with the time, a run has at least this many windows. */
const WINDOWS = 128;
/** The narrowest window, as a share of the run. Where even that has no ceiling, the rates at its start serve. */
const NARROWEST = 1e-11;
/** Ceilings are too loose once this many more proposals have been turned down than taken. */
export const MOST_WASTED = 8;

/**
 * Gillespie's direct method (1977). Rates that move with the time are thinned (Lewis and Shedler, 1979): within a window,
 * events are proposed at ceilings that interval arithmetic proves, and each is taken with the share that the true rates
 * have of them. So no rate is ever held still, and one that is zero now and not later is not missed.
 */
export function exactStepper(plant: Plant, stretch: Stretch, forcing?: Forcing): Advance {
  if (!forcing && !isTimed(plant.heededDue)) return (run, stop) => stretch(run, stop) === "due";
  const { from = 0, days } = plant.program.protocol;
  const [widest, narrowest] = [(days - from) / WINDOWS, (days - from) * NARROWEST];
  const readRates = plant.probeOf(plant.heededRates);
  return (run, stop) => {
    for (let width = widest; run.t < stop; ) {
      // A rate that has turned negative proposes nothing, and would otherwise go unseen.
      checkedTotal(plant, readRates(run, run.t), run.t);
      const [start, horizon] = [run.t, Math.min(stop, run.t + width)];
      forcing?.open(run, start, horizon);
      const ending = stretch(run, horizon);
      if (ending === "due") return true;
      width = ending === "loose" ? Math.max(narrowest, (horizon - start) / 2) : Math.min(widest, 2 * width);
    }
    return false;
  };
}

/** For any model, however large, and whatever its gauges and triggers read. */
export function generalStretch(plant: Plant, keeper: Keeper, forcing?: Forcing): Stretch {
  const { program, channels, heededRates, heededDue, probeOf } = plant;
  const [readRates, readDue] = [probeOf(heededRates), probeOf([heededDue])];
  const readCeiling = forcing && probeOf([forcing.ceiling]);
  const hasTriggers = heededDue !== program.graph.zero;
  const isDue = (run: Run, t: number): boolean => hasTriggers && readDue(run, t)[0] !== 0;
  const isDueTimed = isTimed(heededDue) || (forcing !== undefined && plant.readsRt([heededDue]));
  const narrow = 2 * NARROWEST * (program.protocol.days - (program.protocol.from ?? 0));

  /** Lets the time pass with no event. */
  const pass = (run: Run, to: number, total: number): void => {
    keeper.hold(run, run.t, to);
    run.wait = Math.max(0, run.wait - total * (to - run.t));
    run.t = to;
  };

  /** Whether the proposal fell to a channel. */
  const fire = (run: Run, rates: Float64Array, total: number): boolean => {
    const mark = uniform(run.stream) * total;
    run.wait = waiting(run.stream);
    for (let index = 0, sum = 0; index < channels.length; index++) {
      sum += rates[index];
      if (mark >= sum) continue;
      keeper.credit(run, keeper.weigh(run, run.t), index, 1);
      for (const change of channels[index].changes) run.state[change[0]] += change[1];
      return true;
    }
    return false;
  };

  return (run, horizon) => {
    for (let wasted = 0; wasted <= MOST_WASTED; ) {
      if (run.budget <= 0 || isDue(run, run.t)) return "due";
      run.budget--;
      let total = readCeiling?.(run, run.t)[0] ?? Number.NaN;
      let rates: Float64Array | undefined;
      if (!(total < Infinity)) {
        if (forcing && horizon - run.t > narrow) break;
        rates = readRates(run, run.t);
        total = checkedTotal(plant, rates, run.t);
      }

      const next = total > 0 ? run.t + run.wait / total : Infinity;
      const end = Math.min(next, horizon);
      if (isDueTimed && isDue(run, end)) {
        const moment = crossing((t) => isDue(run, t), run.t, end);
        pass(run, moment, total);
        return "due";
      }
      pass(run, end, total);
      if (next >= horizon) return "arrived";
      if (!rates) {
        rates = readRates(run, next);
        checkedTotal(plant, rates, next);
      }
      wasted += fire(run, rates, total) ? -1 : 1;
    }
    return "loose";
  };
}

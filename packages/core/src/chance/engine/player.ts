import type { Firing } from "../../simulation/events/firing";
import { EventRun } from "../../simulation/events/run";
import type { Segment } from "../../solve/integrate";
import { segmentFinder, segmentsBetween } from "../../solve/switches";
import { restart, type Stream, uniform, waiting } from "../random/stream";
import { exactStepper, generalStretch } from "./exact";
import { MOST_EVENTS, tooManyEvents } from "./faults";
import { forcingOf } from "./forcing";
import { type Keeper, keeperOf } from "./gauges";
import { generatedStretch } from "./generated";
import { leapStepper } from "./leap";
import type { Advance, Plant, Run } from "./run";

export const METHODS = ["auto", "exact", "leap"] as const;
export type Method = (typeof METHODS)[number];

/** One run, from its first day to its last. */
export interface Play {
  seed: number;
  index: number;
  /** In whole people. It is the same array for as long as the parameters are the same. */
  initial: Float64Array;
  /** For each point gauge, the day on which to read it. */
  points: readonly (readonly [cell: number, day: number])[];
  /** Those days that are known beforehand, and so can be stopped on. */
  stops: readonly number[];
  /** Days on which to pause, which rise to the last. */
  pauses: Float64Array;
  visit(pause: number): void;
  /** It marks each channel that at some pause had a rate, and nobody to take. */
  stalls: Uint8Array;
}

/** Returns a function that plays a run with its parameters, and leaves its gauges in its cells. */
export function playerOf(plant: Plant, method: Method): (run: Run, play: Play) => readonly Firing[] {
  const { program, channels, units, probeOf } = plant;
  const { graph, events, protocol } = program;
  const { from = 0, days } = protocol;
  const keeper = keeperOf(plant);
  const advance = stepperOf(plant, keeper, method);
  const segmentsOf = segmentFinder(graph.switches);
  let known: { initial?: Float64Array; segments: Segment[] } = { segments: [] };

  const stallable = [...channels.keys()].filter((index) => channels[index].canStall);
  const stalled = probeOf(
    stallable.map((index) => graph.apply("select", channels[index].isPossible, graph.zero, channels[index].written)),
  );
  const markStalls = (run: Run, stalls: Uint8Array): void => {
    for (const [at, rate] of stalled(run, run.t).entries()) if (rate > 0) stalls[stallable[at]] = 1;
  };
  const isCounted = units.every((unit) => unit === 1);

  /** Returns a function that sets the switches for the run's time, and says until when they hold. */
  const timetable = (run: Run, initial: Float64Array): (() => number) => {
    if (known.initial !== initial)
      known = { initial, segments: segmentsBetween(segmentsOf(run.parameters, days), from, days) };
    let at = 0;
    return () => {
      while (known.segments[at].end <= run.t) at++;
      run.switches = known.segments[at].switches;
      return known.segments[at].end;
    };
  };

  return (run, { seed, index, initial, points, stops, pauses, visit, stalls }) => {
    const { state, stream, cells } = run;
    restart(stream, seed, index);
    [run.t, run.wait, run.budget] = [from, waiting(stream), MOST_EVENTS];
    state.set(initial);
    run.heeded.fill(1);
    keeper.reset(run);
    for (const [cell, day] of points) cells[cell + 1] = day;

    const whole = (amount: number): number => wholeByChance(stream, amount);
    const changes =
      events && new EventRun(events, run.parameters, { from, days, whole: isCounted ? whole : undefined });
    if (changes) run.switches = changes.switches;
    const carryOut = (): number => {
      const until = (changes as EventRun).arrive(run.t, state);
      if (!isCounted) state.set(state.map((value, i) => whole(value / units[i]) * units[i]));
      return until;
    };
    const arrive = changes ? carryOut : timetable(run, initial);

    for (let pause = 0, until = from, isDue = false; ; ) {
      // The state that sets a trigger off was reached, even if its move undoes that at once.
      if (isDue) keeper.hold(run, run.t, run.t);
      if (run.t < days && (isDue || run.t >= until)) until = arrive();
      keeper.glance(run, run.t);
      for (; pauses[pause] <= run.t; pause++) {
        if (stallable.length > 0) markStalls(run, stalls);
        visit(pause);
      }
      if (run.t >= days) break;
      let stop = Math.min(until, pauses[pause]);
      for (const day of stops) if (day > run.t && day < stop) stop = day;
      isDue = advance(run, stop);
      if (run.budget <= 0) throw tooManyEvents(run.t);
    }
    keeper.hold(run, days, days);
    return changes?.firings ?? [];
  };
}

/** A share of a person is moved with that chance, so that a quarter of three people is 0.75 on average. */
function wholeByChance(stream: Stream, amount: number): number {
  const nearest = Math.round(amount);
  return Math.abs(amount - nearest) > 1e-6 ? Math.floor(amount + uniform(stream)) : nearest;
}

function stepperOf(plant: Plant, keeper: Keeper, method: Method): Advance {
  const forcing = forcingOf(plant);
  const general = generalStretch(plant, keeper, forcing);
  const exact = exactStepper(plant, generatedStretch(plant, general, method !== "exact", forcing) ?? general, forcing);
  if (method === "exact") return exact;
  // A leap takes about as long as 40 events.
  return leapStepper(
    plant,
    keeper,
    exact,
    method === "auto" ? { small: 100, fewest: 40 } : { small: 10, fewest: 0 },
    forcing,
  );
}

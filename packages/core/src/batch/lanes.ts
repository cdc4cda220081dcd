import { compile } from "../language/graph/javascript";
import { largest } from "../language/linear/vector";
import { EventRun } from "../simulation/events/run";
import type { Program } from "../simulation/program";
import { absoluteTolerance, seedOf } from "../simulation/solve";
import { stepLimitOf } from "../simulation/step-limit";
import type { Segment } from "../solve/integrate";
import { compileKernel, type LaneLayout } from "./kernel";
import { plateauWatch } from "./plateaus";
import { segmentLister } from "./segments";
import { Steering } from "./steering";
import type { KernelTask } from "./task";

/** The samples of a batch, as the kernel's driver sees them. */
export interface Feed {
  count: number;
  /** Days on which to call `visit`, in order. */
  times?: Float64Array;
  /** Writes a sample's parameters and initial values. False skips it. */
  load(sample: number, parameters: Float64Array, state: Float64Array): boolean;
  visit?(sample: number, time: number, lane: Lane): void;
  /**
   * Comes before `visit`, and before anything that is due on that day. `totals` has what each total gained since the
   * last of the times, and they then begin again from 0, so that a small count keeps its digits.
   */
  reach?(sample: number, time: number, lane: Lane, totals: Float64Array): void;
  /** `measures` follows the task's `positions`. */
  done(sample: number, lane: Lane, measures: Float64Array, wentNegative: boolean): void;
  /** The sample is stiff, held on a threshold or in trouble, and needs the scalar solver. */
  giveUp(sample: number): void;
}

export interface Lane {
  sample: number;
  parameters: Float64Array;
  initial: Float64Array;
  state: Float64Array;
  switches: Float64Array;
  /** If the program has events. */
  steering?: Steering;
}

interface LaneProgress extends Lane {
  at: LaneLayout;
  /** The attempts that its sample began with. */
  allowance: number;
  segments: readonly Segment[];
  segment: number;
  time: number;
  /** The day of the next change, or else the last. */
  stop: number;
  pointDays: Float64Array;
  pointValues: Float64Array;
}

/** Beyond what its stops account for. A sample that needs more is stiff, and is quicker on the stiff solver. */
const MOST_ATTEMPTS = 3000;
/** Attempts that are allowed for each stop. */
const ATTEMPTS_FOR_STOP = 20;
const FIRST_STEP = 0.5;

/** Keeps every lane of the kernel busy: a lane that finishes takes the next sample. Returns the attempts made. */
export function kernelDriver(program: Program, task: KernelTask): (feed: Feed) => number {
  const { model, from: first = 0, days, rtol } = program.protocol;
  const { events } = program;
  const size = model.compartments.length;
  const usualAttempts = MOST_ATTEMPTS + Math.ceil((4 * days) / stepLimitOf(program).least);
  const kernel = compileKernel(task, {
    compartments: size,
    parameters: model.parameters.length,
    switches: program.graph.switches.length,
    rtol,
  });
  const { memory } = kernel;
  const [readDays, readPoints] = [
    compile(task.points.map(({ day }) => day)),
    compile(task.points.map(({ node }) => node)),
  ];
  const segmentsFor = segmentLister(program);
  const plateaus = plateauWatch(program, task, memory);
  const [pointsNow, measures] = [new Float64Array(task.points.length), new Float64Array(task.positions.size)];

  const isInfected = task.slopes.map((_, i) => i < size && model.compartments[i].infected);

  const lanes = kernel.lanes.map(
    (at): LaneProgress => ({
      at,
      allowance: 0,
      sample: -1,
      parameters: new Float64Array(model.parameters.length),
      initial: new Float64Array(size),
      state: new Float64Array(size),
      switches: new Float64Array(),
      segments: [],
      segment: 0,
      time: 0,
      stop: 0,
      pointDays: pointsNow.slice(),
      pointValues: pointsNow.slice(),
    }),
  );

  const measureReaders = [...task.positions].map(([{ op }, position]): ((lane: LaneProgress) => number) => {
    if (op === "total") return ({ at }) => memory[at.state[position]];
    if (op === "peak") return ({ at }) => memory[at.peaks[position].value];
    if (op === "peak_day") return ({ at }) => memory[at.peaks[position].day];
    if (op === "first_day") return ({ at }) => memory[at.conditions[position].first];
    if (op === "days_above") return ({ at }) => memory[at.conditions[position].duration];
    return ({ pointValues }) => pointValues[position];
  });

  const totals = new Float64Array(task.slopes.length);
  const reach = (feed: Feed, lane: LaneProgress): void => {
    const { state } = lane.at;
    for (let i = 0; i < size; i++) lane.state[i] = memory[state[i]];
    for (let i = size; i < state.length; i++) {
      totals[i] = memory[state[i]];
      memory[state[i]] = 0;
    }
    feed.reach?.(lane.sample, lane.time, lane, totals);
  };

  const steer = (lane: LaneProgress, steering: Steering, t: number): number => {
    const { budget } = lane.at;
    const end = t < days ? steering.arrive(t, lane.state) : days;
    if (Number.isNaN(end)) memory[budget] = 0;
    else if (memory[budget] > 0) {
      memory[budget] += ATTEMPTS_FOR_STOP;
      lane.allowance += ATTEMPTS_FOR_STOP;
    }
    return end;
  };

  /** Does what is due on the lane's day, and sets its next stop. */
  const arrive = (feed: Feed, lane: LaneProgress, t: number): void => {
    const { at } = lane;
    if (feed.reach && feed.times?.[lane.time] === t) reach(feed, lane);
    for (let i = 0; i < size; i++) lane.state[i] = memory[at.state[i]];
    if (t >= lane.stop) plateaus.look(lane.at, t, lane);
    let end = lane.steering ? steer(lane, lane.steering, t) : enterSegment(lane, t);
    lane.stop = end;
    for (let i = 0; i < at.switches.length; i++) memory[at.switches[i]] = lane.switches[i];
    if (pointsNow.length > 0) readPoints(pointsNow, t, lane.state, lane.parameters, lane.switches);
    for (let i = 0; i < pointsNow.length; i++) {
      if (lane.pointDays[i] === t) lane.pointValues[i] = pointsNow[i];
      else if (lane.pointDays[i] > t) end = Math.min(end, lane.pointDays[i]);
    }
    const { times } = feed;
    if (times?.[lane.time] === t) feed.visit?.(lane.sample, lane.time++, lane);
    memory[at.end] = times && lane.time < times.length ? Math.min(end, times[lane.time]) : end;
  };

  const begin = (feed: Feed, lane: LaneProgress, segments: readonly Segment[]): void => {
    const { at } = lane;
    lane.segments = segments;
    lane.segment = lane.time = 0;
    lane.stop = days;
    lane.allowance = usualAttempts + (feed.times?.length ?? 0) + ATTEMPTS_FOR_STOP * segments.length;
    const seed = seedOf(lane.initial);
    for (let i = 0; i < at.state.length; i++) {
      memory[at.state[i]] = i < size ? lane.initial[i] : 0;
      memory[at.atol[i]] = absoluteTolerance(program.protocol, seed, isInfected[i]);
    }
    for (let i = 0; i < at.parameters.length; i++) memory[at.parameters[i]] = lane.parameters[i];
    for (const { value, day } of at.peaks) memory[value] = memory[day] = Number.NaN;
    for (const { first, duration } of at.conditions) {
      memory[first] = Number.NaN;
      memory[duration] = 0;
    }
    memory[at.t] = first;
    memory[at.aim] = memory[at.lowest] = 0;
    memory[at.h] = FIRST_STEP;
    memory[at.budget] = lane.allowance;
    readDays(lane.pointDays, 0, undefined, lane.parameters);
    for (let i = 0; i < pointsNow.length; i++) lane.pointValues[i] = Number.NaN;
    arrive(feed, lane, first);
  };

  /** Gives a lane the first sample from `next` on that the kernel can take. Returns the one after it. */
  const refill = (feed: Feed, lane: LaneProgress, next: number): number => {
    for (lane.sample = next; lane.sample < feed.count; lane.sample++) {
      if (!feed.load(lane.sample, lane.parameters, lane.initial)) continue;
      if (events) {
        lane.steering = new Steering(new EventRun(events, lane.parameters, program.protocol), memory, lane.at);
        lane.switches = lane.steering.run.switches;
      }
      const segments = events ? [] : segmentsFor(lane.parameters);
      if (segments) {
        begin(feed, lane, segments);
        return lane.sample + 1;
      }
      feed.giveUp(lane.sample);
    }
    // An idle lane has no end and no limit, so it never stops the others.
    lane.sample = -1;
    memory[lane.at.end] = memory[lane.at.t] = Number.NaN;
    memory[lane.at.budget] = Infinity;
    return feed.count;
  };

  const finish = (feed: Feed, lane: LaneProgress): void => {
    let isSound = !plateaus.holdsPeak(lane.at) && memory[lane.at.t] >= days && memory[lane.at.budget] > 0;
    for (let i = 0; i < size; i++) isSound &&= Number.isFinite(lane.state[i]);
    if (isSound) {
      for (let i = 0; i < measures.length; i++) measures[i] = measureReaders[i](lane);
      const lowest = memory[lane.at.lowest];
      feed.done(lane.sample, lane, measures, lowest < 0 && lowest < -rtol * largest(lane.initial));
    } else feed.giveUp(lane.sample);
  };

  return (feed) => {
    let attempts = 0;
    let next = lanes.reduce((from, lane) => refill(feed, lane, from), 0);
    for (let busy = lanes.filter(({ sample }) => sample >= 0).length; busy > 0; ) {
      kernel.run();
      for (const lane of lanes) {
        if (lane.sample < 0) continue;
        const t = memory[lane.at.t];
        const budget = memory[lane.at.budget];
        if (t >= memory[lane.at.end]) arrive(feed, lane, t);
        if (t < days && budget > 0) continue;
        attempts += lane.allowance - Math.abs(budget);
        finish(feed, lane);
        next = refill(feed, lane, next);
        if (lane.sample < 0) busy--;
      }
    }
    return attempts;
  };
}

/** Returns the day on which the lane's segment ends. */
function enterSegment(lane: LaneProgress, t: number): number {
  const { segments } = lane;
  while (lane.segment < segments.length - 1 && segments[lane.segment].end <= t) lane.segment++;
  lane.switches = segments[lane.segment].switches;
  return segments[lane.segment].end;
}

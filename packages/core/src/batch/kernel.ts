import { range } from "@wabah/base";
import { schedule } from "../language/graph/graph";
import { cornerControl } from "./corners";
import { eventControl } from "./events";
import { Frame } from "./frame";
import { modelCode } from "./model-code";
import { peakControl } from "./peaks";
import { type StageLoop, stageLoop, stepCode } from "./stages";
import type { KernelTask } from "./task";
import { type Cell, type Code, choose, type Instance, repeatUntilAny, type Slot, simd, update } from "./wasm";

const { add, sub, mul, div, abs, neg, sqrt, and, or, not, gt, ge, le, eq, ne, lesser, greater } = simd;

export interface KernelShape {
  compartments: number;
  parameters: number;
  switches: number;
  rtol: number;
}

/** Where each of a lane's values lies in memory. */
export interface LaneLayout {
  state: number[];
  atol: number[];
  parameters: number[];
  switches: number[];
  t: number;
  /** The day at which to stop. A trigger brings it forward. */
  end: number;
  h: number;
  /** How many more attempts the lane may make. It turns negative if the lane meets a threshold that would hold it. */
  budget: number;
  /** The step that is being shortened to land on an event, or 0. */
  aim: number;
  lowest: number;
  peaks: { value: number; day: number }[];
  conditions: { first: number; duration: number }[];
}

/** The code for two lanes, which share each instruction. */
interface Pair {
  enter: Code;
  /** The three parts of an attempt: before its stages, one of them, and after. */
  plan: Code;
  stage: Code;
  conclude: Code;
  isDue: Code;
  lanes: LaneLayout[];
}

/** Each stage waits on the one before. Up to this many nodes that wait is most of its time, and a second pair fills it. */
const MOST_FOR_TWO_PAIRS = 200;

/**
 * Compiles a model with the whole Dormand-Prince step loop to WebAssembly SIMD, for two or four samples at a time.
 *
 * Each lane has its own time and step, and no lane's arithmetic reads another's, so a sample's result does not depend
 * on its company. `run` returns when any lane reaches its end or has spent its budget.
 */
export function compileKernel(task: KernelTask, shape: KernelShape): Instance & { lanes: LaneLayout[] } {
  const nodes = schedule([...task.slopes, ...observedIn(task)]).length;
  const frame = new Frame(nodes);
  const loop = stageLoop(frame, task.slopes.length);
  const pairs = range(nodes <= MOST_FOR_TWO_PAIRS ? 2 : 1).map(() => pairOf(frame, loop, task, shape));
  const all = (part: Exclude<keyof Pair, "lanes">): Code[] => pairs.map((pair) => pair[part]);
  const attempt = [all("plan"), loop.over(all("stage")), all("conclude")];
  const isAnyDue = all("isDue").reduce((a, b) => or(a, b));
  return {
    ...frame.assembler.instantiate([frame.loads, all("enter"), repeatUntilAny(attempt, isAnyDue), frame.stores]),
    lanes: pairs.flatMap(({ lanes }) => lanes),
  };
}

function observedIn(task: KernelTask): KernelTask["slopes"] {
  const { watched, peaks, smoothSpeeds, conditions, corners, trapped, due, longestStep } = task;
  const speeds = smoothSpeeds.filter((speed) => speed !== undefined);
  return [
    ...watched.map(({ node }) => node),
    ...peaks,
    ...speeds,
    ...conditions,
    ...corners,
    trapped,
    due,
    longestStep,
  ];
}

function pairOf(frame: Frame, loop: StageLoop, task: KernelTask, shape: KernelShape): Pair {
  const size = task.slopes.length;
  const { assembler, number, slot, kept } = frame;
  const [zero, one] = [number(0), number(1)];
  const [state, atol] = [0, 1].map(() => range(size).map(() => assembler.cell()));
  const [t, h, budget, aim, lowest] = range(5).map(kept);
  const peaks = task.peaks.map(() => ({ value: kept(), day: kept() }));
  const conditions = task.conditions.map(() => ({ first: kept(), duration: kept() }));
  const [parameters, switches] = [shape.parameters, shape.switches].map((count) =>
    range(count).map(() => frame.given()),
  );
  const hasTriggers = task.due.op !== "constant";
  const end = hasTriggers ? kept() : frame.given();
  const [time, step, stepEnd, share, passes, moves, wasAiming, usual] = range(8).map(slot);
  const point = range(size).map(slot);

  const inputs = { time: [time], state: point, parameter: parameters, switch: switches };
  const { read, ...model } = modelCode(frame, task.slopes, observedIn(task), inputs);
  const method = stepCode(frame, loop, {
    step,
    stepEnd,
    state,
    atol,
    rtol: shape.rtol,
    time,
    point,
    driving: schedule(task.slopes).flatMap(({ op, value }) => (op === "state" ? value : [])),
    model: model.slopes,
    slopes: task.slopes.map(read),
  });
  // Three square roots give the eighth root with no call to pow. A NaN takes the least factor.
  const growth = lesser(greater(number(0.2), div(number(0.85), sqrt(sqrt(sqrt(method.error))))), number(6));

  const slots = { number, slot, step, aim, passes, moves };
  const events = eventControl(
    task.watched.map(({ node, kind }) => ({ value: read(node), kind })),
    slots,
    hasTriggers,
  );
  const summits = peakControl(
    peaks.map((peak, index) => {
      const speed = task.smoothSpeeds[index];
      return { ...peak, series: read(task.peaks[index]), speed: speed && read(speed) };
    }),
    slots,
    { t: t.get, h: h.get, wasAiming: wasAiming.get },
  );
  const corners = cornerControl(task.corners.map(read), slots, {
    t: t.get,
    h,
    usual: usual.get,
    wasAiming: wasAiming.get,
  });
  const holding = conditions.map(slot);
  const onMove = (target: Slot, value: Code): Code => update(target, value, moves.get);
  const record = [
    events.remember,
    summits.record,
    corners.remember,
    conditions.map(({ first }, index) => [
      onMove(holding[index], gt(abs(read(task.conditions[index])), zero)),
      update(first, t.get, and(holding[index].get, ne(first.get, first.get))),
    ]),
  ];

  const laneOf = (side: number): LaneLayout => {
    const at = ({ index }: Cell): number => index + side;
    return {
      state: state.map(at),
      atol: atol.map(at),
      parameters: parameters.map(at),
      switches: switches.map(at),
      t: at(t),
      end: at(end),
      h: at(h),
      budget: at(budget),
      aim: at(aim),
      lowest: at(lowest),
      peaks: peaks.map(({ value, day }) => ({ value: at(value), day: at(day) })),
      conditions: conditions.map(({ first, duration }) => ({ first: at(first), duration: at(duration) })),
    };
  };
  return {
    enter: [
      model.hoisted,
      time.set(t.get),
      point.map((value, i) => value.set(state[i].get)),
      method.begin,
      model.observation,
      moves.set(eq(zero, zero)),
      summits.begin,
      record,
    ],
    plan: [
      step.set(lesser(lesser(h.get, read(task.longestStep)), choose(gt(aim.get, zero), aim.get, h.get))),
      stepEnd.set(choose(ge(add(t.get, mul(number(1.01), step.get)), end.get), end.get, add(t.get, step.get))),
      step.set(sub(stepEnd.get, t.get)),
    ],
    stage: method.stage,
    conclude: [
      method.finish,
      passes.set(le(method.error, one)),
      model.observation,
      // A step that was cut short, for a stop or an event, is no reason to shorten the next.
      share.set(mul(step.get, growth)),
      usual.set(h.get),
      wasAiming.set(gt(aim.get, zero)),
      h.set(choose(and(passes.get, or(wasAiming.get, eq(stepEnd.get, end.get))), greater(share.get, h.get), share.get)),
      events.decide,
      summits.decide,
      corners.decide,
      conditions.map(({ duration }, index) =>
        duration.set(add(duration.get, and(and(moves.get, holding[index].get), step.get))),
      ),
      onMove(t, stepEnd.get),
      state.map((value, i) => [onMove(value, point[i].get), onMove(method.first[i], method.last[i].get)]),
      lowest.set(state.slice(0, shape.compartments).reduce((least, value) => lesser(least, value.get), lowest.get)),
      record,
      hasTriggers ? update(end, t.get, and(moves.get, ne(read(task.due), zero))) : [],
      budget.set(sub(budget.get, one)),
      task.trapped.op === "constant"
        ? []
        : update(budget, neg(budget.get), and(moves.get, ne(read(task.trapped), zero))),
    ],
    isDue: or(ge(t.get, end.get), not(gt(budget.get, zero))),
    lanes: [laneOf(0), laneOf(1)],
  };
}

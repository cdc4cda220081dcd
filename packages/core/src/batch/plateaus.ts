import { compile } from "../language/graph/javascript";
import type { Program } from "../simulation/program";
import { CREEP, isLevelWith } from "../simulation/solver-error";
import type { LaneLayout } from "./kernel";
import type { KernelTask } from "./task";

type Moment = Record<"initial" | "state" | "parameters" | "switches", Float64Array>;

/**
 * Finds the samples whose `peak_day` lies on a plateau. One that was reached from below and lasts to the end has the last
 * day. Any other takes the dense output to settle.
 */
export interface PlateauWatch {
  /** To be called wherever a plateau may end: just before a change, and on the last day. */
  look(lane: LaneLayout, t: number, moment: Moment): void;
  /** Whether the lane's finished sample is left unsettled. */
  holdsPeak(lane: LaneLayout): boolean;
}

export function plateauWatch({ protocol }: Program, task: KernelTask, memory: Float64Array): PlateauWatch {
  const { from: first = 0, days, rtol } = protocol;
  const dated = [...task.positions].flatMap(([{ op }, position]) => (op === "peak_day" ? position : []));
  const read = compile(dated.map((position) => task.peaks[position]));
  const [now, atFirst] = [new Float64Array(dated.length), new Float64Array(dated.length)];
  /** For each lane's peak, the day that it had when it was last seen on a plateau. */
  const seen = new Map<LaneLayout["peaks"][number], number>();
  return {
    look({ peaks }, t, { initial, state, parameters, switches }) {
      if (dated.length > 0) read(now, t, state, parameters, switches);
      for (let i = 0; i < dated.length; i++) {
        const peak = peaks[dated[i]];
        const [value, day] = [memory[peak.value], memory[peak.day]];
        // A curve that has stopped, or is capped, keeps its peak to the last bit.
        if (!(first < day && day < t && now[i] !== value && isLevelWith(value, now[i], rtol))) continue;
        read(atFirst, first, initial, parameters, switches);
        const lasts = t >= days && t - day > CREEP * (day - first) && !isLevelWith(value, atFirst[i], rtol);
        if (lasts) memory[peak.day] = days;
        else seen.set(peak, day);
      }
    },
    holdsPeak({ peaks }) {
      if (seen.size === 0) return false;
      const isHeld = peaks.some((peak) => seen.get(peak) === memory[peak.day]);
      for (const peak of peaks) seen.delete(peak);
      return isHeld;
    },
  };
}

import { ComputationError } from "@wabah/base";
import type { EventRun } from "../simulation/events/run";
import type { LaneLayout } from "./kernel";

/** The kernel stops a hair past a trigger's level, so two peaks that it cut off there differ by up to this share. */
const LEVEL = 1e-7;

/** Carries out one sample's events on a lane of the kernel. The kernel finds the moments, and the run says what they do. */
export class Steering {
  private readonly peaks: number[] = [];
  private readonly peakDays: number[] = [];

  constructor(
    readonly run: EventRun,
    private readonly memory: Float64Array,
    private readonly at: LaneLayout,
  ) {}

  /** `state` has the lane's compartments. Returns the day of the next stop, or NaN if an event cannot be carried out. */
  arrive(t: number, state: Float64Array): number {
    const { memory, at, run } = this;
    const earlier = run.firings.length;
    try {
      const end = run.arrive(t, state);
      for (let i = 0; i < state.length; i++) memory[at.state[i]] = state[i];
      if (run.firings.length > earlier) this.keepFirstPeaks(t);
      memory[at.aim] = 0;
      return end;
    } catch (error) {
      if (error instanceof ComputationError) return Number.NaN;
      throw error;
    }
  }

  /** A curve that a trigger turns back at the same level each time peaks on the first. */
  private keepFirstPeaks(t: number): void {
    const { memory, peaks, peakDays } = this;
    for (const [i, { value, day }] of this.at.peaks.entries()) {
      if (memory[day] !== t) continue;
      if (memory[value] - peaks[i] <= LEVEL * Math.abs(peaks[i])) memory[day] = peakDays[i];
      else [peaks[i], peakDays[i]] = [memory[value], t];
    }
  }
}

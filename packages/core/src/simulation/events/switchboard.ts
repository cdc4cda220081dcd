import { about, ComputationError, message } from "@wabah/base";
import { parameterFault } from "../../model/values";
import type { Segment } from "../../solve/integrate";
import { type Bank, fillBank } from "../timeline/timetable";
import { type Layer, Layers } from "./layers";
import type { EventPlan } from "./plan";

/** Keeps the graph's switches true to the changes in force and to the conditions on time, for one solve. */
export class Switchboard {
  readonly switches: Float64Array;
  /** The next day on which a change in force settles or ends. */
  next = Infinity;
  /** The day until which the conditions on time hold. */
  timedUntil: number;
  private readonly tracks: { position: number; bank: Bank; layers: Layers; isStale: boolean }[] = [];
  private readonly timed?: (t: number, steered?: Float64Array) => Segment;

  constructor(
    private readonly plan: EventPlan,
    parameters: Float64Array,
    days: number,
  ) {
    const clock = plan.clock();
    this.switches = new Float64Array(clock?.size ?? plan.layout.switches.length);
    this.timed = clock?.find(parameters, days);
    this.timedUntil = clock ? -Infinity : days;
    const hasUnderlying = plan.dated.some(({ change }) => change.underlying);
    for (const [position, bank] of plan.layout.banks) {
      const layers = new Layers(parameters[position], hasUnderlying);
      this.tracks.push({ position, bank, layers, isStale: false });
      fillBank(this.switches, bank, layers.composition, 0);
    }
  }

  add(position: number, layer: Layer): void {
    this.touch(position)?.add(layer);
  }

  /** Notes that the layers of a parameter are about to differ. */
  touch(position: number): Layers | undefined {
    const track = this.tracks.find((one) => one.position === position);
    if (track) track.isStale = true;
    return track?.layers;
  }

  /** Brings the switches up to a day. With `isJustBefore`, changes that end on that day still count. */
  settle(day: number, isJustBefore = false): void {
    let hasChanged = false;
    this.next = Infinity;
    for (const track of this.tracks) {
      const { position, bank, layers } = track;
      if (track.isStale || layers.next <= day) {
        layers.compose(day, isJustBefore);
        track.isStale = isJustBefore;
        hasChanged = true;
        if (!isJustBefore) this.check(position, layers, bank, day);
        fillBank(this.switches, bank, layers.composition, day);
      }
      this.next = Math.min(this.next, layers.next);
    }
    const isSteered = hasChanged && !!this.plan.clock()?.isSteered;
    if (!this.timed || !(isSteered || this.timedUntil <= day)) return;
    const own = this.plan.layout.switches.length;
    const { end, switches } = this.timed(day, isSteered ? this.switches.subarray(0, own) : undefined);
    this.switches.set(switches.subarray(own), own);
    this.timedUntil = end;
  }

  private check(position: number, layers: Layers, { registers }: Bank, day: number): void {
    const parameter = this.plan.model.parameters[position];
    if (layers.composition.live.length > registers.length)
      throw new ComputationError({ ...message("too-many-switches/ramps", { name: parameter.name, day }), day });
    const fault = parameterFault(parameter, layers.valueAt(day));
    if (fault) throw new ComputationError({ ...about(fault, "about/event", { day, fault }), day });
  }
}

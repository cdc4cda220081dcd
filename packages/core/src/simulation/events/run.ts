import { about, type Complaint, ComputationError, message } from "@wabah/base";
import { isDated } from "../../model/change";
import {
  type Calendar,
  calendarFault,
  calendarOf,
  changePhrase,
  dayOfRound,
  endOf,
  MOST_STARTS,
  snapped,
} from "./calendar";
import { type Firing, makeMoves, noValue } from "./firing";
import type { Action, EventPlan, Trigger } from "./plan";
import { Switchboard } from "./switchboard";

export interface RunOptions {
  /** The day on which the solve begins. Earlier changes have set their parameters, and move nobody. */
  from?: number;
  days: number;
  /** Rounds each amount and each new value of a compartment, where people come whole. */
  whole?(amount: number): number;
}

/** A trigger's pace is judged after each run of this many starts. */
const REVIEW = 200;

/**
 * The changes of one solve. These are the rules of when an event fires and what it does, for every kind of solver.
 *
 * A solver calls `arrive` on its first day, on each day that it returns, and as soon as the plan's `due` is other than 0.
 * In between it reads `switches` as the graph's. It may also call at any other time, so long as time never goes back.
 *
 * At one moment, whatever has run its course ends. Then the changes whose day it is start, and then the triggers whose
 * conditions have turned, until none has. Of those that start together, every `set` reads the values from just before,
 * and then the moves are made in the order written. Rounds pile up, while a trigger takes the place of its last start.
 */
export class EventRun {
  readonly switches: Float64Array;
  /** Each start of an event so far, in order of time. */
  readonly firings: Firing[] = [];
  private readonly board: Switchboard;
  /** By an action's index. */
  private readonly calendars: Calendar[] = [];
  private readonly starts: number[] = [];
  private readonly latest: (Firing | undefined)[] = [];
  private readonly running: (Firing | undefined)[] = [];
  private readonly reviewed: number[] = [];
  private readonly fault?: Complaint;
  private nextDated = 0;

  constructor(
    private readonly plan: EventPlan,
    private readonly parameters: Float64Array,
    private readonly options: RunOptions,
  ) {
    this.board = new Switchboard(plan, parameters, options.days);
    this.switches = this.board.switches;
    for (const { change, index } of plan.actions) {
      if (isDated(change)) continue;
      this.calendars[index] = calendarOf(change, plan.positions, parameters);
      this.starts[index] = 0;
      this.fault ??= calendarFault(change, this.calendars[index], options.days)?.[1];
    }
  }

  /**
   * Does all that is due by a time, which may move the state. Returns the next day on which to call, at most the last.
   * It throws a `ComputationError` if a change cannot be carried out.
   */
  arrive(t: number, state: Float64Array): number {
    const { board, plan, fault } = this;
    if (fault) throw new ComputationError(about(fault, "about/fault", { fault }));
    for (let day = this.nextStart(); day <= t; day = this.nextStart()) this.start(this.scheduledOn(day), day, state);
    board.settle(t);
    let next = Math.min(this.nextStart(), this.options.days);
    if (plan.triggers.length > 0) while (this.answerTriggers(t, state));
    for (const { index } of plan.triggers) next = Math.min(next, this.running[index]?.until ?? Infinity);
    return Math.min(next, board.next, board.timedUntil);
  }

  private nextStart(): number {
    const { dated, scheduled } = this.plan;
    let day = (dated[this.nextDated]?.change.day as number | undefined) ?? Infinity;
    for (const { index } of scheduled) day = Math.min(day, this.nextRound(index));
    return day;
  }

  private nextRound(index: number): number {
    return snapped(dayOfRound(this.calendars[index], this.starts[index]), this.options.days);
  }

  private scheduledOn(day: number): Action[] {
    const { dated, scheduled } = this.plan;
    const due: Action[] = scheduled.filter(({ index }) => this.nextRound(index) === day);
    while (dated[this.nextDated]?.change.day === day) due.push(dated[this.nextDated++]);
    return due.sort((a, b) => a.index - b.index);
  }

  /** Ends the triggers that are over or, if none is, starts those whose condition has become true. False if it did neither. */
  private answerTriggers(t: number, state: Float64Array): boolean {
    const { plan, switches, running } = this;
    const holds = plan.conditions(t, state, this.parameters, switches);
    let hasEnded = false;
    for (const [at, { index, memory, settings }] of plan.triggers.entries()) {
      const firing = running[index];
      if (!firing || !(holds[2 * at + 1] || firing.until <= t)) continue;
      // One that has served its time starts again if its condition still holds. Any other waits for it to turn anew.
      switches[memory] = holds[2 * at + 1] && holds[2 * at];
      switches[memory + 1] = 0;
      [firing.until, running[index], hasEnded] = [t, undefined, true];
      for (const { position } of settings) this.board.touch(position);
    }
    if (hasEnded) {
      this.board.settle(t);
      return true;
    }
    const starting: Trigger[] = [];
    for (const [at, trigger] of plan.triggers.entries()) {
      const { index, memory } = trigger;
      if (running[index]) continue;
      if (holds[2 * at] && !switches[memory] && t < this.calendars[index].until) starting.push(trigger);
      switches[memory] = holds[2 * at];
    }
    if (starting.length === 0) return false;
    for (const [at, firing] of this.start(starting, t, state).entries()) {
      const { change, index, memory } = starting[at];
      this.review(starting[at], t);
      if (change.lasts || change.endsWhen) [running[index], switches[memory + 1]] = [firing, 1];
    }
    return true;
  }

  private start(actions: readonly Action[], day: number, state: Float64Array): Firing[] {
    const { board, parameters, switches } = this;
    const { from = 0, whole } = this.options;
    const isPast = day < from;
    for (const action of actions)
      if (action.change.underlying) this.lay(action, day, action.values(day, state, parameters, switches));
    board.settle(day, true);
    const others = actions.filter(({ change }) => !change.underlying);
    const values = others.map((action) => action.values(day, state, parameters, switches));
    const firings = others.map((action, at) => this.lay(action, day, values[at]));
    board.settle(day);
    if (isPast) return firings;

    for (const [at, action] of others.entries()) {
      const first = values[at].length - action.resets.length;
      for (const [index, compartment] of action.resets.entries()) {
        const value = values[at][first + index];
        if (!Number.isFinite(value)) throw noValue(action, day);
        state[compartment] = whole ? whole(value) : value;
      }
    }
    for (const [at, action] of others.entries()) {
      if (isDated(action.change)) continue;
      const amounts = action.amounts(day, state, parameters, switches);
      makeMoves(action, whole ? amounts.map((amount) => whole(amount)) : amounts, state, firings[at]);
      this.firings.push(firings[at]);
    }
    return firings;
  }

  /** Puts an action's new values on top of each parameter's. */
  private lay({ change, index, settings }: Action, day: number, values: Float64Array): Firing {
    const until = isDated(change) ? (change.until ?? Infinity) : endOf(this.calendars[index], day);
    const span = { change: index, day, until, moved: 0 };
    const { over, steps, underlying } = change;
    const isFinal = until === Infinity && (isDated(change) || !change.when);
    let first = 0;
    for (const { position, shape } of settings) {
      const parts = values.slice(first, first + shape.arity);
      this.board.add(position, { shape, parts, span, over, isFinal, steps, underlying });
      first += shape.arity;
    }
    if (isDated(change)) return span;
    this.starts[index]++;
    // A count that wavers about its level must not tighten the same restriction again and again.
    const earlier = this.latest[index];
    if (change.when && earlier && settings.length > 0) earlier.until = Math.min(earlier.until, day);
    this.latest[index] = span;
    return span;
  }

  /** Stops a trigger that at its present pace would start more often than any solve can follow. */
  private review({ change, index }: Trigger, day: number): void {
    const count = this.starts[index];
    if (count % REVIEW !== 1) return;
    const since = this.reviewed[index] ?? -Infinity;
    this.reviewed[index] = day;
    if (count <= MOST_STARTS && day - since >= (this.options.days - day) * (REVIEW / MOST_STARTS)) return;
    const facts = { change: changePhrase(change), count: REVIEW, since, day };
    throw new ComputationError({ ...message("endless-trigger", facts), day });
  }
}

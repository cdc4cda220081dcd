import { listOf as listed, message, phrase } from "@wabah/base";
import { evaluate } from "../../language/expression/evaluate";
import { printExpression } from "../../language/expression/print";
import {
  applies,
  apply,
  type Expr,
  isCondition,
  named,
  namesIn,
  numeral,
  substitute,
  TIME,
} from "../../language/expression/tree";
import type { ChangeSpec } from "../../model/change-schema";
import { firingOf, nameOf } from "./firing";
import type { Quantity, Symbols } from "./symbols";
import type { Timeline } from "./timeline";
import { childOf, type Element, isTrue, listOf, unsupported } from "./xml";

/** Events as a model's own changes, with what had to be made up for them. */
export interface EventChanges {
  changes: ChangeSpec[];
  parameters: Record<string, number>;
  definitions: Record<string, string>;
  /** Everything that they read or set. */
  formulas: Expr[];
}

interface Event {
  element: Element;
  when: Expr;
  /** The same for events that are sure to fire together. */
  moment: string;
  /** Whether it holds at the start, and must not fire for that. */
  waits: boolean;
  priority?: number;
  set: Map<Quantity, Expr>;
  /** The names that it reads only once its turn has come, among events of one instant. */
  readsLate: Set<string>;
}

export function eventChanges(model: Element, symbols: Symbols, timeline: Timeline): EventChanges {
  const events = listOf(model, "Events")
    .flatMap((element) => readEvent(element, symbols, timeline) ?? [])
    .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
  checkRivals(events, symbols);

  const made: EventChanges = { changes: [], parameters: {}, definitions: {}, formulas: [] };
  // In a `set`, the time runs on and a parameter's own name is what other changes leave. A definition is read once.
  const copies = new Map<string, string>();
  const readOnce = (name: string): Expr => {
    const copy = copies.get(name) ?? symbols.fresh(`${name}_then`);
    copies.set(name, copy);
    made.definitions[copy] = name;
    return named(copy);
  };
  for (const { element, when, waits, set } of events) {
    const name = element.attributes.name ?? element.attributes.id;
    const armed = waits ? symbols.fresh(`${element.attributes.id ?? "event"}_armed`) : undefined;
    if (armed) {
      made.parameters[armed] = 0;
      made.changes.push({ when: printExpression(apply("not", when)), set: { [armed]: 1 } });
    }
    const values = [...set].map(([target, expr]) => {
      const isRunning = (read: string): boolean => read === TIME || read === target.name;
      const isState = target.element.name === "species" || target.rate;
      const value = isState ? expr : substitute(expr, (read) => (isRunning(read) ? readOnce(read) : undefined));
      return [target.name, printExpression(value)];
    });
    made.changes.push({
      name,
      ...timingOf(armed ? apply("and", when, named(armed)) : when),
      set: Object.fromEntries(values),
    });
    made.formulas.push(when, ...set.values(), ...[...set.keys()].map((target) => named(target.name)));
  }
  return made;
}

function timingOf(when: Expr): Pick<ChangeSpec, "day" | "when"> {
  const [clock, day] = applies(when, ">=") ? when.args : [];
  if (clock && isTime(clock) && namesIn(day).size === 0) return { day: Math.max(0, evaluate(day, new Map())) };
  return { when: printExpression(isCondition(when) ? when : apply("or", when, numeral(0))) };
}

/** Nothing for one that never fires, or sets nothing. */
function readEvent(element: Element, symbols: Symbols, timeline: Timeline): Event | undefined {
  const { math, find } = symbols;
  const { isFixed, expanded, numberAtStart } = timeline;
  const refuse = (key: "trigger" | "delayed-trigger" | "priority"): Error =>
    unsupported(element, phrase(`feature/event-${key}`, { event: nameOf(element) }));
  const firing = firingOf(element, symbols, timeline);
  const trigger = childOf(element, "trigger") as Element;
  const set = new Map(
    listOf(element, "EventAssignments").flatMap((assignment) => {
      const expr = math(assignment);
      return expr ? [[find(assignment.attributes.variable, assignment), expr] as const] : [];
    }),
  );
  if (!firing || set.size === 0) return undefined;
  const [written, priority] = [math(trigger) as Expr, math(childOf(element, "priority"))];
  if (priority && !isFixed(priority)) throw refuse("priority");
  const readsAtTrigger = isTrue(element, "useValuesFromTriggerTime", true);
  const late = [...(readsAtTrigger ? [] : set.values()), ...(isTrue(trigger, "persistent", true) ? [] : [written])];
  const common = {
    element,
    set,
    priority: priority && numberAtStart(priority),
    readsLate: new Set(late.flatMap((expr) => [...namesIn(expanded(expr))])),
  };

  if (firing === "untimed") {
    const delay = math(childOf(element, "delay")) ?? numeral(0);
    if (namesIn(delay).size > 0 || numberAtStart(delay) !== 0) throw refuse("delayed-trigger");
    if (hasInstant(expanded(written))) throw refuse("trigger");
    const waits = isTrue(trigger, "initialValue", true) && numberAtStart(written) !== 0;
    return { ...common, when: written, moment: printExpression(written), waits };
  }
  for (const [target, expr] of readsAtTrigger && firing.executed !== firing.triggered ? set : []) {
    const kept = substitute(expanded(expr), (name) => (name === TIME ? firing.triggered : undefined));
    const name = [...namesIn(kept)].find((read) => !isFixed(named(read)));
    if (name) throw unsupported(element, phrase("feature/event-reads-state", { event: nameOf(element), name }));
    set.set(target, kept);
  }
  return { ...common, when: firing.hasFired, moment: `${numberAtStart(firing.executed)}`, waits: false };
}

/** Changes of one instant all read the values from before it, and the last has the last word. */
function checkRivals(events: readonly Event[], { warnings }: Symbols): void {
  const doubtful = new Set<string>();
  for (const event of events) {
    for (const other of events) {
      for (const target of other === event ? [] : other.set.keys()) {
        const { name } = target;
        const isRanked =
          event.priority !== undefined && other.priority !== undefined && event.priority !== other.priority;
        const isRead = event.readsLate.has(name) && !(isRanked && events.indexOf(event) < events.indexOf(other));
        if (other.moment === event.moment && (isRead || (event.set.has(target) && !isRanked)))
          throw unsupported(
            event.element,
            phrase("feature/simultaneous-events", { event: nameOf(event.element), name }),
          );
        if (isRead) doubtful.add(name);
      }
    }
  }
  if (doubtful.size > 0) warnings.push(message("event-coincidence", { names: listed(doubtful, 8) }));
}

function hasInstant(expr: Expr): boolean {
  return expr.kind === "apply" && ((expr.op === "==" && expr.args.some(isTime)) || expr.args.some(hasInstant));
}

function isTime(expr: Expr): boolean {
  return expr.kind === "name" && expr.name === TIME;
}

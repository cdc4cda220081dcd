import { message, phrase, type Warning } from "@wabah/base";
import { apply, type Expr, named, namesIn, substitute, sum, TIME } from "../../language/expression/tree";
import { type Firing, firingOf, nameOf } from "./firing";
import { joined, NOT_A_NUMBER } from "./operators";
import { bounded } from "./read-math";
import type { Quantity, Symbols } from "./symbols";
import { type Timeline, timelineOf } from "./timeline";
import { type Element, isTrue, listOf, unsupported } from "./xml";

/** Events that set parameters at fixed times, as formulas of time. */
export interface TimedEvents {
  /** The name of each parameter's value until the first of them. */
  earlier: ReadonlyMap<Quantity, string>;
  formulas: ReadonlyMap<Quantity, Expr>;
  timeline: Timeline;
}

interface Setting extends Firing {
  value: Expr;
}

/** Thrown on meeting an event that no formula of time can stand for. */
class Untimed extends Error {}

/** Whatever events set. */
export function eventTargets(model: Element, { find }: Symbols): Set<Quantity> {
  const targets = listOf(model, "Events").flatMap((event) =>
    listOf(event, "EventAssignments").map((assignment) => {
      const target = find(assignment.attributes.variable, assignment);
      const { name, element, rule } = target;
      if (rule) throw unsupported(assignment, phrase("feature/event-on-rule", { event: nameOf(event), name }));
      if (element.name === "compartment") throw unsupported(assignment, phrase("feature/varying-size", { name }));
      return target;
    }),
  );
  return new Set(targets);
}

/** Nothing if some event reads or sets the state, or waits for it. `reacting` are the species that reactions change. */
export function timedEvents(
  model: Element,
  symbols: Symbols,
  targets: ReadonlySet<Quantity>,
  reacting: ReadonlySet<Quantity>,
): TimedEvents | undefined {
  if ([...targets].some(({ element, rate }) => element.name !== "parameter" || rate)) return undefined;
  const earlier = new Map([...targets].map((target) => [target, symbols.fresh(`${target.name}_initial`)]));
  const timeline = timelineOf(symbols, reacting, earlier);
  const warnings: Warning[] = [];
  try {
    const formulas = eventFormulas(model, { ...symbols, warnings }, timeline, earlier);
    symbols.warnings.push(...warnings);
    return { earlier, formulas, timeline };
  } catch (error) {
    if (error instanceof Untimed) return undefined;
    throw error;
  }
}

function eventFormulas(
  model: Element,
  symbols: Symbols,
  timeline: Timeline,
  before: ReadonlyMap<Quantity, string>,
): Map<Quantity, Expr> {
  const { numberAtStart, isFixed, quantityNamed, expanded } = timeline;
  const settings = new Map([...before.keys()].map((target): [Quantity, Setting[]] => [target, []]));
  const firings = listOf(model, "Events")
    .flatMap((event) => {
      const firing = firingOf(event, symbols, timeline);
      if (firing === "untimed") throw new Untimed();
      return firing ?? [];
    })
    .sort((a, b) => numberAtStart(a.executed) - numberAtStart(b.executed));

  const formulaOf = (target: Quantity, own: readonly Setting[]): Expr =>
    own.reduce(
      (rest, { hasFired, executed, value }, index) => {
        // Where times are parameters, another order may be set later on, and then the event that comes last holds.
        const overtaking = own.slice(0, index).filter((other) => namesIn(sum([other.executed, executed])).size > 0);
        const guards = overtaking.map((other) =>
          apply("not", apply("and", other.hasFired, apply(">", other.executed, executed))),
        );
        return apply("if", joined("and", [hasFired, ...guards], 1), value, rest);
      },
      named(before.get(target) as string),
    );

  for (const firing of firings) {
    const { event, triggered, executed } = firing;
    const readsAtTrigger = isTrue(event, "useValuesFromTriggerTime", true);
    const moment = readsAtTrigger ? triggered : executed;
    const isRival = (other: Firing): boolean =>
      other.event !== event && numberAtStart(other.executed) === numberAtStart(executed);
    const valueThen = (name: string): Expr | undefined => {
      if (name === TIME) return moment;
      if (isFixed(named(name))) return undefined;
      const target = quantityNamed(name) as Quantity;
      const earlier = settings.get(target)?.filter((other) => numberAtStart(other.executed) < numberAtStart(moment));
      if (!earlier) throw new Untimed();
      const setsIt = (other: Firing): boolean =>
        listOf(other.event, "EventAssignments").some((one) => symbols.find(one.attributes.variable, one) === target);
      if (!readsAtTrigger && firings.some((other) => isRival(other) && setsIt(other))) throw new Untimed();
      const value = substitute(formulaOf(target, earlier), (read) => (read === TIME ? moment : undefined));
      // The formula knows only the events that come earlier in the file's order. In another it must give no number.
      const stayLater = firings
        .filter((other) => other.event !== event && setsIt(other) && !earlier.some((one) => one.event === other.event))
        .map((other) => apply(">=", other.executed, moment))
        .filter((condition) => namesIn(condition).size > 0);
      if (stayLater.length === 0) return value;
      symbols.warnings.push(message("event-order", { name }));
      return apply("if", joined("and", stayLater, 1), value, NOT_A_NUMBER);
    };
    for (const assignment of listOf(event, "EventAssignments")) {
      const [target, expr] = [symbols.find(assignment.attributes.variable, assignment), symbols.math(assignment)];
      const own = settings.get(target) as Setting[];
      if (own.some(isRival)) throw new Untimed();
      if (expr) own.push({ ...firing, value: bounded(substitute(expanded(expr), valueThen), assignment) });
    }
  }
  return new Map([...settings].map(([target, own]) => [target, bounded(formulaOf(target, own), target.element)]));
}

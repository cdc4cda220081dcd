import { type Phrase, phrase } from "@wabah/base";
import {
  applies,
  apply,
  type Expr,
  isComparison,
  named,
  namesIn,
  numeral,
  sum,
  TIME,
  termsIn,
} from "../../language/expression/tree";
import { joined } from "./operators";
import type { Symbols } from "./symbols";
import type { Timeline } from "./timeline";
import { childOf, type Element, isTrue, unsupported } from "./xml";

/** One firing of an event. Its times are formulas, so that they follow the parameters that they read. */
export interface Firing {
  event: Element;
  triggered: Expr;
  executed: Expr;
  /** Whether the time of execution has come, and the event does fire. */
  hasFired: Expr;
}

const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!=" } as const;

/**
 * An event fires when its trigger turns true. That is at a fixed time if the trigger bounds the time from below, once.
 * Nothing for one that never fires.
 */
export function firingOf(
  event: Element,
  { math }: Symbols,
  { isFixed, expanded, numberAtStart }: Timeline,
): Firing | "untimed" | undefined {
  const trigger = childOf(event, "trigger");
  const written = math(trigger);
  if (!trigger || !written) return undefined;
  const parts = (expr: Expr): Expr[] => (applies(expr, "and") ? expr.args.flatMap(parts) : [expr]);
  const conjuncts = parts(expanded(written));
  const bounds = conjuncts
    .filter((part) => !isFixed(part))
    .map((part) => {
      if (part.kind !== "apply" || !isComparison(part.op)) return undefined;
      const isTime = (term: Expr): boolean => term.kind === "name" && term.name === TIME;
      const sides = part.args.map(termsIn);
      const side = sides.findIndex((terms) => terms.some(isTime));
      if (side < 0) return undefined;
      const others = sides[side].toSpliced(sides[side].findIndex(isTime), 1);
      const time = sum([part.args[1 - side], ...others.map((term) => apply("negate", term))]);
      return isFixed(time) ? { op: side === 0 ? part.op : MIRRORED[part.op], time } : undefined;
    });
  const opening = bounds.filter((bound) => !bound?.op.startsWith("<"));
  const [from] = opening;
  const delay = math(childOf(event, "delay")) ?? numeral(0);
  if (!from || from.op === "!=" || opening.length > 1) return "untimed";
  const isDelayed = !(delay.kind === "number" && delay.value === 0);
  if (
    !isFixed(delay) ||
    numberAtStart(delay) < 0 ||
    (isDelayed && !isTrue(trigger, "persistent", true) && (bounds.length > 1 || from.op === "=="))
  ) {
    throw unsupported(event, phrase("feature/event-delay", { event: nameOf(event) }));
  }

  // A trigger that holds from the start has not turned true, unless the file says that it was false before.
  const firesAtStart = !isTrue(trigger, "initialValue", true);
  const isNumber = namesIn(from.time).size === 0;
  const triggered =
    firesAtStart && from.op !== "==" && !(isNumber && numberAtStart(from.time) >= 0)
      ? apply("max", from.time, numeral(0))
      : from.time;
  const conditions = [
    ...(triggered === from.time ? [apply(from.op === ">" || firesAtStart ? ">=" : ">", from.time, numeral(0))] : []),
    ...bounds.flatMap((bound) =>
      bound && bound !== from ? [apply(from.op === ">" ? "<" : bound.op, triggered, bound.time)] : [],
    ),
    ...conjuncts.filter(isFixed),
  ];
  if (conditions.some((condition) => namesIn(condition).size === 0 && numberAtStart(condition) === 0)) return undefined;
  const executed = isDelayed ? sum([triggered, delay]) : triggered;
  const isAfter =
    from.op === ">" && !isDelayed ? apply(">", named(TIME), from.time) : apply(">=", named(TIME), executed);
  return {
    event,
    triggered,
    executed,
    hasFired: joined("and", [isAfter, ...conditions.filter((condition) => namesIn(condition).size > 0)], 1),
  };
}

export function nameOf({ attributes }: Element): Phrase {
  const name = attributes.id ?? attributes.name;
  return name === undefined ? phrase("feature/event") : phrase("feature/named-event", { name });
}

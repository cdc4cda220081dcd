import type { Expr } from "../../language/expression/tree";
import { writeMath } from "./write-math";
import { tag } from "./xml";

export interface SbmlEvent {
  id: string;
  name?: string;
  trigger: Expr;
  /** Of events at one instant, the highest goes first. */
  priority: number;
  /** Whether it reads the values from before that instant, and not those that earlier events leave. */
  readsAtTrigger: boolean;
  assignments: ReadonlyMap<string, Expr>;
}

/** Like a change, it fires at the start if its trigger holds then. */
export function writeEvent(event: SbmlEvent, idOf: (name: string) => string): string[] {
  const { id, name, trigger, priority, readsAtTrigger, assignments } = event;
  return tag(
    "event",
    { id, name, useValuesFromTriggerTime: readsAtTrigger },
    tag("trigger", { initialValue: false, persistent: true }, writeMath(trigger, idOf, true)),
    tag("priority", {}, writeMath({ kind: "number", value: priority }, idOf)),
    tag(
      "listOfEventAssignments",
      {},
      ...[...assignments].map(([target, expr]) =>
        tag("eventAssignment", { variable: idOf(target) }, writeMath(expr, idOf)),
      ),
    ),
  );
}

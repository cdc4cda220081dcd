import { refusal } from "@wabah/base";
import { parseExpression } from "../../language/expression/parse";
import { apply, type Expr, named, namesIn, numeral, substitute, TIME } from "../../language/expression/tree";
import { type Change, type EventChange, isDated, type Move } from "../../model/change";
import { type Model, namesOf, RT } from "../../model/model";
import { wayToChange } from "./change-order";
import { joined } from "./operators";
import type { SbmlEvent } from "./write-event";

/** A parameter that is made up to keep track of the changes. With neither key it starts from 0. */
export interface Helper {
  name: string;
  rule?: Expr;
  /** The parameter whose changing value it has. */
  standsFor?: string;
}

export interface ChangesAsEvents {
  /** A formula with each changed parameter's helper in its place. The parameter itself stays as it was given. */
  live(expr: Expr): Expr;
  helpers: Helper[];
  events: SbmlEvent[];
}

/** A change's events, by what they do. Of those at one instant, all that end go first, and all that move go last. */
const PHASES = ["move", "set", "start", "end"] as const;
type Phase = (typeof PHASES)[number];

export function changesAsEvents(model: Model, fresh: (wanted: string) => string): ChangesAsEvents {
  const { changes } = model;
  const changed = [...new Set(changes.flatMap(({ set }) => [...set.keys()]))];
  const current = new Map(changed.map((name) => [name, fresh(`${name}_now`)]));
  const rules = new Map(
    changed.filter((name) => wayToChange(model, name) === "rule").map((name) => [name, named(name)]),
  );
  const known = new Set([TIME, ...namesOf([...model.compartments, ...model.parameters, ...model.derived])]);
  const steady = new Set(namesOf(model.parameters).filter((name) => !current.has(name)));
  const live = (expr: Expr): Expr =>
    substitute(expr, (name) => {
      if (name === RT && !known.has(name)) throw refusal("unsupported/export-rt");
      return named(current.get(name) ?? name);
    });

  const helpers: Helper[] = [];
  const events: SbmlEvent[] = [];
  const dayOf = (change: Change): number => (isDated(change) ? change.day : 0);
  for (const [index, change] of [...changes.entries()].sort(([, a], [, b]) => dayOf(a) - dayOf(b))) {
    const helper = (role: string): string => {
      helpers.push({ name: fresh(`change${index + 1}_${role}`) });
      return helpers[helpers.length - 1].name;
    };
    const add = (phase: Phase, trigger: Expr, assignments: ReadonlyMap<string, Expr>): void => {
      if (assignments.size === 0) return;
      const priority = (PHASES.indexOf(phase) + 1) * changes.length - index;
      const readsAtTrigger = phase === "start" || phase === "end";
      events.push({
        id: fresh(`change${index + 1}_${phase}`),
        name: change.name,
        trigger,
        priority,
        readsAtTrigger,
        assignments,
      });
    };
    const event = asEvent(change);
    const isRuled = [...change.set.keys()].some((name) => rules.has(name));
    const { trigger, start, since, isOn, ends } = clockwork(event, isRuled, live, helper);
    for (const [name, expr] of event.resets) start.set(name, live(expr));

    const kept = new Map<string, string>();
    const readOnce = (name: string): Expr | undefined => {
      if (name === TIME || steady.has(name)) return undefined;
      const copy = kept.get(name) ?? helper(name);
      kept.set(name, copy);
      start.set(copy, live(named(name)));
      return named(copy);
    };
    const assigned = new Map<string, Expr>();
    for (const [name, expr] of change.set) {
      const before = rules.get(name) ?? live(named(name));
      const after = substitute(expr, (read) => (read === name ? before : readOnce(read)));
      const ramped =
        change.over > 0
          ? formula("a + (b - a) * min(1, (t - c) / d)", before, after, since, numeral(change.over))
          : after;
      if (!rules.has(name)) assigned.set(current.get(name) as string, after);
      else {
        // Each layer has a name, or the rule would double in length with every change.
        const layer = helper(`leaves_${name}`);
        helpers[helpers.length - 1].rule = apply("if", isOn, ramped, before);
        rules.set(name, named(layer));
      }
    }
    for (const [condition, assignments] of ends) add("end", condition, assignments);
    add("start", trigger, start);
    add("set", trigger, assigned);
    add("move", trigger, afterMoves(event.moves, live));
  }
  for (const [standsFor, name] of current) helpers.push({ name, standsFor, rule: rules.get(standsFor) });
  return { live, helpers, events };
}

type Timed = Pick<EventChange, "day" | "every" | "when" | "endsWhen" | "lasts" | "until" | "resets" | "moves">;

function asEvent(change: Change): Timed {
  if (!isDated(change)) return change;
  const until = change.until === undefined ? undefined : numeral(change.until);
  return { day: numeral(change.day), until, resets: new Map(), moves: [] };
}

interface Clockwork {
  trigger: Expr;
  /** What it notes as it starts. */
  start: Map<string, Expr>;
  /** The time of its last start, and whether that is in force. */
  since: Expr;
  isOn: Expr;
  ends: [trigger: Expr, assignments: Map<string, Expr>][];
}

/** When a change starts and ends. `isRuled` if a rule has to know whether it is in force. */
function clockwork(
  { day, every, when, endsWhen, lasts, until }: Timed,
  isRuled: boolean,
  live: (expr: Expr) => Expr,
  helper: (role: string) => string,
): Clockwork {
  const [zero, one, time] = [numeral(0), numeral(1), named(TIME)];
  const all = (...parts: (Expr | undefined)[]): Expr =>
    joined(
      "and",
      parts.flatMap((part) => part ?? []),
      1,
    );
  const start = new Map<string, Expr>();
  const noted = (role: string, value: Expr): [name: string, value: Expr] => {
    const name = helper(role);
    start.set(name, value);
    return [name, named(name)];
  };
  const runs = !!when && !!(lasts || endsWhen);
  const [[on, flag], [, since]] =
    isRuled || runs
      ? [noted("on", one), noted("since", time)]
      : ([
          ["", zero],
          ["", zero],
        ] as [string, Expr][]);
  const isOver = lasts && formula("t >= a + b", since, lasts);
  const isOn = all(apply(">", flag, zero), isOver && apply("not", isOver), until && apply("<", time, until));
  const common = { start, since, isOn, ends: [] };

  if (!when) {
    const rounds = every && helper("rounds");
    if (rounds) start.set(rounds, formula("a + 1", named(rounds)));
    const due = rounds ? formula("a + b * c", day as Expr, named(rounds), every) : (day as Expr);
    return { ...common, trigger: all(apply(">=", time, due), until && apply("<", due, until)) };
  }
  const holds = all(live(when), until && apply("<", time, until));
  if (!runs) return { ...common, trigger: holds };

  const isEnded = joined("or", [isOver ?? [], endsWhen ? live(endsWhen) : []].flat(), 0);
  const end = new Map([[on, zero]]);
  const ends: Clockwork["ends"] = [[all(apply(">", flag, zero), isEnded), end]];
  // One that its condition has ended starts again only once it has been false.
  const waits = endsWhen && helper("waits");
  if (waits) {
    end.set(waits, all(live(endsWhen), holds));
    ends.push([formula("a > 0 and not b", named(waits), holds), new Map([[waits, zero]])]);
  }
  return {
    ...common,
    ends,
    trigger: all(holds, apply("<", flag, one), waits ? apply("<", named(waits), one) : undefined),
  };
}

/** The compartments once the moves are made in turn, each cut to the people who are there. */
function afterMoves(moves: readonly Move[], live: (expr: Expr) => Expr): Map<string, Expr> {
  const after = new Map<string, Expr>();
  const now = (name: string): Expr => after.get(name) ?? named(name);
  for (const { from, to, amount } of moves) {
    const asked = live(amount);
    const made = from
      ? formula("max(0, min(a, b))", asked, now(from))
      : namesIn(asked).size > 0
        ? formula("max(0, a)", asked)
        : asked;
    if (from) after.set(from, formula("a - b", now(from), made));
    if (to) after.set(to, formula("a + b", now(to), made));
  }
  return after;
}

/** The text with its a, b, c and d filled in. */
function formula(text: string, ...parts: Expr[]): Expr {
  return substitute(parseExpression(text), (name) => parts["abcd".indexOf(name)]);
}

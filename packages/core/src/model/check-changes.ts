import {
  complaint,
  type ExpressionSource,
  isDate,
  message,
  type Path,
  type Phrase,
  phrase,
  type Warning,
} from "@wabah/base";
import type { Checker } from "../language/document/checker";
import { constantOf } from "../language/expression/evaluate";
import { type Expr, isCondition, namesIn, numeral } from "../language/expression/tree";
import type { Change, EventChange } from "./change";
import type { ShapedChange } from "./change-schema";
import { checkMoves } from "./check-moves";
import { readableNames } from "./formulas";
import { instantConditions, instantTriggers } from "./instants";
import type { Model } from "./model";
import { checkAssignments, namesFor } from "./settings";

type Timing = Pick<EventChange, "day" | "every" | "when" | "endsWhen" | "lasts" | "until">;
type Specs = readonly ShapedChange[] | null | undefined;

/** The changes of a study, a scenario or a simulation that ends on the day `days`. */
export function checkChanges(checker: Checker, model: Model, days: number, parent: Path, specs: Specs): Change[] {
  return checkEach(checker, model, parent, specs, days);
}

/** A fault that comes to light in a study is reported at its key `model`. */
export function checkOwnChanges(checker: Checker, model: Model, specs: Specs): Change[] {
  return checkEach(checker, model, ["changes"], specs).map((change) => ({
    ...change,
    path: ["model", ...change.path],
  }));
}

/** For whatever is worked out from the equations alone. */
export function ownChangesWarnings({ changes }: Model): Warning[] {
  return changes.length > 0 ? [message("own-changes", { count: changes.length })] : [];
}

/** A model's own changes have no last day. */
function checkEach(checker: Checker, model: Model, parent: Path, specs: Specs, days?: number): Change[] {
  if (!specs?.length) return [];
  const { parameters, settable, timeless, all } = namesFor(model);
  return specs.map((spec, index): Change => {
    const path = [...parent, index];
    checkKeys(checker, path, spec);
    const timing = checkTiming(checker, model, parameters, path, spec);
    const [day, until, lasts] = [timing.day, timing.until, timing.lasts].map(numberIn);
    if (day !== undefined && days !== undefined && day >= days)
      checker.warnings.push(message("late-change", { day, days }));

    // In a study's plain change, `beta: 0.3 * S / N` is far more likely meant to follow S than to read it once.
    const seesState = days === undefined || !!timing.when || !!timing.every;
    const [targets, names] = seesState ? [settable, all] : [parameters, timeless];
    const [set, resets] = [new Map<string, Expr>(), new Map<string, Expr>()];
    for (const [name, expr] of checkAssignments(checker, model, [...path, "set"], spec.set, targets, names))
      (parameters.has(name) ? set : resets).set(name, expr);
    const moving = checkMoves(checker, model, [...path, "move"], spec.move, all);
    const conditions = [timing.when, timing.endsWhen].filter((expr) => expr !== undefined);
    checker.warnings.push(...instantConditions(model, [...set.values()]));
    if (conditions.length > 0) checker.warnings.push(...instantTriggers(model, conditions));

    const common: Pick<Change, "name" | "over" | "set" | "path" | "writtenSet"> = {
      name: spec.name,
      over: spec.over ?? 0,
      set,
      path,
    };
    if (model.written) common.writtenSet = textsIn(spec.set);
    const isPlain =
      !timing.every &&
      resets.size + moving.moves.length === 0 &&
      [timing.until, timing.lasts].every((expr) => !expr || namesIn(expr).size === 0) &&
      (!seesState || [...set.values()].every((expr) => [...namesIn(expr)].every((name) => timeless.has(name))));
    if (day === undefined || !isPlain) return { ...common, ...timing, resets, ...moving };
    return Object.assign(common, {
      day,
      until: lasts === undefined ? until : Math.min(day + lasts, until ?? Infinity),
    });
  });
}

/** A list as text is read back as that list. */
function textsIn(set: ShapedChange["set"] = {}): Record<string, string> {
  const textOf = (value: unknown): string => (Array.isArray(value) ? `[${value.map(itemOf).join(", ")}]` : `${value}`);
  const itemOf = (item: unknown): string => (typeof item === "string" ? JSON.stringify(item) : textOf(item));
  return Object.fromEntries(Object.entries(set).map(([key, value]) => [key, textOf(value)]));
}

function checkKeys(checker: Checker, path: Path, spec: ShapedChange): void {
  const has = (key: keyof ShapedChange): boolean => spec[key] !== undefined;
  const misplace = (keys: readonly (keyof ShapedChange)[], fault: "with-when" | "without-set"): void => {
    for (const key of keys.filter(has))
      checker.report({ path: [...path, key], spot: "key", ...complaint(`conflict/change-${fault}`, { key }) });
  };
  if (!has("day") && !has("when")) checker.report({ path: [...path, "day"], ...complaint("missing-key/change-day") });
  if (has("when")) misplace(["day", "every"], "with-when");
  for (const key of ["every", "for"] as const) {
    const date = spec[key];
    if (typeof date === "string" && isDate(date.trim()))
      checker.report({ path: [...path, key], ...complaint("wrong-value/change-length-date", { key, date }) });
  }
  if (has("set")) return;
  if (!has("move")) checker.report({ path: [...path, "set"], ...complaint("missing-key/change-effect") });
  else misplace(has("when") ? ["over"] : has("every") ? ["over", "for"] : ["over", "for", "until"], "without-set");
}

function checkTiming(
  checker: Checker,
  model: Model,
  parameters: ReadonlySet<string>,
  path: Path,
  spec: ShapedChange,
): Timing {
  const days = (key: "day" | "until" | "every" | "for"): Expr | undefined => {
    const source = spec[key];
    if (source === undefined) return undefined;
    const role = phrase(`role/change-${key === "until" ? "end" : key}`);
    return checkDays(checker, [...path, key], source, role, parameters);
  };
  const condition = (key: "when" | "until", source: ExpressionSource): Expr =>
    checker.expression([...path, key], source, phrase(`role/change-${key}`), { names: readableNames(model) });

  const timing: Timing = {
    day: days("day"),
    every: days("every"),
    lasts: days("for"),
  };
  if (spec.when !== undefined) timing.when = condition("when", spec.when);
  const end = timing.when && hasWords(spec.until) ? condition("until", spec.until) : undefined;
  if (!end) timing.until = days("until");
  else if (!servesAsCondition(model, end) && [...namesIn(end)].every((name) => parameters.has(name)))
    timing.until = end;
  else timing.endsWhen = end;
  // An expression with a fault in it reads as 0, and whatever is said of that would be an echo.
  if (!checker.isSound) return timing;

  for (const [key, expr] of [["when", timing.when] as const, ["until", timing.endsWhen] as const]) {
    if (expr && !servesAsCondition(model, expr))
      checker.report({ path: [...path, key], ...complaint("wrong-value/no-condition", { key, text: `${spec[key]}` }) });
  }
  const [day, until, every, lasts] = [timing.day, timing.until, timing.every, timing.lasts].map(numberIn);
  if (day !== undefined && day < 0)
    checker.report({ path: [...path, "day"], ...complaint("wrong-value/change-before-start", { day }) });
  if (until !== undefined && until <= (day ?? 0))
    checker.report({
      path: [...path, "until"],
      ...complaint("wrong-value/change-ends-early", { day: day ?? 0, until }),
    });
  for (const [key, value] of [["every", every] as const, ["for", lasts] as const]) {
    if (value !== undefined && value <= 0)
      checker.report({ path: [...path, key], ...complaint("wrong-value/change-length", { key, value }) });
  }
  return timing;
}

function checkDays(
  checker: Checker,
  path: Path,
  source: ExpressionSource,
  role: Phrase,
  names: ReadonlySet<string>,
): Expr {
  if (!hasWords(source)) return numeral(checker.day(path, source, role));
  const expr = checker.expression(path, source, role, { names, hint: phrase("advice/change-days") });
  const value = numberIn(expr) ?? 0;
  if (!Number.isFinite(value)) checker.report({ path, ...complaint("not-finite/constant", { role, value }) });
  return expr;
}

/** Numbers and dates have none. */
function hasWords(source: ExpressionSource | undefined): source is string {
  return typeof source === "string" && /[\p{L}_]/u.test(source);
}

function numberIn(expr: Expr | undefined): number | undefined {
  return expr && constantOf(expr);
}

function servesAsCondition(model: Model, expr: Expr): boolean {
  if (expr.kind === "apply") return isCondition(expr) || expr.op === "if";
  const defined = expr.kind === "name" && model.definitions.find(({ name }) => name === expr.name);
  return !!defined && servesAsCondition(model, defined.expr);
}

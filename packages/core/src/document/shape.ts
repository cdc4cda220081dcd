import * as z from "zod";
import type { Path } from "../errors";
import type { Spot } from "./document";
import { suggest } from "./suggest";

export const textSchema = z.union([z.string(), z.number()]).transform(String);

/** A title, label or note, which may be left out or left empty. */
export const noteSchema = textSchema
  .nullable()
  .transform((text) => text ?? undefined)
  .optional();

export const nameSchema = textSchema.pipe(
  z
    .string()
    .trim()
    .regex(/^\P{Cc}{1,200}$/u, "one line of 1 to 200 characters"),
);

export const expressionSchema = z.union([z.number(), z.string()]);

export type ExpressionSource = z.infer<typeof expressionSchema>;

/** A mapping with fixed keys. Its message for any other key is the list of those it has, for `faultsOf`. */
export function section<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape).join(", ");
  return z.strictObject(shape, { error: ({ code }) => (code === "unrecognized_keys" ? keys : undefined) });
}

/** A mapping from the user's own names. It may be left out or left empty. */
export function table<Value extends z.ZodType>(
  value: Value,
): z.ZodOptional<z.ZodNullable<z.ZodRecord<z.ZodString, Value>>> {
  return z.record(z.string(), value).nullish();
}

export interface Fault {
  path: Path;
  spot?: Spot;
  code: string;
  message: string;
  remedy: string;
}

const KINDS: Readonly<Record<string, string>> = {
  object: "a mapping of keys to values",
  record: "a mapping of names to values",
  array: "a list",
  tuple: "a list",
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
};

/** Puts a schema's complaints in the user's terms. */
export function faultsOf(issues: readonly z.core.$ZodIssue[], parent: Path = []): Fault[] {
  // A misspelt key also shows up as a missing one, so it goes first.
  const faults = issues.flatMap((issue) => translate(issue, [...parent, ...(issue.path as Path)]));
  return faults.sort((a, b) => Number(b.code === "unknown-key") - Number(a.code === "unknown-key"));
}

function translate(issue: z.core.$ZodIssue, path: Path): Fault[] {
  const subject = subjectOf(path);
  const wanted = (expected: string): Fault[] => {
    if (issue.input === undefined) {
      return [{ path, code: "missing-key", message: `${subject} is missing`, remedy: `Add it, as ${expected}.` }];
    }
    return [
      { path, code: "wrong-value", message: `${subject} ${describe(issue.input)}`, remedy: `It must be ${expected}.` },
    ];
  };

  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys.map((key) => ({
        path: [...path, key],
        spot: "key",
        code: "unknown-key",
        message: `unknown key "${key}"`,
        remedy: suggest(key, issue.message.split(", "), `The keys here are ${issue.message}.`),
      }));
    case "invalid_union": {
      const kinds = issue.errors.map(expectedKind);
      const fitting = issue.errors.find((_, index) => kinds[index] === undefined);
      return fitting ? faultsOf(fitting, path) : wanted([...new Set(kinds)].join(" or "));
    }
    case "invalid_type":
      return wanted(KINDS[issue.expected] ?? issue.expected);
    case "invalid_value":
      return wanted(`one of ${issue.values.join(", ")}`);
    case "too_small":
      return wanted(bound(issue.origin, issue.inclusive ? "at least" : "more than", issue.minimum));
    case "too_big":
      return wanted(bound(issue.origin, issue.inclusive ? "at most" : "less than", issue.maximum));
    default:
      return wanted(issue.message);
  }
}

/** What one branch of a union wanted, when the value is of another kind altogether. */
function expectedKind([issue]: readonly z.core.$ZodIssue[]): string | undefined {
  if (issue.path.length > 0) return undefined;
  if (issue.code === "invalid_type") return KINDS[issue.expected] ?? issue.expected;
  if (issue.code !== "invalid_union") return undefined;
  const kinds = issue.errors.map(expectedKind);
  return kinds.includes(undefined) ? undefined : kinds.join(" or ");
}

function bound(origin: string, relation: string, limit: number | bigint): string {
  const amount = `${relation} ${Number(limit) < 1 ? limit : limit.toLocaleString("en")}`;
  return origin === "array" ? `a list of ${amount}` : amount;
}

function subjectOf(path: Path): string {
  const last = path.at(-1);
  if (last === undefined) return "the input";
  return typeof last === "number" ? `item ${last + 1} of ${subjectOf(path.slice(0, -1))}` : `"${last}"`;
}

function describe(value: unknown): string {
  if (value === null) return "is empty";
  if (Array.isArray(value)) return `is a list of ${value.length}`;
  if (typeof value === "object") return "is a mapping";
  return typeof value === "string" ? `is ${JSON.stringify(value.slice(0, 60))}` : `is ${value}`;
}

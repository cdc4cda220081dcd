import * as z from "zod";
import { type Complaint, complaint, InputError, type Path } from "../messages/errors";
import { anyOf, type Phrase, type PhraseKey, phrase, phraseOf, type Value } from "../messages/phrase";
import { suggestion } from "./suggest";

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
    .regex(/^\P{Cc}{1,200}$/u, "expected/name" satisfies PhraseKey),
);

export const expressionSchema = z.union([z.number(), z.string()]);

export type ExpressionSource = z.infer<typeof expressionSchema>;

export const pairSchema = z.tuple([expressionSchema, expressionSchema]);

export const seedSchema = z.int().min(0).max(0xffff_ffff).optional();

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

/** A key, or a place within the text of its value. */
export type Spot = "key" | number;

export interface Fault extends Complaint {
  path: Path;
  spot?: Spot;
}

const KINDS: Readonly<Record<string, Phrase>> = {
  object: phrase("expected/object"),
  record: phrase("expected/record"),
  array: phrase("expected/list"),
  tuple: phrase("expected/list"),
  string: phrase("expected/text"),
  number: phrase("expected/number"),
  int: phrase("expected/whole"),
  boolean: phrase("expected/boolean"),
};

/** Checks options that arrive from a command line, a request or a program. */
export function shaped<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  throw new InputError(...faultsOf(result.error.issues).map(({ spot: _, ...problem }) => problem));
}

/** Puts a schema's complaints in the user's terms. A check of its own gives the key of what it expected as its message. */
export function faultsOf(issues: readonly z.core.$ZodIssue[], parent: Path = []): Fault[] {
  // A misspelt key also shows up as a missing one, so it goes first.
  const faults = issues.flatMap((issue) => translate(issue, [...parent, ...(issue.path as Path)]));
  return faults.sort((a, b) => Number(b.code === "unknown-key") - Number(a.code === "unknown-key"));
}

function translate(issue: z.core.$ZodIssue, path: Path): Fault[] {
  const subject = subjectOf(path);
  const wanted = (expected: Value): Fault[] => {
    if (issue.input === undefined) return [{ path, ...complaint("missing-key", { subject, expected }) }];
    return [{ path, ...complaint("wrong-value", { subject, found: describe(issue.input), expected }) }];
  };
  const bounded = (origin: string, amount: Phrase): Fault[] =>
    wanted(origin === "array" ? phrase("expected/list-of", { amount }) : amount);

  switch (issue.code) {
    case "unrecognized_keys":
      return issue.keys.map((key) => {
        const keys = issue.message.split(", ");
        const advice = suggestion(key, keys, phrase("advice/keys", { keys }));
        return { path: [...path, key], spot: "key", ...complaint("unknown-key", { key, advice }) };
      });
    case "invalid_union": {
      const kinds = issue.errors.map(expectedKinds);
      const fitting = issue.errors.find((_, index) => kinds[index] === undefined);
      return fitting ? faultsOf(fitting, path) : wanted(anyOf([...new Set(kinds.flatMap((some) => some ?? []))]));
    }
    case "invalid_type":
      return wanted(KINDS[issue.expected] ?? issue.expected);
    case "invalid_value":
      return wanted(phrase("expected/one-of", { values: issue.values.map(String) }));
    case "too_small": {
      const limit = Number(issue.minimum);
      return bounded(issue.origin, phrase(issue.inclusive ? "expected/at-least" : "expected/more-than", { limit }));
    }
    case "too_big": {
      const limit = Number(issue.maximum);
      return bounded(issue.origin, phrase(issue.inclusive ? "expected/at-most" : "expected/less-than", { limit }));
    }
    default:
      return wanted(phraseOf(issue.message));
  }
}

/** What one branch of a union wanted, when the value is of another kind altogether. */
function expectedKinds([issue]: readonly z.core.$ZodIssue[]): Value[] | undefined {
  if (issue.path.length > 0) return undefined;
  if (issue.code === "invalid_type") return [KINDS[issue.expected] ?? issue.expected];
  if (issue.code !== "invalid_union") return undefined;
  const kinds = issue.errors.map(expectedKinds);
  return kinds.includes(undefined) ? undefined : kinds.flatMap((some) => some ?? []);
}

function subjectOf(path: Path): Value {
  const last = path.at(-1);
  if (last === undefined) return phrase("subject/input");
  if (typeof last === "string") return `"${last}"`;
  return phrase("subject/item", { position: last + 1, list: subjectOf(path.slice(0, -1)) });
}

function describe(value: unknown): Phrase {
  if (value === null) return phrase("found/nothing");
  if (Array.isArray(value)) return phrase("found/list", { count: value.length });
  if (typeof value === "object") return phrase("found/mapping");
  return phrase("found/value", { value: typeof value === "string" ? JSON.stringify(value.slice(0, 60)) : `${value}` });
}

import { PERIOD_UNITS, WEEK_KINDS } from "@wabah/base";
import { METHODS } from "@wabah/core/workbench";
import { RUN_STATUSES } from "@wabah/store";
import * as z from "zod";

// What the API answers with. Each object may have more keys than are listed, and later versions may add some.

const object = z.looseObject;
const byName = <Value extends z.ZodType>(value: Value) => z.record(z.string(), value);
const number = z.number().nullable();
const interval = z.array(number).nullable();
const time = z.iso.datetime();

const message = {
  code: z.string().describe("The kind of message. Programs may rely on it."),
  message: z.string().describe("In English."),
  key: z.string().optional().describe("Its entry in the catalogue of messages. Runs of earlier releases have none."),
  values: byName(z.unknown()).optional().describe("What fills the entry's blanks."),
};

const warnings = z.array(object(message));
export const answer = <Shape extends z.ZodRawShape>(shape: Shape) => object({ ...shape, warnings });

const problems = z.array(
  object({
    ...message,
    remedy: z.string(),
    path: z.array(z.union([z.string(), z.number()])).optional(),
    line: z.int().optional(),
    column: z.int().optional(),
  }),
);
export const refusal = answer({ errors: problems });
export const preview = <Shape extends z.ZodRawShape>(shape: Shape) =>
  answer({ ...object(shape).partial().shape, errors: problems.optional() });

export const runEntry = object({
  id: z.int(),
  study: z.string(),
  model: z.string(),
  status: z.enum(RUN_STATUSES),
  progress: z.number(),
  headline: z.string().nullable(),
  schedule: z.int().nullable(),
  starred: z.boolean(),
  note: z.string().nullable(),
  scheduledFor: time.nullable(),
  createdAt: time,
  finishedAt: time.nullable(),
});

/** A method's indices, by outcome and then by input. */
function indices({ measures }: { measures: readonly { field: string; interval?: string }[] }): z.ZodType {
  const fields = measures.flatMap((own) => [[own.field, number], ...(own.interval ? [[own.interval, interval]] : [])]);
  return byName(byName(object(Object.fromEntries(fields)))).optional();
}

const date = z.iso.date().nullable();
const period = { from: date, to: date, day: z.number(), horizon: z.int() };
const quantiles = z.array(z.number()).describe("One for each of the levels.");
const track = byName(
  z.array(
    object({
      horizon: z.int(),
      forecasts: z.int(),
      skill: number.describe("The log score over that of carrying the last count on. Below 1 is better."),
      cover50: number,
      cover95: number,
    }),
  ),
);

const forecast = object({
  levels: z.array(z.number()),
  columns: z.array(z.string()),
  drift: z.array(z.string()).optional(),
  series: byName(z.array(object({ ...period, quantiles, baseline: quantiles }))),
  rt: z.array(object({ date, day: z.number(), quantiles })),
  track,
  history: object({
    dates: z.array(z.iso.date()).nullable(),
    days: z.array(z.number()),
    counts: byName(z.array(number)),
  }),
  incomplete: object({ day: z.number(), counts: byName(number) }).optional(),
  rising: byName(number),
  weights: byName(byName(z.number())),
  warnings,
});

const arrivals = z.array(
  object({
    ...period,
    place: z.string().optional(),
    column: z.string(),
    count: z.number(),
    run: z.int().describe("The run that made the forecast."),
    median: z.number(),
    low: z.number(),
    high: z.number(),
    isOutside: z.boolean(),
  }),
);

export const run = answer({
  ...runEntry.shape,
  error: object(message).nullable(),
  fit: object({
    parameters: byName(object({ value: z.number(), lower: z.number(), upper: z.number() })),
    objective: z.number(),
    posterior: byName(
      object({ "q2.5": number, q50: number, "q97.5": number, rhat: number, ess: z.number() }),
    ).optional(),
    profile: byName(object({ lower: number, upper: number }))
      .optional()
      .describe("An end that the data leaves open is null."),
  }).optional(),
  forecast: forecast.optional(),
  scenarios: z.array(
    object({
      name: z.string(),
      set: byName(z.number()),
      outcomes: byName(number),
      intervals: byName(
        object({ "q2.5": number, q50: number, "q97.5": number, mean: number.optional(), sd: number.optional() }),
      ).optional(),
      outbreak: object({ chance: z.number(), lower: z.number(), upper: z.number(), size: object({ q50: number }) })
        .optional()
        .describe('With "stochastic": the chance of an outbreak, and its new infections if there is one.'),
      published: byName(object({ value: z.number(), agrees: z.boolean(), note: z.string().nullable() })),
    }),
  ),
  places: z
    .array(object({ name: z.string(), error: object(message).optional() }))
    .optional()
    .describe('With "each": every place, with the keys of a result or else its error.'),
  targets: z.array(object({ name: z.string(), value: number })).optional(),
  optima: z
    .array(object({ name: z.string(), set: object({}).nullable(), outcomes: z.record(z.string(), number).nullable() }))
    .optional()
    .describe('With "optimise": each best plan, or nulls where none meets the condition.'),
  sensitivity: object(
    Object.fromEntries(Object.entries(METHODS).map(([name, method]) => [name, indices(method)])),
  ).optional(),
});

export const comparison = answer({
  scenarios: z.array(object({ key: z.string(), run: z.int(), place: z.string().optional(), name: z.string() })),
  baseline: z.int(),
  baselines: z.array(z.int()).describe("For each scenario, the one that it differs from. Each place has its own."),
  outcomes: z.array(
    object({
      name: z.string(),
      values: z.array(number),
      differences: z.array(object({ absolute: z.number(), relative: number }).nullable()),
    }),
  ),
  inputs: z.array(object({ kind: z.string(), name: z.string(), values: z.array(z.union([number, z.string()])) })),
});

export const catalogue = z.array(
  object({ name: z.string(), title: z.string().nullable(), origin: z.enum(["bundled", "stored"]) }),
);
export const stored = answer({ name: z.string(), status: z.string() });
export const removed = answer({ removed: z.literal(true) });

export const timing = { cron: z.string(), timezone: z.string(), words: z.string(), next: z.array(time) };
export const schedule = {
  ...timing,
  id: z.int(),
  study: z.string(),
  keep: z.int().nullable(),
  paused: z.boolean(),
  nextDue: time.nullable(),
  forecasts: object({ track, arrivals, outside: arrivals })
    .optional()
    .describe("On reading a schedule of forecasts: how they have done, and the new counts outside the last 95% range."),
};

export const table = {
  period: z.enum(PERIOD_UNITS).nullable(),
  weeks: z.enum(WEEK_KINDS).optional(),
  dates: z.array(z.iso.date()),
  days: z.array(z.number()).optional(),
  starts: z.array(z.iso.date()).optional(),
  incomplete: z.literal(true).optional(),
  columns: byName(z.array(number)),
};
export const dataset = object({
  name: z.string(),
  origin: z.enum(["bundled", "upload", "path", "url"]),
  versions: z.array(object({ version: z.int(), hash: z.string(), rows: z.int().nullable(), addedAt: time })),
});

import { expressionSchema, noteSchema, section, textSchema } from "@wabah/base";
import * as z from "zod";
import { valuesSchema } from "./values-schema";

const move = section({
  from: textSchema.nullish().describe("The compartment that people leave. Leave it out for arrivals."),
  to: textSchema.nullish().describe("The compartment that people enter. Leave it out for departures."),
  amount: expressionSchema.describe("How many, such as 10 or 0.25 * S."),
});

const change = section({
  name: noteSchema.describe("What charts and messages call it."),
  day: expressionSchema.optional().describe("A day number, a date when there is a start, or a formula of parameters."),
  every: expressionSchema.optional().describe("The number of days from one round to the next."),
  when: expressionSchema.optional().describe("In place of a day: the condition that starts it, such as I > 20000."),
  until: expressionSchema.optional().describe('The day on which it ends. With "when" it may be a condition.'),
  for: expressionSchema.optional().describe("The number of days that it lasts each time."),
  over: z.number().nonnegative().optional().describe("The number of days over which it ramps up."),
  set: z.record(z.string(), valuesSchema).optional().describe("Parameters and their new values."),
  move: z
    .union([move, z.array(move)])
    .optional()
    .describe("People who change compartment as it starts."),
});

export const changesSchema = z
  .array(change)
  .nullish()
  .describe("Changes on given days, in rounds, or when a condition is met. In any order.");

export type ShapedChange = z.output<typeof change>;
export type ChangeSpec = z.input<typeof change>;

import { expressionSchema, pairSchema, section, table, textSchema } from "@wabah/base";
import * as z from "zod";
import { distributionSchema } from "../probability/check-distribution";

const FIT_METHODS = ["least-squares", "poisson", "negative-binomial", "euler"] as const;
export type FitMethod = (typeof FIT_METHODS)[number];

const column = textSchema.describe(
  "A column's name, or an expression of [bracketed names], parameters, days and diff(x).",
);
const range = pairSchema.describe("The least and the greatest value to consider.");

export const inputsSchema = table(column).describe("Parameters that follow a column, and then hold its last value.");

export const fitSchema = section({
  method: z.enum(FIT_METHODS).optional().describe("least-squares by default."),
  observe: z
    .array(
      section({
        model: textSchema.describe("A level such as I, or new(x) for the count of x in each row's period."),
        column,
        weight: z.number().positive().optional().describe("Multiplies its squares in least squares. 1 by default."),
      }),
    )
    .min(1),
  estimate: z
    .record(
      z.string(),
      z.union([
        range,
        section({
          range,
          from: expressionSchema.optional().describe("Estimates a new value from this day, and keeps the one before."),
          breaks: z.array(expressionSchema).max(100).optional().describe("Days on which a new value begins."),
          prior: distributionSchema
            .optional()
            .describe("What is known before the data, cut to the range. Uniform by default."),
        }),
      ]),
    )
    .optional(),
  drift: z
    .array(textSchema)
    .min(1)
    .optional()
    .describe("In place of estimates: parameters that move over time, for a forecast."),
  holdOut: z.int().min(0).optional().describe("Also scores a forecast of this many last days, fitted without them."),
  starts: z.int().min(1).max(1000).optional().describe("The number of places from which to search."),
  posterior: section({ samples: z.int().min(100).max(100_000).optional().describe("4,000 by default.") })
    .nullish()
    .describe('Draws the estimates by Markov chains. The draws of "uncertainty" then come from these.'),
  profile: z.boolean().optional().describe("Also gives each estimate its profile likelihood interval."),
}).optional();

export type ShapedFit = NonNullable<z.output<typeof fitSchema>>;

import * as z from "zod";
import { expressionSchema, nameSchema, section, table, textSchema } from "../document/shape";
import { heading } from "../model/schema";
import { changesSchema, setSchema, simulationKeys } from "../simulation/schema";

const figure = section({
  value: expressionSchema.describe("The figure as printed."),
  within: expressionSchema.optional().describe('An amount, or a share such as "10%". Half its last digit by default.'),
  of: expressionSchema.optional().describe("What to compare it with, if its name is not that of an outcome."),
  note: textSchema.optional().describe("Where it is printed, and why it differs if it does."),
});

export const publishedSchema = table(z.union([expressionSchema, figure]));

const scenario = section({
  name: nameSchema,
  description: textSchema.optional(),
  set: setSchema,
  changes: changesSchema,
  published: publishedSchema.describe("A paper's figures, to show beside the computed ones."),
});

export const studySchema = section({
  ...heading,
  model: textSchema.describe("A bundled or stored name, or a path relative to this file."),
  seed: z.int().min(0).max(0xffff_ffff).optional(),
  ...simulationKeys,
  scenarios: z.array(scenario).nullish().describe("The first is the baseline."),
}).meta({ title: "Wabah study" });

/** A study as it is written in a file. */
export type StudySpec = z.input<typeof studySchema>;
export type ShapedStudy = z.output<typeof studySchema>;

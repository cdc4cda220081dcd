import { expressionSchema, nameSchema, noteSchema, section, table, textSchema } from "@wabah/base";
import * as z from "zod";
import { changesSchema } from "./change-schema";

const labels = {
  label: noteSchema.describe("The name that people see."),
  unit: noteSchema,
  description: noteSchema,
  source: noteSchema.describe("Where the value comes from: published, inferred or assumed."),
};

const compartment = section({
  initial: expressionSchema.describe("The value on day 0: a number, or an expression of parameters."),
  infected: z.boolean().optional().describe("Marks the compartments from which R0 is worked out."),
  ...labels,
});

const parameter = section({
  value: expressionSchema.describe("A number, or arithmetic on numbers such as 1 / 14."),
  range: z
    .tuple([expressionSchema.nullable(), expressionSchema.nullable()])
    .optional()
    .describe("The least and the greatest value that mean anything; null is open."),
  ...labels,
});

const flow = section({
  name: textSchema.optional().describe("Makes the flow a series that expressions and outcomes can read."),
  from: textSchema.nullish().describe("The compartment that people leave. Leave it out for births."),
  to: textSchema.nullish().describe("The compartment that people enter. Leave it out for deaths."),
  rate: expressionSchema.describe("People per day."),
  infection: z.boolean().optional().describe("Overrides whether the flow counts as new infections."),
  ...labels,
});

export const formulasSchema = table(z.union([expressionSchema, section({ value: expressionSchema, ...labels })]));

/** The keys that open both a model file and a study file. */
export const heading = {
  $schema: z.string().optional(),
  name: nameSchema.describe("The short name by which commands and the archive know it."),
  title: noteSchema,
  description: noteSchema,
  source: noteSchema.describe("The publication that it follows."),
};

export const setSchema = table(expressionSchema).describe("New values for parameters, or for compartments on day 0.");

export const modelSchema = section({
  ...heading,
  days: z.number().positive().optional().describe("The length of a simulation that names none. 365 by default."),
  compartments: z.record(z.string(), z.union([expressionSchema, compartment])),
  parameters: table(z.union([expressionSchema, parameter])),
  definitions: formulasSchema.describe("Named expressions, in any order."),
  flows: z.array(flow).optional(),
  equations: z.record(z.string(), expressionSchema).optional().describe("Each compartment's rate of change."),
  newInfections: z
    .array(expressionSchema)
    .optional()
    .describe("The terms of the equations that are new infections, such as beta*S*I. All others are then transitions."),
  changes: changesSchema,
  outcomes: formulasSchema.describe("Numbers that sum up a simulation, such as peak(I)."),
}).meta({ title: "Wabah model" });

/** A model as it is written in a file. */
export type ModelSpec = z.input<typeof modelSchema>;
export type ShapedModel = z.output<typeof modelSchema>;

import { expressionSchema, nameSchema, noteSchema, section, table, textSchema } from "@wabah/base";
import * as z from "zod";
import { changesSchema } from "./change-schema";
import { valuesSchema } from "./values-schema";

const labels = {
  label: noteSchema.describe("The name that people see."),
  unit: noteSchema,
  description: noteSchema,
  source: noteSchema.describe("Where the value comes from: published, inferred or assumed."),
};

const by = z
  .union([textSchema, z.array(textSchema)])
  .optional()
  .describe("Its groups: one, or a list. A matrix names its group twice.");

const compartment = section({
  by,
  initial: valuesSchema.describe("The value on day 0: a number, an expression of parameters, or a list by member."),
  infected: z.boolean().optional().describe("Marks the compartments from which R0 is worked out."),
  ...labels,
});

/** Where a parameter with groups finds its values, in place of `value`. */
export const TABLE_KEYS = {
  file: textSchema.optional().describe("A table whose rows and columns name the members, relative to this file."),
  sheet: textSchema.optional().describe("Its sheet, where several name them."),
  column: textSchema.optional().describe("Its column of values, where it has several."),
  where: z.record(z.string(), textSchema).optional().describe("Keeps the rows with these values."),
  decimal: z.enum(["point", "comma"]).optional().describe("Its decimal mark."),
};

const parameter = section({
  by,
  value: valuesSchema.optional().describe("A number, arithmetic on numbers such as 1 / 14, or a list by member."),
  ...TABLE_KEYS,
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

const move = section({
  along: textSchema.optional().describe("A group in which people move on to the next member, as they age."),
  between: textSchema.optional().describe("A group in which people move from any member to any other."),
  rate: expressionSchema.describe("For each person, per day. A matrix goes from its row to its column."),
  except: z.array(textSchema).optional().describe("Compartments whose people stay where they are, such as the dead."),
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

export const setSchema = table(valuesSchema).describe("New values for parameters, or for compartments on day 0.");

export const modelSchema = section({
  ...heading,
  days: z.number().positive().optional().describe("The length of a simulation that names none. 365 by default."),
  groups: table(z.array(textSchema).min(1)).describe("Each group, such as age or region, with its members."),
  compartments: z.record(z.string(), z.union([expressionSchema, compartment])),
  people: z
    .array(textSchema)
    .min(1)
    .optional()
    .describe("The compartments that hold people, from which a member's population and the size of an outbreak come."),
  parameters: table(z.union([expressionSchema, parameter])),
  definitions: table(z.union([expressionSchema, section({ by, value: expressionSchema, ...labels })])).describe(
    "Named expressions, in any order.",
  ),
  flows: z.array(flow).optional(),
  moves: z.array(move).optional().describe("Ageing and travel, on every compartment that has the group."),
  equations: z.record(z.string(), expressionSchema).optional().describe("Each compartment's rate of change."),
  newInfections: z
    .array(expressionSchema)
    .optional()
    .describe("The terms of the equations that are new infections, such as beta*S*I. All others are then transitions."),
  changes: changesSchema,
  reactions: z
    .array(textSchema)
    .optional()
    .describe(
      "For runs by chance: definitions or flows whose multiples, in any flow or equation, happen as one event.",
    ),
  outcomes: formulasSchema.describe("Numbers that sum up a simulation, such as peak(I)."),
}).meta({ title: "Wabah model" });

/** A model as it is written in a file. */
export type ModelSpec = z.input<typeof modelSchema>;
export type ShapedModel = z.output<typeof modelSchema>;

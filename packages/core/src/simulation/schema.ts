import { expressionSchema, section } from "@wabah/base";
import * as z from "zod";
import { changesSchema } from "../model/change-schema";
import { formulasSchema, setSchema } from "../model/schema";
import { SOLVERS } from "../solve/integrate";

const day = expressionSchema.describe("A day number, or a date when there is a start.");

/** The keys that a single simulation and a study share. */
export const simulationKeys = {
  days: day.optional().describe("The last day. The model's own by default."),
  step: z.number().positive().optional().describe("Days between output points, and the step of euler and rk4."),
  start: z.string().optional().describe("The date of day 0, as YYYY-MM-DD."),
  solver: z.enum(SOLVERS).optional(),
  rtol: z.number().min(1e-14).max(0.1).optional().describe("Relative tolerance. 1e-8 by default."),
  atol: z.number().nonnegative().optional().describe("Absolute tolerance. It follows the model's scale by default."),
  set: setSchema,
  changes: changesSchema,
  series: formulasSchema.describe("Curves to add to the model's."),
  outcomes: formulasSchema.describe("Outcomes to add to the model's."),
};

export const simulationSchema = section(simulationKeys);

export type SimulationOptions = z.input<typeof simulationSchema>;
export type ShapedSimulation = z.output<typeof simulationSchema>;

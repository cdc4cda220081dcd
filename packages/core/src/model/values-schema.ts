import * as z from "zod";

/** One value for every member, or a list with one for each. Only the model can say what shape a list must have. */
export const valuesSchema = z.union([z.number(), z.string(), z.array(z.unknown())]);

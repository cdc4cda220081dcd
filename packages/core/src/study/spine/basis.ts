import { section, seedSchema, textSchema, type Warning } from "@wabah/base";
import * as z from "zod";
import { dataSchema, type SourcedTable } from "../../methods/data/request";
import { inputsSchema } from "../../methods/fit/schema";
import type { Change } from "../../model/change";
import { heading } from "../../model/schema";
import type { Assignments } from "../../model/settings";
import type { Settings } from "../../model/values";
import type { Protocol } from "../../simulation/protocol";
import { simulationKeys } from "../../simulation/schema";
import type { Cost } from "./costs";

/** The keys of a study file that belong to no stage. */
export const basisSchema = section({
  ...heading,
  model: textSchema.describe("A bundled or stored name, or a path relative to this file."),
  infected: z
    .array(textSchema)
    .optional()
    .describe("The infected compartments, for a model that marks none, as in SBML."),
  seed: seedSchema,
  warnings: z
    .array(z.unknown())
    .optional()
    .describe("Passed over, so that a study that Wabah prints as JSON can be read back."),
  ...simulationKeys,
  cost: textSchema
    .optional()
    .describe("The outcome that a headline gives as a scenario's cost. Without it, those that count doses."),
  data: dataSchema,
  inputs: inputsSchema,
  each: textSchema.optional().describe("A column of the data. The whole study is run once for each of its values."),
});

export type BasisSpec = z.output<typeof basisSchema>;

/** A study's tables, cut to the columns that it reads. */
export interface StudyData {
  /** The values by which rows were picked. */
  where: string[];
  tables: SourcedTable[];
  /** The days of the first row, and of the last that has a value. */
  first: number;
  last: number;
}

/** What every stage of a checked study can rely on. */
export interface Basis {
  name: string;
  title?: string;
  description?: string;
  source?: string;
  seed: number;
  protocol: Protocol;
  /** Its own `set` as it was written, and the values that came of it. */
  assignments: Assignments;
  settings: Settings;
  /** Those that hold in every scenario. */
  changes: readonly Change[];
  data?: StudyData;
  /** The series to show first. */
  focus: string;
  /** The outcomes that a scenario pays for its benefit. */
  costs: ReadonlyMap<string, Cost>;
  warnings: readonly Warning[];
}

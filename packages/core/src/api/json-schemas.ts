import * as z from "zod";
import { modelSchema } from "../model/schema";
import { studySchema } from "../study/study";

/** JSON Schemas of the two kinds of file, by file name, for editors to complete and check them. */
export function jsonSchemas(): Record<string, unknown> {
  const options = { io: "input", target: "draft-7" } as const;
  return {
    "model.schema.json": z.toJSONSchema(modelSchema, options),
    "study.schema.json": z.toJSONSchema(studySchema, options),
  };
}

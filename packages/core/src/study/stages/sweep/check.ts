import { complaint, expressionSchema, phrase, section, table, toDigits } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import { checkInput, checkValues } from "../../spine/keys";
import type { SpecWith } from "../../spine/stage";
import { refuseTooMany } from "../scenarios/check";
import type { ScenarioStudy, SweepAxis } from "../scenarios/variants";

const axisSchema = z.union([
  z.array(expressionSchema).min(1),
  section({
    from: expressionSchema,
    to: expressionSchema,
    steps: z.int().min(2).describe("The number of values, both ends included."),
    scale: z.enum(["linear", "log"]).optional(),
  }),
]);

export const sweepKeys = { sweep: table(axisSchema).describe("Each scenario is run at every point of this grid.") };

export function checkSweep(checker: Checker, { sweep }: SpecWith<typeof sweepKeys>, study: ScenarioStudy): SweepAxis[] {
  const { model } = study.protocol;
  const axes = Object.entries(sweep ?? {});
  const size = axes.reduce((count, [, axis]) => count * (Array.isArray(axis) ? axis.length : axis.steps), 1);
  refuseTooMany(checker, "sweep", size * study.scenarios.length);
  return axes.map(([name, axis]) => {
    const path = ["sweep", name];
    const input = checkInput(checker, model, path, name);
    const numberAt = (key: string | number, source: string | number): number =>
      checker.constant([...path, key], source, phrase("role/sweep", { name }));
    if (Array.isArray(axis)) {
      const values = axis.map((source, index) => numberAt(index, source));
      checkValues(checker, path, input, values);
      if (new Set(values).size < values.length)
        checker.report({ path, ...complaint("wrong-value/sweep-repeats", { name }) });
      return {
        name,
        values,
        scale: Math.min(...values) > 0 && Math.max(...values) >= 50 * Math.min(...values) ? "log" : "linear",
      };
    }
    const [from, to, { steps, scale = "linear" }] = [numberAt("from", axis.from), numberAt("to", axis.to), axis];
    checkValues(checker, path, input, [from, to]);
    if (from === to || (scale === "log" && Math.min(from, to) <= 0))
      checker.report({ path, ...complaint("wrong-value/sweep-ends", { name, from, to }) });
    const at = (share: number): number => (scale === "log" ? from * (to / from) ** share : from + share * (to - from));
    return {
      name,
      scale,
      values: Array.from({ length: steps }, (_, index) =>
        index === steps - 1 ? to : toDigits(at(index / (steps - 1)), 14),
      ),
    };
  });
}

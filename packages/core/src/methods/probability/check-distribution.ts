import { complaint, expressionSchema, type Path, pairSchema, phrase, section } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../language/document/checker";
import type { Distribution, DistributionKind } from "./distribution";

export const distributionSchema = section({
  uniform: pairSchema.optional().describe("[low, high]"),
  loguniform: pairSchema.optional().describe("[low, high]"),
  normal: pairSchema.optional().describe("[mean, standard deviation]"),
  lognormal: pairSchema.optional().describe("[mean, standard deviation] of the natural logarithm"),
  triangular: z.tuple([expressionSchema, expressionSchema, expressionSchema]).optional().describe("[low, mode, high]"),
  beta: pairSchema.optional().describe("[a, b], on 0 to 1 with a mean of a / (a + b)"),
  gamma: pairSchema.optional().describe("[shape, scale], with a mean of shape * scale"),
});

/** The catalogue puts each of these in words, as "form/" and its kind. */
const IS_VALID: Readonly<Record<DistributionKind, (values: number[]) => boolean>> = {
  uniform: ([low, high]) => low < high,
  loguniform: ([low, high]) => low > 0 && low < high,
  normal: ([, deviation]) => deviation > 0,
  lognormal: ([, deviation]) => deviation > 0,
  triangular: ([low, mode, high]) => low <= mode && mode <= high && low < high,
  beta: ([a, b]) => a > 0 && b > 0,
  gamma: ([shape, scale]) => shape > 0 && scale > 0,
};

/** The distribution of the input `name`, not yet cut to any range. Nothing once a fault is reported. */
export function checkDistribution(
  checker: Checker,
  parent: Path,
  name: string,
  spec: z.output<typeof distributionSchema>,
): Distribution | undefined {
  const given = Object.entries(spec).filter(([, sources]) => sources !== undefined) as [
    DistributionKind,
    (string | number)[],
  ][];
  if (given.length !== 1) {
    const kinds = Object.keys(IS_VALID);
    checker.report({ path: parent, ...complaint("wrong-value/distributions", { name, count: given.length, kinds }) });
    return undefined;
  }
  const [[kind, sources]] = given;
  const path = [...parent, kind];
  const role = phrase("role/distribution", { name });
  const parameters = sources.map((source, index) => checker.constant([...path, index], source, role));
  if (parameters.some(Number.isNaN)) return undefined;
  if (IS_VALID[kind](parameters)) return { kind, parameters };
  checker.report({
    path,
    ...complaint("wrong-value/distribution", { kind, parameters, form: phrase(`form/${kind}`) }),
  });
  return undefined;
}

import { complaint, expressionSchema, listOf, phrase, section, suggestion, textSchema } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import { contradictionIn, type RankCorrelation } from "../../../methods/probability/copula";

export interface Correlation {
  inputs: [string, string];
  rank: number;
}

export const correlateSchema = z
  .array(
    section({
      inputs: z.tuple([textSchema, textSchema]).describe('Two of the inputs in "vary".'),
      rank: expressionSchema.describe("Spearman's rank correlation, from -1 to 1."),
    }),
  )
  .max(1000)
  .nullish()
  .describe("Pairs of inputs that are drawn together. Other pairs have no correlation.");

export function byPosition(correlations: readonly Correlation[], names: readonly string[]): RankCorrelation[] {
  return correlations.map(({ inputs: [a, b], rank }) => ({ positions: [names.indexOf(a), names.indexOf(b)], rank }));
}

/** `varied` are the names in `vary`. A correlation of 0 is none. */
export function checkCorrelations(
  checker: Checker,
  varied: readonly string[],
  specs: z.output<typeof correlateSchema>,
): Correlation[] {
  const seen = new Set<string>();
  const correlations = (specs ?? []).flatMap(({ inputs, rank: source }, index): Correlation[] => {
    const path = ["correlate", index];
    const [first, second] = inputs;
    const rank = checker.constant([...path, "rank"], source, phrase("role/correlation", { first, second }));
    const name = inputs.find((input) => !varied.includes(input));
    const key = JSON.stringify(inputs.toSorted());
    if (name !== undefined) {
      const advice = suggestion(name, varied, phrase("advice/add-to-vary"));
      checker.report({
        path: [...path, "inputs", inputs.indexOf(name)],
        ...complaint("unknown-name/correlated", { name, advice }),
      });
    } else if (first === second)
      checker.report({ path, ...complaint("wrong-value/self-correlation", { name: first }) });
    else if (seen.has(key)) checker.report({ path, ...complaint("conflict/correlated-twice", { first, second }) });
    else if (Math.abs(rank) > 1)
      checker.report({ path: [...path, "rank"], ...complaint("wrong-value/correlation", { first, second, rank }) });
    seen.add(key);
    return rank === 0 ? [] : [{ inputs, rank }];
  });
  const clashing = checker.isSound ? contradictionIn(byPosition(correlations, varied)) : [];
  if (clashing.length > 0) {
    const names = listOf(clashing.map((position) => varied[position]));
    checker.report({ path: ["correlate"], spot: "key", ...complaint("conflict/correlations", { names }) });
  }
  return correlations;
}

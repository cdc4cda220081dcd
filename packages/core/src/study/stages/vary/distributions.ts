import { complaint, message, phrase, table } from "@wabah/base";
import type * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import { checkDistribution, distributionSchema } from "../../../methods/probability/check-distribution";
import { type Distribution, isCut, shareBelow } from "../../../methods/probability/distribution";
import type { Model } from "../../../model/model";
import { checkInput, checkValues } from "../../spine/keys";

export interface Varied extends Distribution {
  name: string;
}

export const varySchema = table(distributionSchema).describe(
  "The distributions from which uncertainty and sensitivity draw.",
);

/** A smaller share of a distribution may be cut off without a word. */
const UNREMARKED_CUT = 0.001;

export function checkVary(checker: Checker, model: Model, vary: z.output<typeof varySchema>): Varied[] {
  return Object.entries(vary ?? {}).flatMap(([name, spec]): Varied[] => {
    const input = checkInput(checker, model, ["vary", name], name);
    const whole = checkDistribution(checker, ["vary", name], name, spec);
    if (!whole) return [];
    const { kind, parameters } = whole;
    const path = ["vary", name, kind];
    if (!isCut(kind)) {
      checkValues(checker, path, input, parameters);
      return [{ name, kind, parameters }];
    }

    const kept: [number, number] = [
      shareBelow(kind, parameters, input?.range?.[0] ?? -Infinity),
      shareBelow(kind, parameters, input?.range?.[1] ?? Infinity),
    ];
    const cut = 1 - (kept[1] - kept[0]);
    if (cut > 0.9) {
      checker.report({
        path,
        ...complaint("wrong-value/distribution-outside", { name, form: phrase(`form/${kind}`) }),
      });
      return [];
    }
    if (cut > UNREMARKED_CUT) checker.warnings.push(message("truncated/distribution", { cut, name }));
    return [{ name, kind, parameters, kept }];
  });
}

import { complaint, type Path } from "@wabah/base";
import type * as z from "zod";
import type { Checker } from "../../language/document/checker";
import { checkDistribution, type distributionSchema } from "../probability/check-distribution";
import { shareBelow, supportOf } from "../probability/distribution";
import type { Estimate } from "./fit";

/** A range that lies wholly in so thin a tail of its prior has a slip in one of the two. */
const FAR_TAIL = 1e-4;

/** The prior cut to the range, and the range cut to what the prior allows. Nothing once a fault is reported. */
export function checkPrior(
  checker: Checker,
  path: Path,
  name: string,
  [low, high]: readonly [number, number],
  spec: z.output<typeof distributionSchema>,
): Pick<Estimate, "range" | "prior" | "written"> | undefined {
  const whole = checkDistribution(checker, path, name, spec);
  if (!whole) return undefined;
  const [least, most] = supportOf(whole);
  const range: [number, number] = [Math.max(low, least), Math.min(high, most)];
  const kept = range.map((end) => shareBelow(whole.kind, whole.parameters, end)) as [number, number];
  if (kept[1] < FAR_TAIL || kept[0] > 1 - FAR_TAIL) {
    checker.report({ path, ...complaint("wrong-value/prior-outside", { name, low, high }) });
    return undefined;
  }
  const ranges = least > low || most < high ? { range, written: [low, high] as [number, number] } : { range };
  return whole.kind === "uniform" ? ranges : { ...ranges, prior: { ...whole, kept } };
}

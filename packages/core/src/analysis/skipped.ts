import { message, type Warning } from "@wabah/base";
import type { Field } from "./field";
import type { BasicReproduction } from "./r0";
import { isLarge, sizeOf } from "./size";

export type Skipped = "matrices" | "routes" | "elasticities" | "equilibria" | "bifurcation";

/** Past this many flows, the elasticities and the routes take several seconds more than R0 does. */
const MOST_FLOWS = 50_000;

/** The parts of an analysis that a model is too large for, of those that it would otherwise have. */
export function skippedIn(
  { model, infected }: Field,
  { value, linearisation }: BasicReproduction,
  wanted: Record<"equilibria" | "bifurcation", boolean>,
): { skipped: Skipped[]; warnings: Warning[] } {
  const flows = { count: model.flows.length, limit: MOST_FLOWS };
  const reasons: [Skipped[], Warning | false][] = [
    [["matrices"], isLarge(model) && !!linearisation && message("too-large/matrices", { count: infected.length })],
    [["routes", "elasticities"], flows.count > MOST_FLOWS && value > 0 && message("too-large/parts", flows)],
    [["equilibria"], isLarge(model) && wanted.equilibria && message("too-large/equilibria", sizeOf(model))],
    [["bifurcation"], isLarge(model) && wanted.bifurcation && message("too-large/bifurcation", sizeOf(model))],
  ];
  return {
    skipped: reasons.flatMap(([parts, warning]) => (warning ? parts : [])),
    warnings: reasons.flatMap(([, warning]) => warning || []),
  };
}

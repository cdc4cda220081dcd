import { complaint } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import type { Fit } from "./fit";
import { isSquares } from "./likelihood";

/** Priors, posteriors and profiles all need a likelihood of the data. */
export function checkLikelihood(checker: Checker, fit: Fit): void {
  const { observations, estimates } = fit;
  if (!(fit.needsLikelihood || fit.isProfiled) || !isSquares(fit) || fit.isWeighted) return;
  // A series that the estimates can match exactly would seem to have no scatter, and outweigh all the others.
  for (const [index, { column, points }] of observations.entries()) {
    if (points.length > estimates.length) continue;
    const fault = complaint("too-few-rows/scatter", { column, count: points.length });
    checker.refuse({ path: ["fit", "observe", index], ...fault });
  }
}

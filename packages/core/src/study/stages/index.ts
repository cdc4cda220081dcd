import type { Study } from "../study";
import { fitStage } from "./fit";
import { scenarioStage } from "./scenarios";
import { morrisStage, prccStage, sobolStage, tornadoStage } from "./sensitivity";
import { sweepStage } from "./sweep";
import { targetStage } from "./targets";
import { bandStage, drawStage } from "./uncertainty";

/** In the order of the plan. The others all start from the fit. Scenarios come next, so that a run which must fail does so early. */
export const STAGES = {
  fit: fitStage,
  scenarios: scenarioStage,
  sweep: sweepStage,
  targets: targetStage,
  bands: bandStage,
  uncertainty: drawStage,
  tornado: tornadoStage,
  morris: morrisStage,
  prcc: prccStage,
  sobol: sobolStage,
};

export type StageName = keyof typeof STAGES;
export type PartOf<Name extends StageName> = ReturnType<(typeof STAGES)[Name]["compute"]>;

export function solvesIn(study: Study): number {
  return Object.values(STAGES).reduce((total, stage) => total + stage.solves(study), 0);
}

import { fitStage } from "./fit/stage";
import { forecastStage } from "./forecast/stage";
import { memberStage } from "./members/stage";
import { optimiseStage } from "./optimise/stage";
import { posteriorStage } from "./posterior/stage";
import { scenarioStage } from "./scenarios/stage";
import { sensitivityStage } from "./sensitivity/stage";
import { stochasticStage } from "./stochastic/stage";
import { sweepStage } from "./sweep/stage";
import { targetStage } from "./targets/stage";
import { uncertaintyStage } from "./uncertainty/stage";
import { varyStage } from "./vary/stage";

/**
 * In the order of the checks and of the plan, and each may import from those before it. The others all start from the
 * fit or the forecast. Scenarios come next, so that a run which must fail does so early.
 */
export const STAGES = [
  fitStage,
  forecastStage,
  scenarioStage,
  sweepStage,
  targetStage,
  optimiseStage,
  memberStage,
  varyStage,
  posteriorStage,
  uncertaintyStage,
  stochasticStage,
  sensitivityStage,
] as const;

import { unlessItFails } from "@wabah/base";
import type { Basis } from "./spine/basis";
import type { Trial } from "./spine/work";
import { type Workshop, workshopFor } from "./spine/workshop";
import { type Study, stages } from "./study";

export interface WorkEstimate {
  solves: number;
  /** On one thread. */
  seconds: number;
}

const TRIAL_MS = 60;

/** Times a few solves of each kind on this machine, and scales them up. It is right to within a factor of a few. */
export function estimateWork(study: Study): WorkEstimate {
  const workshop = workshopFor(study);
  const estimate = { solves: 0, seconds: 0 };
  for (const { solves, effort = solves, trial } of stages.flatMap(({ work }) => work)) {
    estimate.solves += solves(study);
    if (effort(study) > 0)
      estimate.seconds +=
        effort(study) * workshop.kept(trial, () => unlessItFails(() => secondsEach(trial, workshop)) ?? 0);
  }
  const places = study.each?.places.length ?? 1;
  return { solves: places * estimate.solves, seconds: places * estimate.seconds };
}

/** The time of one solve. The first call compiles, and is not counted. */
function secondsEach(trial: Trial<Basis>, workshop: Workshop<Basis>): number {
  const [call, solves] = trial(workshop);
  call();
  const began = performance.now();
  let calls = 0;
  for (; calls === 0 || performance.now() - began < TRIAL_MS; calls++) call();
  return (performance.now() - began) / 1000 / (calls * solves);
}

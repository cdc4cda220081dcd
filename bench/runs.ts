import { STAGED, sobolStudy } from "./cases";
import { fastestInTurn, report, times } from "./measure";
import { type Cost, costOfStudy } from "./processes";
import { fastestOfBoost } from "./race";

const SOBOL_SOLVES = 786_432;

/** A Sobol run through the built command, from start-up to the stored result. */
export function storedRun(solves: number, ...flags: string[]): Cost {
  return costOfStudy(sobolStudy(solves), ...flags);
}

export function wholeRun(): void {
  const best = fastestOfBoost(STAGED);
  const [one, two, least, theirs] = fastestInTurn(2, [
    () => storedRun(SOBOL_SOLVES, "--threads", "1").seconds,
    () => storedRun(SOBOL_SOLVES, "--threads", "2").seconds,
    () => storedRun(1536, "--threads", "1").seconds,
    () => SOBOL_SOLVES * best.secondsEach(65_536),
  ]);
  report("Stored Sobol run of 786,432 solves, one thread", `${one.toFixed(2)} s`);
  report(`That run against the bare solves of ${best.name}`, times(theirs / one));
  report("Two threads against one", times(one / two));
  report("Start-up and storing: a run of 1,536 solves", `${least.toFixed(2)} s`);
}

export function largeRuns(): void {
  const [million, tenMillion] = [1e6, 1e7].map((solves) => storedRun(solves, "--threads", "2"));
  report(
    "Peak memory for a million solves, and for ten million",
    `${million.megabytes.toFixed(0)} MB, ${tenMillion.megabytes.toFixed(0)} MB`,
  );
  report("Time for ten million solves against one million", times(tenMillion.seconds / million.seconds));
}

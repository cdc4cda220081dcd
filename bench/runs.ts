import { sobolStudy } from "./cases";
import { fastest, report, scratchFile, times } from "./measure";
import { type Cost, costOf } from "./processes";

const SOBOL_SOLVES = 786_432;

/** A Sobol run through the built command, from start-up to the stored result. */
export function storedRun(solves: number, ...flags: string[]): Cost {
  return costOf("run", scratchFile("study.json", sobolStudy(solves)), "--db", scratchFile("bench.db"), ...flags);
}

export function wholeRuns(boostSeconds: number): void {
  const [one, two] = ["1", "2"].map((threads) =>
    fastest(2, () => storedRun(SOBOL_SOLVES, "--threads", threads).seconds),
  );
  report("Stored Sobol run of 786,432 solves, one thread", `${one.toFixed(2)} s`);
  report("That run against Boost's bare solves", times((boostSeconds * SOBOL_SOLVES) / one));
  report("Two threads against one", times(one / two));
  const [million, tenMillion] = [1e6, 1e7].map((solves) => storedRun(solves, "--threads", "2"));
  report(
    "Peak memory for a million solves, and for ten million",
    `${million.megabytes.toFixed(0)} MB, ${tenMillion.megabytes.toFixed(0)} MB`,
  );
  report("Time for ten million solves against one million", times(tenMillion.seconds / million.seconds));
}

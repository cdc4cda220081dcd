import { execFileSync } from "node:child_process";
import { fastestInTurn, report, scratchFile, times } from "./measure";
import { compiled } from "./peers/tools";
import { type Cost, costOfStudy } from "./processes";

const [RUNS, PEOPLE, CASES, BETA, GAMMA, DAYS] = [20_000, 10_000, 1, 0.2, 0.1, 365];

const SIR = {
  name: "sir",
  compartments: { S: `N - ${CASES}`, I: { initial: CASES, infected: true }, R: 0 },
  parameters: { N: PEOPLE, beta: BETA, gamma: GAMMA },
  flows: [
    { name: "infections", from: "S", to: "I", rate: "beta * S * I / N" },
    { from: "I", to: "R", rate: "gamma * I" },
  ],
  outcomes: { size: "total(infections)", peak: "peak(I)" },
};

/** Through the built command on one thread, from start-up to the stored result with its bands and histograms. */
function storedOutbreaks(runs: number, method: string, people = PEOPLE): Cost {
  const model = scratchFile("sir.json", JSON.stringify(SIR));
  const study = { name: "outbreaks", model, days: DAYS, set: { N: people }, stochastic: { runs, method } };
  return costOfStudy(JSON.stringify(study), "--threads", "1");
}

/** Needs g++. */
export function outbreaks(): void {
  const binary = compiled("gillespie");
  const settings = [RUNS, PEOPLE, CASES, BETA, GAMMA, DAYS].map(String);
  const [ours, theirs] = fastestInTurn(3, [
    () => storedOutbreaks(RUNS, "exact").seconds,
    () => Number.parseFloat(execFileSync(binary, settings, { encoding: "utf8" })),
  ]);
  report("Stored run of 20,000 exact outbreaks among 10,000, one thread", `${ours.toFixed(2)} s`);
  report("Its speed against the bare direct method in C++", times(theirs / ours));
  const { seconds } = storedOutbreaks(10_000, "auto", 1e7);
  report("Stored run of 10,000 outbreaks among ten million, auto", `${seconds.toFixed(2)} s`);
  const [few, many] = [2e5, 2e6].map((runs) => storedOutbreaks(runs, "exact", 30).megabytes.toFixed(0));
  report("Peak memory for 200,000 small outbreaks, and for two million", `${few} MB, ${many} MB`);
}

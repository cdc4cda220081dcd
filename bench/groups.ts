import { AGES, AGES_SPEC, AGES_VARY } from "./cases";
import { fastestInTurn, report, scratchFile, times } from "./measure";
import { type Cost, costOf, costOfStudy } from "./processes";
import { provinces } from "./provinces";
import { fastestOfBoost } from "./race";

const SAMPLES = 8192;
const SOLVES = SAMPLES * (AGES.inputs.length + 2);

function stored(study: object): Cost {
  return costOfStudy(JSON.stringify(study), "--threads", "1");
}

/** A Sobol run of SEIR in 16 age groups through the built command, against Boost's bare solves at equal error. */
export function agesRun(): void {
  const best = fastestOfBoost(AGES);
  const vary = Object.fromEntries(Object.entries(AGES_VARY).map(([name, uniform]) => [name, { uniform }]));
  const model = scratchFile("ages.json", JSON.stringify(AGES_SPEC));
  const [ours, theirs] = fastestInTurn(2, [
    () => stored({ name: "bench", model, vary, sensitivity: { sobol: { samples: SAMPLES } } }).seconds,
    () => SOLVES * best.secondsEach(4096),
  ]);
  report(
    `16 age groups: stored Sobol run of ${SOLVES.toLocaleString("en")} solves, one thread`,
    `${ours.toFixed(2)} s`,
  );
  report(`That run against the bare solves of ${best.name}`, times(theirs / ours));
}

/** 16 ages by 38 provinces by 7 compartments, through the built command. */
export function everyProvince(): void {
  for (const doses of ["steady", "allocated"] as const) {
    const model = scratchFile("provinces.json", JSON.stringify(provinces(doses)));
    const costs = {
      "a year": costOf("simulate", model),
      R0: costOf("analyze", model),
      ...(doses === "steady" && { "a stored run": stored({ name: "bench", model }) }),
    };
    for (const [what, { seconds, megabytes }] of Object.entries(costs))
      report(`4,256 compartments, ${doses} doses: ${what}`, `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`);
  }
}

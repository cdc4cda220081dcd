/** Runs the reference cases of chance and the SBML stochastic suite in full. `-- RUNS` sets the suite's count. */

import { readFileSync } from "node:fs";
import { range } from "../packages/base/src";
import { defineModel, defineStudy, runStudy } from "../packages/core/src";
import { noCorpus } from "../test/support/corpus";
import { type Score, scoresIn, stochasticCases } from "../test/support/stochastic-suite";

const RUNS = Number(process.argv[2] ?? 10_000);
/** The suite allows a stray point, and says to look again where there are more, since neighbouring days stray together. */
const [MOST_MISSES, SEEDS] = [1, 20];

function verdict(name: string, isRight: boolean, figures: string): void {
  console.log(`${isRight ? "ok  " : "FAIL"}  ${name.padEnd(40)}${figures}`);
  if (!isRight) process.exitCode = 1;
}

for (const { name, model, study, expect } of JSON.parse(readFileSync("test/fixtures/reference/chance.json", "utf8"))) {
  const { scenarios } = runStudy(defineStudy({ name: "case", ...study, model: defineModel(model) }));
  for (const [path, [lowest, highest]] of Object.entries<number[]>(expect)) {
    const mean = scenarios[0].intervals?.[path.split(".")[3]].mean ?? Number.NaN;
    verdict(name, mean >= lowest && mean <= highest, `${mean.toPrecision(5)}, to be from ${lowest} to ${highest}`);
  }
}

if (noCorpus) console.log("Set WABAH_CORPUS to a folder with the SBML suite in sbml/stochastic, to run that too.");
for (const name of noCorpus ? [] : stochasticCases()) {
  for (const method of ["exact", "auto", "leap"] as const) {
    const first = scoresIn(name, RUNS, method);
    const misses = first.filter(({ isWithin }) => !isWithin);
    const figures = `${misses.length} of ${first.length} out of range`;
    if (misses.length <= MOST_MISSES) verdict(`SBML ${name}, ${method}`, true, figures);
    else {
      const pooled = pooledOver(range(SEEDS).map((seed) => scoresIn(name, RUNS, method, seed + 2)));
      const [bias, scatter] = (["bias", "scatter"] as const).map((key) =>
        Math.max(...pooled.map((point) => point[key])),
      );
      const again = `over ${SEEDS} more seeds, scatter of up to ${scatter.toFixed(1)} and bias of up to ${bias.toFixed(1)} errors`;
      verdict(`SBML ${name}, ${method}`, bias < 4, `${figures}; ${again}`);
    }
  }
}

/** The ranges assume a scatter of 1, which Y far exceeds for long-tailed counts. So each point's is measured. */
function pooledOver(seeds: readonly Score[][]): { bias: number; scatter: number }[] {
  return seeds[0].map((_, point) => {
    const values = seeds.map((scores) => scores[point].value);
    const mean = values.reduce((total, value) => total + value) / SEEDS;
    const scatter = Math.sqrt(values.reduce((total, value) => total + (value - mean) ** 2, 0) / (SEEDS - 1));
    return { bias: mean === 0 ? 0 : (Math.abs(mean) * Math.sqrt(SEEDS)) / scatter, scatter };
  });
}

/** Measures speed and memory. Every ratio is between things timed in this one run. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { analyze, BUNDLED_MODELS, bundledModel } from "../packages/core/src";
import { districts, drawn, INPUTS, STAGED, VARY } from "./cases";
import { boost, type Contestant, kernel, scalar, scipy, timed } from "./solvers";

const SOBOL_SOLVES = 786_432;
const scratch = mkdtempSync(join(tmpdir(), "wabah-bench-"));
const report = (measure: string, value: string): void => console.log(`${measure.padEnd(58)}${value}`);
const times = (ratio: number): string => `${ratio.toPrecision(3)} times`;
const fastest = (runs: number, seconds: () => number): number => Math.min(...Array.from({ length: runs }, seconds));

function analysis(): void {
  const milliseconds = BUNDLED_MODELS.map((name) => 1000 * timed(() => analyze(bundledModel(name))).seconds);
  report("Analysis of the slowest bundled model, first call", `${Math.max(...milliseconds).toFixed(0)} ms`);
  report("Analysis of 100 compartments", `${timed(() => analyze(districts())).seconds.toFixed(2)} s`);
}

/** Returns Boost's seconds per solve. */
function againstPeers(): number {
  const probe = drawn(512);
  const exact = scalar(STAGED, INPUTS)(1e-13)(probe).values;
  const errorOf = (contestant: Contestant, rtol: number): number =>
    Math.hypot(...Array.from(contestant(rtol)(probe).values, (value, i) => value / exact[i] - 1)) /
    Math.sqrt(exact.length);
  const boosted = boost(scratch);
  const target = errorOf(boosted, 1e-8);

  const perSolve = (name: string, contestant: Contestant, count: number): number => {
    let rtol = contestant === boosted ? 1e-8 : 1e-6;
    while (errorOf(contestant, rtol) > target) rtol /= 10 ** 0.25;
    const [solve, rows] = [contestant(rtol), drawn(count)];
    const seconds = fastest(4, () => solve(rows).seconds) / count;
    report(
      `${name}, rtol ${rtol.toPrecision(2)}, error ${errorOf(contestant, rtol).toPrecision(2)}`,
      `${(seconds * 1e6).toFixed(1)} µs a solve`,
    );
    return seconds;
  };
  const [ours, theirs, python] = [
    perSolve("Kernel", kernel(STAGED, INPUTS), 65_536),
    perSolve("Boost dopri5", boosted, 32_768),
    perSolve("SciPy odeint", scipy, 1024),
  ];
  report("Kernel against Boost", times(theirs / ours));
  report("Kernel against SciPy", times(python / ours));
  return theirs;
}

function largeModel(): void {
  const rows = (count: number): Float64Array =>
    Float64Array.from({ length: count }, (_, index) => 0.4 + (0.2 * index) / count);
  const [fast, slow] = (
    [
      [kernel, 512],
      [scalar, 32],
    ] as const
  ).map(([contestant, count]) => {
    const solve = contestant(districts(), ["beta"])(1e-8);
    return fastest(4, () => solve(rows(count)).seconds) / count;
  });
  report("100 compartments, kernel", `${(fast * 1e6).toFixed(0)} µs a solve`);
  report("100 compartments, kernel against the scalar solver", times(slow / fast));
}

/** A Sobol run through the built command, from start-up to the stored result, with all five of the model's outcomes. */
function storedRun(solves: number, threads: number): { seconds: number; megabytes: number } {
  const folder = mkdtempSync(join(scratch, "run-"));
  const study = {
    name: "bench",
    model: STAGED.name,
    vary: VARY,
    sensitivity: { sobol: { samples: Math.ceil(solves / (INPUTS.length + 2)) } },
  };
  writeFileSync(join(folder, "study.json"), JSON.stringify(study));
  const peakMemory = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const args = [
    "--import",
    peakMemory,
    "dist/cli/wabah.js",
    "run",
    join(folder, "study.json"),
    "--db",
    join(folder, "bench.db"),
    "--threads",
    String(threads),
  ];
  const { seconds, values: child } = timed(() => spawnSync(process.execPath, args, { encoding: "utf8" }));
  if (child.status !== 0) throw new Error(child.stderr);
  return { seconds, megabytes: Number(child.stderr.trim().split("\n").at(-1)) / 1024 };
}

function wholeRuns(boostSeconds: number): void {
  const [one, two] = [1, 2].map((threads) => fastest(2, () => storedRun(SOBOL_SOLVES, threads).seconds));
  report("Stored Sobol run of 786,432 solves, one thread", `${one.toFixed(2)} s`);
  report("That run against Boost's bare solves", times((boostSeconds * SOBOL_SOLVES) / one));
  report("Two threads against one", times(one / two));
  const [million, tenMillion] = [1e6, 1e7].map((solves) => storedRun(solves, 2));
  report(
    "Peak memory for a million solves, and for ten million",
    `${million.megabytes.toFixed(0)} MB, ${tenMillion.megabytes.toFixed(0)} MB`,
  );
  report("Time for ten million solves against one million", times(tenMillion.seconds / million.seconds));
}

try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}\n`);
  analysis();
  const boostSeconds = againstPeers();
  largeModel();
  wholeRuns(boostSeconds);
} finally {
  rmSync(scratch, { recursive: true });
}

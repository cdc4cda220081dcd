import { analyze, BUNDLED_MODELS, bundledModel } from "../packages/core/src";
import { districts, drawn, INPUTS, STAGED } from "./cases";
import { fastest, report, scratch, timed, times } from "./measure";
import { boost, type Contestant, kernel, scalar, scipy } from "./solvers";

export function analysis(): void {
  const milliseconds = BUNDLED_MODELS.map((name) => 1000 * timed(() => analyze(bundledModel(name))).seconds);
  report("Analysis of the slowest bundled model, first call", `${Math.max(...milliseconds).toFixed(0)} ms`);
  report("Analysis of 100 compartments", `${timed(() => analyze(districts())).seconds.toFixed(2)} s`);
}

/** Returns Boost's seconds per solve. */
export function againstPeers(): number {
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

export function largeModel(): void {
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

import { analyze, BUNDLED_MODELS, bundledModel } from "../packages/core/src";
import { districts } from "./cases";
import { fastest, report, timed, times } from "./measure";
import { kernel, scalar } from "./solvers";

export function analysis(): void {
  const milliseconds = BUNDLED_MODELS.map((name) => 1000 * timed(() => analyze(bundledModel(name))).seconds);
  report("Analysis of the slowest bundled model, first call", `${Math.max(...milliseconds).toFixed(0)} ms`);
  for (const model of [13, 25, 125].map((count) => districts(count)))
    report(
      `Analysis of ${model.compartments.length} compartments`,
      `${timed(() => analyze(model)).seconds.toFixed(2)} s`,
    );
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

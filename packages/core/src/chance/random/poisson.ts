import { exp, log, logFactorial } from "./elementary";
import { type Stream, uniform } from "./stream";

export function poisson(stream: Stream, mean: number): number {
  if (!(mean > 0)) return 0;
  return mean < 10 ? byInversion(stream, mean) : byRejection(stream, mean);
}

function byInversion(stream: Stream, mean: number): number {
  let rest = uniform(stream);
  if (rest < 1 - mean) return 0;
  let count = 0;
  for (let chance = exp(-mean); rest > chance; chance *= mean / ++count) rest -= chance;
  return count;
}

/** Transformed rejection with a squeeze. Hörmann (1993), Insurance: Mathematics and Economics 12. */
function byRejection(stream: Stream, mean: number): number {
  const b = 0.931 + 2.53 * Math.sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  for (;;) {
    const u = uniform(stream) - 0.5;
    const v = uniform(stream);
    const edge = 0.5 - Math.abs(u);
    const count = Math.floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
    if (count < 0 || (edge < 0.013 && v > edge)) continue;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    if (log(height) <= count * log(mean) - mean - logFactorial(count)) return count;
  }
}

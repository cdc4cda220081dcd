// The bits of Math.log and Math.exp differ between engines. These take only the arithmetic that IEEE 754 fixes, so a
// stream is the same everywhere. They are right to within a few units in the last place.

const view = new DataView(new ArrayBuffer(8));
const LN2 = [0.6931471803691238, 1.9082149292705877e-10];
const RECIPROCALS = Float64Array.from({ length: 22 }, (_, n) => 1 / n);

/** For a normal number above 0. */
export function log(x: number): number {
  view.setFloat64(0, x);
  const high = view.getInt32(0);
  // The power of two that leaves a factor within sqrt(2) of 1.
  const twos = (high - 0x3fe6a09e) >> 20;
  view.setInt32(0, high - (twos << 20));
  const factor = view.getFloat64(0);
  const s = (factor - 1) / (factor + 1);
  let series = 0;
  for (let odd = 21; odd > 0; odd -= 2) series = series * (s * s) + RECIPROCALS[odd];
  return twos * LN2[0] + (2 * s * series + twos * LN2[1]);
}

/** For an argument between -700 and 700. */
export function exp(x: number): number {
  const twos = Math.round(x * Math.LOG2E);
  const rest = x - twos * LN2[0] - twos * LN2[1];
  let series = 1;
  for (let n = 13; n > 0; n--) series = 1 + series * (rest * RECIPROCALS[n]);
  view.setInt32(0, (twos + 1023) << 20);
  view.setInt32(4, 0);
  return series * view.getFloat64(0);
}

const HALF_LOG_TWO_PI = 0.9189385332046728;

/** By Stirling's series, where that is good to 1e-12. */
export function logFactorial(k: number): number {
  if (k < 18) {
    let product = 1;
    for (let n = 2; n <= k; n++) product *= n;
    return log(product);
  }
  const inverse = 1 / (k * k);
  return (k + 0.5) * log(k) - k + HALF_LOG_TWO_PI + (1 / 12 - (1 / 360 - inverse / 1260) * inverse) / k;
}

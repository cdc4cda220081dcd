import type { Piece } from "../solve/trajectory";

/** A quantity at any time within a piece of the solution. */
export type Curve = (piece: Piece, t: number) => number;

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Probes this near each end show a turn in the first or last gap between samples. */
const EDGE = 1e-6;

/**
 * Times within a piece between which the curve only rises or only falls, with its value at each. A turn is not looked
 * for where the curve moves by less than the share `level` of its value.
 */
export function landmarks(curve: Curve, piece: Piece, gaps: number, level: number): [t: number, value: number][] {
  const { start, end } = piece;
  const shares = [0, EDGE, ...Array.from({ length: gaps - 1 }, (_, index) => (index + 1) / gaps), 1 - EDGE];
  const times = [...shares.map((share) => start + share * (end - start)), end];
  const marks = times.map((t): [number, number] => [t, curve(piece, t)]);
  for (let index = 1; index < times.length - 1; index++) {
    const rise = marks[index][1] - marks[index - 1][1];
    const sign = Math.sign(rise);
    const onward = marks[index + 1][1] - marks[index][1];
    if (!(sign * onward <= 0) || sign === 0 || sign * (rise - onward) < level * Math.abs(marks[index][1])) continue;
    const t = summit((time) => sign * curve(piece, time), times[index - 1], times[index + 1]);
    marks.push([t, curve(piece, t)]);
  }
  return marks.sort(([a], [b]) => a - b);
}

/** Golden-section search for the one maximum between two times. */
export function summit(height: (t: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [height(left), height(right)];
  for (let iteration = 0; iteration < 40; iteration++) {
    if (atLeft >= atRight) {
      [high, right, atRight] = [right, left, atLeft];
      left = high - GOLDEN * (high - low);
      atLeft = height(left);
    } else {
      [low, left, atLeft] = [left, right, atRight];
      right = low + GOLDEN * (high - low);
      atRight = height(right);
    }
  }
  return (low + high) / 2;
}

/** The first time after `from` at which `holds` has the value that it has at `to`. */
export function crossing(holds: (t: number) => boolean, from: number, to: number): number {
  const after = holds(to);
  let [low, high] = [from, to];
  for (let iteration = 0; iteration < 52; iteration++) {
    const middle = (low + high) / 2;
    if (holds(middle) === after) high = middle;
    else low = middle;
  }
  return high;
}

/** A gap that wavers by less than this share of itself has no turn that could reach zero. */
const FAR_FROM_ZERO = 1e-4;

/**
 * Each time within a piece at which a gap changes sign, with the landmark after it. Between its landmarks it does so at
 * most once, so no spell is too brief to find.
 */
export function signChanges(gap: Curve, piece: Piece, looks: number): [moment: number, landmark: number][] {
  const marks = landmarks(gap, piece, looks, FAR_FROM_ZERO);
  const changes: [number, number][] = [];
  for (let at = 1; at < marks.length; at++) {
    const [[before, was], [t, value]] = [marks[at - 1], marks[at]];
    if (value > 0 !== was > 0) changes.push([crossing((time) => gap(piece, time) > 0, before, t), t]);
  }
  return changes;
}

// The 4-point Gauss-Lobatto rule inside its 7-point Kronrod extension. Gander and Gautschi (2000), BIT 40.
const [OUTER, INNER] = [Math.sqrt(2 / 3), Math.sqrt(1 / 5)];

/** Adaptive quadrature, which halves a span until its two rules agree to `tolerance` of `size` or of the result. */
export function integral(
  height: (t: number) => number,
  from: number,
  to: number,
  tolerance: number,
  size: number,
): number {
  let budget = 2000;
  const over = (low: number, high: number, scale: number): number => {
    const [middle, half] = [(low + high) / 2, (high - low) / 2];
    const ends = height(low) + height(high);
    const inner = height(middle - INNER * half) + height(middle + INNER * half);
    const outer = height(middle - OUTER * half) + height(middle + OUTER * half);
    const fine = (half * (77 * ends + 432 * outer + 625 * inner + 672 * height(middle))) / 1470;
    const coarse = (half * (ends + 5 * inner)) / 6;
    const yardstick = Math.max(scale, Math.abs(fine));
    if (!(Math.abs(fine - coarse) > tolerance * yardstick) || middle === low || middle === high) return fine;
    return --budget < 0 ? Number.NaN : over(low, middle, yardstick) + over(middle, high, yardstick);
  };
  return over(from, to, size);
}

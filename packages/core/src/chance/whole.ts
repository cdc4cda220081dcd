import { type Complaint, complaint, listOf, message, phrase, sumOf, type Warning } from "@wabah/base";
import type { Model } from "../model/model";

/** Arithmetic leaves `0.07 * 100` this near to a whole number. */
const NEAR = 1e-9;

const isWhole = (count: number): boolean => Math.abs(count - Math.round(count)) <= NEAR * Math.max(1, count / 1000);

/**
 * The initial values as whole people. The infected keep their rounded total, and so do the others: each goes down, and
 * those with the largest remainders go up. So one first case that is shared among ten groups is still one case.
 */
export function wholePeople({ compartments }: Model, units: readonly number[], initial: Float64Array): Float64Array {
  const counts = initial.map((value, i) => value / units[i]);
  const whole = counts.map((count) => (isWhole(count) ? Math.round(count) : Math.floor(count)));
  for (const infected of [true, false]) {
    const open = [...counts.keys()].filter((i) => compartments[i].infected === infected && !isWhole(counts[i]));
    const remainder = (i: number): number => counts[i] - whole[i];
    const spare = Math.round(open.reduce((total, i) => total + remainder(i), NEAR));
    for (const i of open.sort((a, b) => remainder(b) - remainder(a)).slice(0, spare)) whole[i]++;
  }
  return whole.map((count, i) => count * units[i]);
}

export function roundingWarning(
  { compartments }: Model,
  initial: Float64Array,
  whole: Float64Array,
): Warning | undefined {
  const rounded = compartments.flatMap(({ name }, i) =>
    Math.abs(initial[i] - whole[i]) > NEAR * Math.max(1, whole[i] / 1000)
      ? phrase("chance/rounded", { name, from: Number(initial[i].toFixed(3)), to: whole[i] })
      : [],
  );
  return rounded.length > 0 ? message("rounded-initial", { values: listOf(rounded, 6) }) : undefined;
}

/** Why these initial values are not numbers of people, if they are not. */
export function countingFault(model: Model, units: readonly number[], initial: Float64Array): Complaint | undefined {
  const counts = Array.from(initial, (value, i) => value / units[i]);
  const infected = sumOf(counts.filter((_, i) => model.compartments[i].infected));
  // Shares are whole too where all are still susceptible, and the first cases come later.
  const isUnseeded =
    infected === 0 && sumOf(counts) > 0 && model.flows.some(({ infection, from }) => infection && from);
  if (counts.every(isWhole) && !isUnseeded) return undefined;
  if (counts.every((count) => count <= 1 + NEAR)) return complaint("in-shares", { total: sumOf(counts) });
  return infected > NEAR && infected < 0.5 - NEAR ? complaint("in-shares/no-case", { infected }) : undefined;
}

import { calendarDate, type Period, weeksStartingOn } from "@wabah/base";

export function stepsOf(values: readonly number[]): number[] {
  return values.slice(1).map((value, index) => value - values[index]);
}

/** The median step between days that rise: 1 for a daily table and 7 for a weekly one. */
export function usualStep(days: readonly number[]): number {
  const steps = Float64Array.from(stepsOf(days).filter(Boolean)).sort();
  return steps[(steps.length - 1) >> 1] ?? 1;
}

/** The sum of the squared steps between days, once they are in order. It is least where they are evenly spread. */
export function unevenness(days: readonly number[]): number {
  return stepsOf(days.toSorted((a, b) => a - b)).reduce((total, step) => total + step ** 2, 0);
}

/** Months differ in length, and day numbers may be rounded, so a gap is a step of half as long again. */
export function isGap(step: number, usual: number): boolean {
  return step >= 1.5 * usual;
}

/** The period of rows that end on these days, in order, if they are a whole number of one apart. */
export function periodFromSpacing(days: readonly number[]): Period | undefined {
  const [steps, usual] = [stepsOf(days), usualStep(days)];
  if (usual === 1) return { unit: "day" };
  if (steps.includes(7) && steps.every((step) => step % 7 === 0)) return weeksStartingOn(days[0] + 1);
  // A month's last day is known by the first of the next.
  const dates = [1, 0]
    .map((shift) => days.map((day) => calendarDate(day + shift)))
    .find((all) => all.every(([, , date]) => date === all[0][2]));
  const months = stepsOf(dates?.map(([year, month]) => 12 * year + month) ?? []);
  const fits = (length: number): boolean => months.includes(length) && months.every((step) => step % length === 0);
  return fits(12) ? { unit: "year" } : fits(3) ? { unit: "quarter" } : fits(1) ? { unit: "month" } : undefined;
}

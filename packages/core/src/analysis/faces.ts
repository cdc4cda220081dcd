import { largest, type Matrix } from "../language/linear/vector";
import type { Field, Point } from "./field";

/** Twenty groups that never meet would have a million. */
const MOST_FACES = 64;

/**
 * The sets of compartments that could be the occupied ones at an equilibrium: one strain, the other, both, no vectors,
 * and so on. Each is what some compartments fill, less those that would then drain for good.
 */
export function occupiedSets(field: Field, start: Point, laws: Matrix): { sets: number[][]; complete: boolean } {
  const { active, ends } = field;
  const level = (largest(start.state) || 1) / (2 * active.length);
  /** Marks the compartments that people enter, and those that they leave, while just these are occupied. */
  const movements = (occupied: readonly number[], size = level): Uint8Array[] => {
    const state = new Float64Array(start.state.length);
    for (const i of occupied) state[i] = size / (1 + i / 7);
    const rates = field.rates({ ...start, state });
    const [fed, emptied] = [0, 1].map(() => new Uint8Array(state.length));
    for (let index = 0; index < rates.length; index++) {
      if (!(Math.abs(rates[index]) > 0)) continue;
      const { from, to } = ends[index];
      if (to !== undefined) (rates[index] > 0 ? fed : emptied)[to] = 1;
      if (from !== undefined) (rates[index] > 0 ? emptied : fed)[from] = 1;
    }
    return [fed, emptied];
  };
  /** `shortcut` may know the answer from part of it. */
  const filled = (seeds: readonly number[], shortcut?: (entered: number) => number[] | undefined): number[] => {
    const occupied = new Set(seeds);
    for (let size = -1; size !== occupied.size; ) {
      size = occupied.size;
      const [fed] = movements([...occupied]);
      for (const i of active) {
        if (!fed[i] || occupied.has(i)) continue;
        const known = shortcut?.(i);
        if (known) return known;
        occupied.add(i);
      }
    }
    return active.filter((i) => occupied.has(i));
  };
  const drained = (occupied: readonly number[]): number[] => {
    const [fed, emptied] = movements(occupied);
    // The trial level may lie above a logistic population's capacity, where it shrinks, so a tiny one is tried too.
    const [fedWhenScarce] = occupied.every((i) => fed[i]) ? [fed] : movements(occupied, 1e-9 * level);
    const kept = occupied.filter(
      (i) => fed[i] || fedWhenScarce[i] || (!emptied[i] && (start.state[i] > 0 || laws.some((law) => law[i] !== 0))),
    );
    return kept.length === occupied.length ? kept : drained(kept);
  };

  // Only what can reproduce itself, or is conserved, can keep a face occupied.
  const reproducing = ends.flatMap(({ from, to, infection }) =>
    to !== undefined && (infection || from === undefined) ? [to] : [],
  );
  const seeds = active.filter((i) => reproducing.includes(i) || laws.some((law) => law[i] !== 0));
  const found = new Map([filled([]), filled(seeds)].map((set) => [set.join(), set]));
  for (const set of found.values()) {
    const fillings = new Map<number, number[]>();
    for (const seed of seeds.filter((i) => !set.includes(i))) {
      if (found.size >= MOST_FACES) break;
      // Two seeds that fill each other fill the same.
      const larger = filled([...set, seed], (i) => (fillings.get(i)?.includes(seed) ? fillings.get(i) : undefined));
      fillings.set(seed, larger);
      found.set(larger.join(), larger);
    }
  }
  const sets = new Map([...found.values()].map(drained).map((set) => [set.join(), set]));
  return { sets: [...sets.values()], complete: found.size < MOST_FACES };
}

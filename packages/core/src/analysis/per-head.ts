import { sumOf } from "@wabah/base";
import { type SparseMatrix, sparseDot } from "../language/linear/sparse";
import { largest, pick } from "../language/linear/vector";
import { type Field, type Point, turnover } from "./field";

/**
 * Populations with births or deaths but nothing to set their size. By index into the uninfected compartments.
 *
 * Bystanders, who are never infected, need more care than hosts. They are one population with the hosts whose births
 * they share, as are those vaccinated at birth or a total N with its own equation. Others may set their size, or they
 * may just die away.
 */
export function perHeadPopulations(field: Field, start: Point, jacobian: SparseMatrix): number[][] {
  const { uninfected, populations, ends } = field;
  const [slope, rates, yardstick] = [field.slope(start), field.rates(start), turnover(field, start)];
  const indices = new Map(uninfected.map((position, index) => [position, index]));
  const infected = new Set(field.infected);
  const open = new Set(
    ends
      .filter(({ from, to }, index) => (from === undefined || to === undefined) && rates[index] !== 0)
      .map(({ from, to }) => from ?? to),
  );
  const groupsOf = (areHosts: boolean): number[][] =>
    populations
      .filter((population) => population.some((i) => infected.has(i)) === areHosts)
      .map((population) => population.flatMap((position) => indices.get(position) ?? []).sort((a, b) => a - b));
  const hasPeople = (group: readonly number[]): boolean => largest(pick(start.state, pick(uninfected, group))) > 0;
  const isOpen = (group: readonly number[]): boolean => group.some((i) => open.has(uninfected[i]));
  const scales = (group: readonly number[]): boolean => {
    if (!isOpen(group) || !hasPeople(group)) return false;
    const members = new Set(pick(uninfected, group));
    const sizes = uninfected.map((position) => (members.has(position) ? start.state[position] : 0));
    return group.every(
      (i) => Math.abs(sparseDot(jacobian[i], sizes) - slope[uninfected[i]]) <= 1e-12 * yardstick[uninfected[i]],
    );
  };

  const [hosts, bystanders] = [groupsOf(true), new Set(groupsOf(false))];
  const held = hosts.flatMap((group) => {
    const births = bystanders.size > 0 ? birthsInto(field, new Set(pick(uninfected, group))) : [];
    const rows = births.length > 0 ? field.rateJacobian(start, births, uninfected) : [];
    const parents = new Set(rows.flatMap(({ at, values }) => Array.from(at).filter((_, k) => values[k] !== 0)));
    const kin = [...bystanders].filter((other) => isOpen(other) && other.some((i) => parents.has(i)));
    const whole = [group, ...kin].flat().sort((a, b) => a - b);
    if (kin.length === 0 || !scales(whole)) return scales(group) ? [group] : [];
    for (const other of kin) bystanders.delete(other);
    return [whole];
  });
  const doHostsLast = held.length === 0 && hosts.some(hasPeople);
  const isOnItsOwn = (group: readonly number[]): boolean => {
    const [gains, withMoreOthers] = gainsOf(field, start, new Set(pick(uninfected, group)));
    return gains === withMoreOthers && !(gains === 0 && doHostsLast);
  };
  return [...held, ...[...bystanders].filter((group) => scales(group) && isOnItsOwn(group))];
}

/**
 * What these compartments gain from outside, and what they would with more of everyone else. The two differ for
 * predators, which live off their prey, and for immune cells or awareness, which only infection calls forth.
 */
function gainsOf(field: Field, start: Point, members: ReadonlySet<number>): [number, number] {
  const births = birthsInto(field, members);
  const gainsAt = (state: Float64Array): number => sumOf(pick(field.rates({ ...start, state }), births));
  const gains = gainsAt(start.state);
  const more = start.state.map((value, i) => (members.has(i) ? value : 2 * value));
  if (gains === 0) for (const i of field.infected) more[i] = 1;
  return [gains, gainsAt(more)];
}

function birthsInto({ ends }: Field, members: ReadonlySet<number>): number[] {
  return ends.flatMap(({ from, to = -1 }, index) => (from === undefined && members.has(to) ? [index] : []));
}

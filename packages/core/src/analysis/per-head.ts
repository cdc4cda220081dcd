import { reach, sumOf } from "@wabah/base";
import { type SparseMatrix, sparseDot, transposed } from "../language/linear/sparse";
import { largest, type Matrix, pick } from "../language/linear/vector";
import { namesBehind } from "../model/reads";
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
  /** Whether its rates of change are in proportion to its size, so that no size is steadier than another. */
  const scales = (group: readonly number[]): boolean => {
    if (!isOpen(group) || !hasPeople(group)) return false;
    const members = new Set(pick(uninfected, group));
    const sizes = uninfected.map((position) => (members.has(position) ? start.state[position] : 0));
    return group.every(
      (i) => Math.abs(sparseDot(jacobian[i], sizes) - slope[uninfected[i]]) <= 1e-12 * yardstick[uninfected[i]],
    );
  };

  const [hosts, bystanders] = [groupsOf(true), groupsOf(false)];
  const all = [...hosts, ...bystanders];
  const owners = new Map(all.flatMap((group, k) => group.map((i) => [i, k])));
  const birthsOf = (group: readonly number[]): number[] => birthsInto(field, new Set(pick(uninfected, group)));
  /** For each population of hosts, those whose sizes its births read. */
  const parents = all.map((group, k) => {
    const readsOthers = (i: number): boolean =>
      jacobian[i].values.some((value, j) => value !== 0 && owners.get(jacobian[i].at[j]) !== k);
    const births = k < hosts.length && group.some(readsOthers) ? birthsOf(group) : [];
    const rows = births.length > 0 ? field.rateJacobian(start, births, uninfected) : [];
    const read = rows.flatMap(({ at, values }) => Array.from(at).filter((_, j) => values[j] !== 0));
    return [...new Set(read.flatMap((i) => owners.get(i) ?? []))].filter((other) => isOpen(all[other]));
  });
  const namesOfRates = (flows: readonly number[]): Set<string> =>
    namesBehind(
      field.model,
      flows.map((flow) => field.model.flows[flow].rate),
    );
  /** With every newborn vaccinated, hosts only die. They are no closed cohort, to be held at its size: others replace them. */
  const isReplaced = (group: readonly number[]): boolean => {
    const births = birthsOf(group);
    if (births.length === 0 || births.some((flow) => rates[flow] !== 0)) return false;
    const elsewhere = namesOfRates(birthsOf(bystanders.flat()).filter((flow) => rates[flow] > 0));
    return [...namesOfRates(births)].some((name) => elsewhere.has(name));
  };
  const joined = new Set<number>();
  const held = hosts.flatMap((group, k) => {
    if (joined.has(k)) return [];
    // Other hosts are kin only if each has the other's children, as risk groups do and mosquitoes do not.
    const isKin = (other: number): boolean => other >= hosts.length || parents[other].includes(k);
    const kin = [...reach([k], (from) => parents[from].filter(isKin))];
    const whole = kin.flatMap((other) => all[other]).sort((a, b) => a - b);
    if (kin.length === 1 || !scales(whole)) return scales(group) && !isReplaced(group) ? [group] : [];
    for (const other of kin) joined.add(other);
    return [whole];
  });
  const doHostsLast = held.length === 0 && hosts.some(hasPeople);
  const isOnItsOwn = (group: readonly number[]): boolean => {
    const [gains, withMoreOthers] = gainsOf(field, start, new Set(pick(uninfected, group)));
    return gains === withMoreOthers && !(gains === 0 && doHostsLast);
  };
  const apart = bystanders.filter((_, k) => !joined.has(hosts.length + k));
  return [...held, ...apart.filter((group) => scales(group) && isOnItsOwn(group))];
}

/**
 * For each law, the compartments outside all laws that are fed in proportion to its own, as N is in `N' = b*S - d*N`.
 * They grow as fast as it does, and so lag behind the level at which they would come to rest.
 */
export function followersOf(field: Field, point: Point, laws: Matrix): number[][] {
  const { uninfected } = field;
  const counted = laws.map((law) => law.flatMap((weight, i) => (weight === 0 ? [] : [i])));
  const placed = new Set(counted.flat());
  if (placed.size === uninfected.length) return [];
  const jacobian = field.jacobian(point, uninfected);
  const readers = transposed(jacobian);
  const [sizes, slope, yardstick] = [point.state, field.slope(point), turnover(field, point)].map((all) =>
    pick(all, uninfected),
  );
  const follows = (i: number): boolean =>
    !placed.has(i) && sizes[i] > 0 && Math.abs(sparseDot(jacobian[i], sizes) - slope[i]) <= 1e-9 * yardstick[i];
  return counted.map((own) => {
    const fed = reach(own, (j) => Array.from(readers[j].at).filter((i, k) => readers[j].values[k] > 0 && follows(i)));
    const followers = [...fed].slice(own.length);
    for (const i of followers) placed.add(i);
    return followers;
  });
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

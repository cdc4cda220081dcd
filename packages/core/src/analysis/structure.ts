import { range, reach } from "@wabah/base";
import { evaluate } from "../language/expression/evaluate";
import type { Algebra } from "../language/expression/primitives";
import { type FlowEnds, flowEnds } from "../model/dynamics";
import type { Model } from "../model/model";
import { distinctRates, namesBehind } from "../model/reads";
import { namedValues } from "../model/values";
import { infectedPositions } from "./next-generation";

/** What the flow diagram alone says about the compartments, each by its position. */
export interface Structure {
  ends: readonly FlowEnds[];
  infected: number[];
  /** All but those that only accumulate and that no rate reads. */
  active: number[];
  /** The active compartments that are not infected. */
  uninfected: number[];
  /** Groups of compartments between which people can move, such as hosts and vectors. */
  populations: number[][];
  /** For each compartment of people who are or have been infected, the susceptible ones that they came from. */
  origins: Map<number, number[]>;
}

export function structureOf(model: Model): Structure {
  const ends = flowEnds(model);
  const all = range(model.compartments.length);
  const active = activeIn(model, ends);

  const neighbours = all.map((): number[] => []);
  for (const { from, to } of ends) if (from !== undefined && to !== undefined) neighbours[from].push(to);
  for (const { from, to } of ends) if (from !== undefined && to !== undefined) neighbours[to].push(from);
  const populations: number[][] = [];
  const isPlaced = new Uint8Array(all.length);
  for (const i of all) {
    if (isPlaced[i]) continue;
    const population = [...reach([i], (from) => neighbours[from])];
    for (const member of population) isPlaced[member] = 1;
    populations.push(population);
  }

  const uninfected = active.filter((i) => !model.compartments[i].infected);
  return { ends, infected: infectedPositions(model), active, uninfected, populations, origins: originsOf(model, ends) };
}

/** The dead stay a mere count, even if `moves` makes them age with everyone else. */
function activeIn(model: Model, ends: readonly FlowEnds[]): number[] {
  const sources = new Set<number | undefined>();
  const movers = model.compartments.map((): number[] => []);
  for (const { from, to = -1, isMove } of ends) {
    if (isMove && from !== undefined) movers[to].push(from);
    else sources.add(from);
  }
  const names = namesBehind(model, distinctRates(model.flows));
  const all = range(model.compartments.length);
  const used = reach(
    all.filter((i) => {
      const { name, infected } = model.compartments[i];
      return infected || sources.has(i) || names.has(name);
    }),
    (i) => movers[i],
  );
  return all.filter((i) => used.has(i));
}

/** The initial values, with everyone who is or has been infected counted as susceptible again. */
export function allSusceptible<T>({ origins }: Structure, algebra: Algebra<T>, initial: readonly T[]): T[] {
  const op = algebra.apply.bind(algebra);
  const result = initial.map((value, i) => (origins.has(i) ? algebra.constant(0) : value));
  for (const [i, homes] of origins) {
    const total = homes.reduce((sum, home) => op("add", sum, initial[home]), algebra.constant(0));
    const even = algebra.constant(1 / homes.length);
    for (const home of homes) {
      const share = homes.length === 1 ? even : op("select", total, op("divide", initial[home], total), even);
      result[home] = op("add", result[home], op("multiply", share, initial[i]));
    }
  }
  return result;
}

type Arrow = readonly [from: number, to: number];

function originsOf(model: Model, ends: readonly FlowEnds[]): Map<number, number[]> {
  const infected = new Set(infectedPositions(model));
  const routes = mainRoutes(model, ends);
  // A case goes back to the susceptible of its own age and place, and not to all from which it might have come.
  const links = [...arrows(ends.filter(({ infection, isMove }) => !infection && !isMove)), ...routes];
  const next = successors(links);
  const previous = successors(links.map(([from, to]) => [to, from]));

  // Those who can catch a second infection are no origin if they can only have got there through a first.
  const sources = [...new Set(routes.map(([from]) => from))];
  const downstream = new Map(sources.map((source) => [source, reach([source], next)]));
  const follows = (a: number, b: number): boolean => !!downstream.get(b)?.has(a) && !downstream.get(a)?.has(b);
  const isRecovery = (i: number): boolean => previous(i).length > 0 && previous(i).every((from) => infected.has(from));
  const susceptible = new Set(sources.filter((a) => !(isRecovery(a) && sources.some((b) => follows(a, b)))));

  // Past a recovery, a compartment holds former cases only if nobody can reach it any other way.
  const recoveries = new Set([...infected].flatMap((i) => [i, ...next(i)]));
  // Larvae and other young are no former cases, though the deaths of the infected may match their births.
  const growsUp = (i: number): boolean => [...reach([i], next)].some((to) => susceptible.has(to));
  const young = new Set(bornInto(model, ends).filter((i) => !susceptible.has(i) && growsUp(i)));
  const past = reach(infected, (i) => next(i).filter((to) => !susceptible.has(to) && !young.has(to)));
  for (let size = -1; size !== past.size; ) {
    size = past.size;
    for (const i of past) if (!recoveries.has(i) && previous(i).some((from) => !past.has(from))) past.delete(i);
  }
  const upstream = (i: number): number[] => (past.has(i) ? previous(i) : []);
  return new Map([...past].map((i) => [i, [...reach([i], upstream)].filter((from) => susceptible.has(from))]));
}

/** The compartments that gain from outside the model while nobody is infected. */
function bornInto(model: Model, ends: readonly FlowEnds[]): number[] {
  const healthy = namedValues(model, new Map(model.compartments.map(({ name, infected }) => [name, infected ? 0 : 1])));
  return ends.flatMap(({ from, to }, index) =>
    from === undefined && to !== undefined && evaluate(model.flows[index].rate, healthy) > 0 ? [to] : [],
  );
}

/** For each compartment that new infections enter, the flow from those most at risk: S rather than V. */
function mainRoutes(model: Model, ends: readonly FlowEnds[]): Arrow[] {
  const equalCompartments = namedValues(model, new Map(model.compartments.map(({ name }) => [name, 1])));
  const best = new Map<number, { from: number; risk: number }>();
  for (const [index, { from, to, infection }] of ends.entries()) {
    if (!infection || from === undefined || to === undefined || model.compartments[from].infected) continue;
    const risk = evaluate(model.flows[index].rate, equalCompartments);
    if (!best.has(to) || risk > (best.get(to)?.risk ?? 0)) best.set(to, { from, risk });
  }
  return [...best].map(([to, { from }]) => [from, to]);
}

export function arrows(ends: readonly FlowEnds[]): Arrow[] {
  return ends.flatMap(({ from, to }): Arrow[] => (from === undefined || to === undefined ? [] : [[from, to]]));
}

export function successors(links: readonly Arrow[]): (from: number) => number[] {
  const lists: number[][] = [];
  for (const [from, to] of links) {
    lists[from] ??= [];
    lists[from].push(to);
  }
  return (from) => lists[from] ?? [];
}

import { groupBy, range } from "@wabah/base";
import { reduce } from "../../language/expression/evaluate";
import { applies, type Expr } from "../../language/expression/tree";
import { Depends, type Node, schedule } from "../../language/graph/graph";
import type { Program } from "../../simulation/program";
import type { Channel } from "./channel";
import type { Reaction } from "./reactions";

/** A network that still has a channel for each reaction. */
interface Draft {
  program: Program;
  channels: readonly Channel[];
  scope: ReadonlyMap<string, Node>;
  signatureOf(node: Node): string;
}

/**
 * For each reaction, those with which it fires: itself, unless it only keeps count of others. Cumulative cases that
 * grow at the rate of the infections are those same infections, and not a second throw of the dice. `strays` are the
 * counters that read the compartments and are no sum of flows, as a share of the infections is not.
 */
export function hostsOf(draft: Draft, reactions: readonly Reaction[]): { hosts: number[][]; strays: number[] } {
  const { program, channels, scope, signatureOf } = draft;
  const isActive = statesIn(channels.map(({ rate }) => rate));
  const isCounter = channels.map(({ changes }) => changes.every(([position]) => !isActive.has(position)));
  if (!isCounter.includes(true)) return { hosts: channels.map((_, index) => [index]), strays: [] };

  const counted = new Map<string, number[]>();
  const enter = (node: Node, indices: number[]): void => {
    if (node.depends & Depends.state && !counted.has(signatureOf(node))) counted.set(signatureOf(node), indices);
  };
  const active = [...channels.keys()].filter((index) => !isCounter[index]);
  for (const index of active)
    for (const node of [channels[index].written, scope.get(reactions[index].name ?? "")])
      if (node) enter(node, [index]);
  for (const indices of jointSets(channels, active))
    enter(program.graph.sum(indices.map((index) => channels[index].written)), indices);

  const positions = new Map(reactions.map(({ name }, index) => [name, index]));
  const formulas = new Map(program.protocol.model.derived.map(({ name, expr }) => [name, expr]));
  const followed = (expr: Expr): number[] | undefined => {
    const position = expr.kind === "name" ? positions.get(expr.name) : undefined;
    if (position !== undefined) return hostsAt(position);
    const known = counted.get(signatureOf(reduce(expr, program.graph, { name: (key) => scope.get(key) as Node })));
    const formula = expr.kind === "name" ? formulas.get(expr.name) : undefined;
    if (known || !applies(expr, "+")) return known ?? (formula && followed(formula));
    const terms = expr.args.map(followed);
    return terms.every((term) => term !== undefined) ? terms.flat() : undefined;
  };
  const hostsAt = (index: number): number[] => {
    const { name, rate } = reactions[index];
    return (isCounter[index] && followed(formulas.get(name ?? "") ?? rate)) || [index];
  };
  const hosts = channels.map((_, index) => hostsAt(index));
  const strays = [...channels.keys()].filter(
    (index) => isCounter[index] && hosts[index][0] === index && channels[index].written.depends & Depends.state,
  );
  return { hosts, strays };
}

/** With more channels than this, or more ways out of one compartment, their combinations are too many to try. */
const [MOST_CHANNELS, MOST_EXITS] = [200, 5];

/**
 * Among some channels, those whose rates are often written as one: all the infections, those of one compartment, and
 * any ways out of one, as `gamma * I` is of `p * gamma * I` and `(1 - p) * gamma * I`.
 */
export function jointSets(channels: readonly Channel[], among: readonly number[]): number[][] {
  const infections = among.filter((index) => channels[index].infection);
  const sourceOf = (index: number): string => `${channels[index].changes.find(([, amount]) => amount < 0)?.[0] ?? ""}`;
  const exits = [...groupBy(among.length > MOST_CHANNELS ? [] : among.filter(sourceOf), sourceOf).values()]
    .filter((indices) => indices.length <= MOST_EXITS)
    .flatMap((indices) => range(2 ** indices.length).map((bits) => indices.filter((_, at) => bits & (1 << at))));
  return [...groupBy(infections, sourceOf).values(), infections, ...exits].filter((indices) => indices.length > 1);
}

/** The positions of the compartments that some nodes read. */
export function statesIn(nodes: readonly Node[]): Set<number> {
  return new Set(schedule(nodes).flatMap(({ op, value }) => (op === "state" ? value : [])));
}

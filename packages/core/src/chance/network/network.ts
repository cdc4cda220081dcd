import { groupBy } from "@wabah/base";
import { reduce } from "../../language/expression/evaluate";
import { collected } from "../../language/graph/collect";
import { Depends, type Node, schedule } from "../../language/graph/graph";
import type { Program } from "../../simulation/program";
import type { Reaction, Scheme } from "./reactions";
import { signer } from "./signature";

export interface Channel extends Pick<Reaction, "changes" | "subject"> {
  /** As it was written. */
  written: Node;
  /** Whether the compartments have those whom it would take. */
  isPossible: Node;
  /** Events per day, which is 0 where it is not possible. */
  rate: Node;
  /** The same, but where there is nobody to take it may be 0 / 0. It saves a test. */
  bare: Node;
  /** Whether it may have a rate when there is nobody to take, as a fixed number of doses a day does. */
  canStall: boolean;
  infection: boolean;
}

/** A program's reactions, on its graph. */
export interface Network {
  program: Program;
  channels: readonly Channel[];
  units: readonly number[];
  /** As the program's, but a flow with nobody to take is 0. */
  scope: ReadonlyMap<string, Node>;
  /** The channel of each of the scheme's reactions, and of those that have names. */
  places: readonly number[];
  named: ReadonlyMap<string, number>;
  signatureOf(node: Node): string;
}

/** Rearranging the arithmetic of more reactions than this takes longer than it saves. */
const MOST_COLLECTED = 200;

export function networkOf(program: Program, { reactions, units }: Scheme): Network {
  const { graph, dynamics, protocol } = program;
  const { compartments, derived } = protocol.model;
  const scope = new Map(dynamics.scope);
  const lookup = { name: (name: string): Node => scope.get(name) as Node };
  const possibilityOf = ({ changes }: Reaction): Node =>
    changes.reduce((others, [position, amount]) => {
      if (amount > 0) return others;
      const least = graph.constant(-amount - units[position] / 2);
      return graph.apply("multiply", others, graph.apply("less", least, dynamics.states[position]));
    }, graph.one);

  const byName = new Map(reactions.map((reaction) => [reaction.name, reaction]));
  for (const { name, expr } of derived) {
    const [node, reaction] = [reduce(expr, graph, lookup), byName.get(name)];
    scope.set(name, reaction ? graph.apply("select", possibilityOf(reaction), node, graph.zero) : node);
  }
  const written = reactions.map(({ rate }) => reduce(rate, graph, lookup));
  const quick = written.length > MOST_COLLECTED ? written : graph.withoutSwitches(() => collected(graph, written));
  const isInfection = ({ changes }: Reaction, rate: Node): boolean =>
    changes.reduce((gain, [position, amount]) => gain + (compartments[position].infected ? amount : 0), 0) > 0 &&
    [...statesIn([rate])].some((position) => compartments[position].infected);
  const all = reactions.map((reaction, index): Channel => {
    const [{ changes, subject }, isPossible] = [reaction, possibilityOf(reaction)];
    const rate = graph.apply("select", isPossible, quick[index], graph.zero);
    const infection = reaction.infection ?? isInfection(reaction, written[index]);
    const canStall = changes.some(
      ([position, amount]) => amount < -units[position] || (amount < 0 && !hasFactor(written[index], position)),
    );
    const bare = canStall ? rate : quick[index];
    return { changes, subject, written: written[index], isPossible, rate, bare, canStall, infection };
  });

  const signatureOf = signer();
  const hosts = hostsOf(all, reactions, scope, signatureOf);
  const guests = groupBy([...all.keys()], (index) => `${hosts[index]}`);
  const order = new Map([...guests.keys()].map((host, place) => [Number(host), place]));
  const places = hosts.map((host) => order.get(host) as number);
  return {
    program,
    channels: [...guests].map(([host, own]) => ({
      ...all[Number(host)],
      changes: own.flatMap((index) => all[index].changes),
    })),
    units,
    scope,
    places,
    named: new Map(reactions.flatMap(({ name }, index) => (name ? [[name, places[index]]] : []))),
    signatureOf,
  };
}

/**
 * For each channel, the one with which it fires: itself, unless it only keeps count of another. Cumulative cases that
 * grow at the rate of the infections are those same infections, and not a second throw of the dice.
 */
function hostsOf(
  channels: readonly Channel[],
  reactions: readonly Reaction[],
  scope: ReadonlyMap<string, Node>,
  signatureOf: Network["signatureOf"],
): number[] {
  const isActive = statesIn(channels.map(({ rate }) => rate));
  const isCounter = channels.map(({ changes }) => changes.every(([position]) => !isActive.has(position)));
  if (!isCounter.includes(true)) return [...channels.keys()];
  const counted = new Map<string, number>();
  for (const [index, { written }] of channels.entries()) {
    if (isCounter[index]) continue;
    const { name = "" } = reactions[index];
    for (const node of [written, scope.get(name) ?? written])
      if (node.depends & Depends.state && !counted.has(signatureOf(node))) counted.set(signatureOf(node), index);
  }
  return channels.map(({ written }, index) =>
    isCounter[index] ? (counted.get(signatureOf(written)) ?? index) : index,
  );
}

function hasFactor({ op, args, value }: Node, position: number): boolean {
  if (op === "state") return value === position;
  return (op === "multiply" ? args : op === "divide" ? [args[0]] : []).some((arg) => hasFactor(arg, position));
}

/** The positions of the compartments that some nodes read. */
export function statesIn(nodes: readonly Node[]): Set<number> {
  return new Set(schedule(nodes).flatMap(({ op, value }) => (op === "state" ? value : [])));
}

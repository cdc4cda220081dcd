import type { Phrase } from "@wabah/base";
import { reduce } from "../../language/expression/evaluate";
import { collected } from "../../language/graph/collect";
import type { Node } from "../../language/graph/graph";
import type { Program } from "../../simulation/program";
import type { Channel } from "./channel";
import { hostsOf, statesIn } from "./counters";
import type { Reaction, Scheme } from "./reactions";
import { signer } from "./signature";

/** A program's reactions, on its graph. */
export interface Network {
  program: Program;
  channels: readonly Channel[];
  units: readonly number[];
  /** As the program's, but a flow with nobody to take is 0. */
  scope: ReadonlyMap<string, Node>;
  /** The channels with which each of the scheme's reactions fires, and those that have names. */
  places: readonly (readonly number[])[];
  named: ReadonlyMap<string, readonly number[]>;
  /** The flows into counters that are drawn apart from the flows that they may be meant to count. */
  strays: readonly Phrase[];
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
  const { hosts, strays } = hostsOf({ program, channels: all, scope, signatureOf }, reactions);
  const order = new Map([...new Set(hosts.flat())].map((host, place) => [host, place]));
  const places = hosts.map((own) => own.map((host) => order.get(host) as number));
  const channels = [...order.keys()].map((host) => ({ ...all[host], changes: [] as Channel["changes"][number][] }));
  for (const [index, own] of places.entries())
    for (const place of own) channels[place].changes.push(...all[index].changes);
  return {
    program,
    channels,
    units,
    scope,
    places,
    named: new Map(reactions.flatMap(({ name }, index) => (name ? [[name, places[index]]] : []))),
    // A model that names its reactions has said what happens together.
    strays: protocol.model.reactions ? [] : strays.map((index) => all[index].subject),
    signatureOf,
  };
}

function hasFactor({ op, args, value }: Node, position: number): boolean {
  if (op === "state") return value === position;
  return (op === "multiply" ? args : op === "divide" ? [args[0]] : []).some((arg) => hasFactor(arg, position));
}

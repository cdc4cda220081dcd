import { range } from "@wabah/base";
import { Depends, type Node, schedule } from "../language/graph/graph";
import { type FlowEnds, flowEnds } from "../model/dynamics";
import type { Model } from "../model/model";

/** A move at a rate for each person that reads no compartment. A large model has little else, and they need no study. */
export function isPlainMove({ isMove }: FlowEnds, { op, args }: Node): boolean {
  return isMove && op === "multiply" && !(args[0].depends & Depends.state);
}

/** The flows into and out of infected compartments, but for plain moves. */
export function infectionFlows(model: Model, rates: readonly Node[]): number[] {
  const ends = flowEnds(model);
  const isInfected = (position?: number): boolean => position !== undefined && model.compartments[position].infected;
  return range(ends.length).filter(
    (index) => (isInfected(ends[index].from) || isInfected(ends[index].to)) && !isPlainMove(ends[index], rates[index]),
  );
}

/**
 * The sums that count a population: those with a susceptible compartment in them, such as `S + I + R`, and what is
 * left of a fixed one, such as `N - I - R`. Neither `I + A` nor `1 + a * I` is one.
 */
export function populationTotals(model: Model, terms: readonly Node[]): Set<Node> {
  const sources = new Set(
    flowEnds(model)
      .filter(({ from, infection }) => infection && from !== undefined)
      .map(({ from }) => from),
  );
  const isSusceptible = (position: number): boolean =>
    !model.compartments[position].infected && (sources.size === 0 || sources.has(position));
  const linear = new Set<Node>();
  const totals = new Set<Node>();
  const isLinear = (node: Node): boolean => linear.has(node) || !(node.depends & Depends.state);
  const counts = (node: Node): boolean => totals.has(node) || (node.op === "state" && isSusceptible(node.value));
  const people = new Set<Node>();
  const isPeople = (node: Node): boolean => node.op === "state" || people.has(node);

  for (const node of schedule(terms)) {
    const [a, b] = node.args;
    const isSum = node.op === "add" || node.op === "subtract";
    if (node.op === "add" && node.args.every(isPeople)) people.add(node);
    if (node.op === "state") linear.add(node);
    else if (node.op === "multiply" && node.args.every(isLinear) && !node.args.every((arg) => linear.has(arg))) {
      if (node.depends & Depends.state) linear.add(node);
    } else if (isSum && node.depends & Depends.state && node.args.every(isLinear)) {
      linear.add(node);
      const isRest = node.op === "subtract" && !linear.has(a) && isPeople(b);
      if (isRest || node.args.some(counts)) totals.add(node);
    }
  }
  return new Set([...totals, ...remainders(model, terms)]);
}

/** What a sum of compartments and fixed amounts has in it, taking every parameter to be positive. */
interface Sum {
  hasFixed: boolean;
  adds: boolean;
  takes: boolean;
}

/** Factors of a rate that take the infected from a fixed whole, however they are spelt: `1 - I / N`, `N - a * V - I`. */
function remainders({ compartments }: Model, terms: readonly Node[]): Node[] {
  const sums = new Map<Node, Sum>();
  const negated = (sum: Sum): Sum => ({ ...sum, adds: sum.takes, takes: sum.adds });
  const isFixed = (node: Node): boolean => !(node.depends & Depends.state);
  const sumOf = (node: Node): Sum | undefined => {
    if (isFixed(node)) return { hasFixed: true, adds: false, takes: false };
    if (node.op === "state") return { hasFixed: false, adds: compartments[node.value].infected, takes: false };
    const [a, b] = node.args.map((arg) => sums.get(arg));
    if (a && node.op === "negate") return negated(a);
    if (!a || !b) return undefined;
    if ((node.op === "multiply" || node.op === "divide") && isFixed(node.args[1])) return a;
    if (node.op === "multiply" && isFixed(node.args[0])) return b;
    if (node.op !== "add" && node.op !== "subtract") return undefined;
    const other = node.op === "add" ? b : negated(b);
    return { hasFixed: a.hasFixed || b.hasFixed, adds: a.adds || other.adds, takes: a.takes || other.takes };
  };
  return schedule(terms).flatMap((node) => {
    const sum = sumOf(node);
    if (sum) sums.set(node, sum);
    const factors = sum || node.op !== "multiply" ? [] : node.args;
    return factors.filter((factor) => {
      const { hasFixed, adds, takes } = sums.get(factor) ?? {};
      return hasFixed && takes && !adds;
    });
  });
}

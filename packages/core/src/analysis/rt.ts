import { range, reach } from "@wabah/base";
import type { Graph, Node } from "../language/graph/graph";
import { entryOf, everyEntry, raised, submatrix, transposed } from "../language/linear/sparse";
import { pick } from "../language/linear/vector";
import { type Dynamics, flowEnds } from "../model/dynamics";
import type { Model } from "../model/model";
import { attribute } from "./attribution";
import { compileMatrix } from "./entries";
import {
  infectedPositions,
  infectionTerms,
  type Linearisation,
  linearisationOf,
  reproductionNumber,
} from "./next-generation";
import { infectionFlows, isPlainMove, populationTotals } from "./totals";

/**
 * `F d` and then `V d` along the direction `d`, where F has the new infections for each infected person at the present
 * state, and V their other moves. So `(F - V) x` is how the infected `x` change, importation aside, and Rt is 1 wherever
 * they are steady. Each term is linear in the branches of a condition, so it can be blended as the flows are.
 */
export function perInfectedTerms(model: Model, graph: Graph, { states, rates }: Dynamics<Node>): Node[] {
  const op = graph.apply.bind(graph);
  const flows = infectionFlows(model, rates);
  const flowRates = flows.map((index) => rates[index]);
  const totals = populationTotals(model, flowRates);
  const everyone = new Map(
    infectedPositions(model).map((position, i) => [states[position], graph.input("direction", i)]),
  );
  const ends = flowEnds(model);

  /** With first claim to `carriers`, where a rate such as `E * I` could be put down to either. */
  const attributed = (rate: Node, carriers: ReadonlyMap<Node, Node>): { carried: Node; rest: Node } => {
    const [first] = attribute(graph, [rate], carriers, totals);
    const [second] = attribute(graph, [first.rest], everyone, totals);
    return { carried: op("add", first.carried, second.carried), rest: second.rest };
  };

  const arrivals = ends.map(({ from = -1 }, index) => {
    const standIn = everyone.get(states[from]);
    return standIn && isPlainMove(ends[index], rates[index])
      ? op("multiply", rates[index].args[0], standIn)
      : graph.zero;
  });
  for (const [at, { carried }] of attribute(graph, flowRates, everyone, totals).entries())
    arrivals[flows[at]] = carried;
  const departures = [...arrivals];
  for (const index of flows) {
    const { from = -1, infection } = ends[index];
    const standIn = everyone.get(states[from]);
    if (!standIn) continue;
    // Those who leave are a share of those who are there, even if a fixed number leave each day.
    const { carried, rest } = attributed(rates[index], new Map([[states[from], standIn]]));
    const fixed = op("max", graph.zero, op("scale", rest, op("divide", graph.one, states[from])));
    departures[index] = op("add", carried, rest === graph.zero ? rest : op("scale", standIn, fixed));
    const others = (): Map<Node, Node> => new Map([...everyone].filter(([state]) => state !== states[from]));
    arrivals[index] = infection ? attributed(rates[index], others()).carried : departures[index];
  }
  return infectionTerms(model, graph, arrivals, departures);
}

/** Compiles Rt from the terms of `perInfectedTerms`. Its arguments are those of any compiled function. */
export function compileRt(
  model: Model,
  graph: Graph,
  terms: readonly Node[],
): (t: number, state: Float64Array, ...vectors: (Float64Array | undefined)[]) => number {
  const infected = infectedPositions(model);
  const linearise = compileMatrix(graph, terms, infected.length);
  return (t, state, ...vectors) => {
    let { F, V } = circulating(linearisationOf(linearise(t, state, ...vectors)), pick(state, infected));
    for (let i = 0; i < F.length; i++) {
      // Growth that has turned negative, as in a reservoir above its capacity, is a loss.
      const growth = entryOf(F[i], i);
      if (growth < 0) [F, V] = [F, V].map((rows) => rows.with(i, raised(rows[i], i, -growth)));
      if (entryOf(V[i], i) < 0) return Number.NaN;
    }
    return reproductionNumber({ F, V });
  };
}

/** Without the strains and places that today's infected cannot reach. If they infect nobody, a first case may be anywhere. */
function circulating({ F, V }: Linearisation, amounts: readonly number[]): Linearisation {
  if (!amounts.includes(0)) return { F, V };
  const present = range(amounts.length).filter((i) => amounts[i] !== 0);
  if (present.length === 0) return { F, V };
  const columns = [transposed(F), transposed(V)];
  const reached = [
    ...reach(present, (j) => columns.flatMap((own) => own[j].at.filter((_, k) => own[j].values[k] !== 0))),
  ];
  const [cutF, cutV] = [F, V].map((rows) => submatrix(rows, reached));
  return everyEntry(cutF, (entry) => entry === 0) ? { F, V } : { F: cutF, V: cutV };
}

import { lazy, reach } from "@wabah/base";
import type { Graph, Node } from "../language/graph/graph";
import { type Dynamics, flowEnds, slopesOf } from "../model/dynamics";
import type { Model } from "../model/model";
import { attribute } from "./attribution";
import { arrows, type Structure, successors } from "./structure";
import { infectionFlows, populationTotals } from "./totals";

/**
 * The equations without the cases that arise with no infection present, or nothing if there are none.
 *
 * A share of the uninfected who enter a compartment that transmission never reaches, such as suspected cases who are
 * put under watch, are part of how the population settles, and their flow stays.
 */
export function withoutImportation(
  model: Model,
  { infected, origins }: Structure,
  graph: Graph,
  dynamics: Dynamics<Node>,
): Dynamics<Node> | undefined {
  const { states } = dynamics;
  const ends = flowEnds(model);
  const isInfected = (position?: number): boolean => position !== undefined && model.compartments[position].infected;
  const reached = lazy(() =>
    reach(
      ends.flatMap(({ to = -1, infection }) => (infection ? to : [])),
      successors(arrows(ends.filter(({ to }) => isInfected(to)))),
    ),
  );
  const ratesOf = (flows: readonly number[]): Node[] => flows.map((index) => dynamics.rates[index]);
  const flows = infectionFlows(model, dynamics.rates);
  const totals = populationTotals(model, ratesOf(flows));
  const partsBy = (positions: readonly number[], rates: readonly Node[]): ReturnType<typeof attribute> =>
    attribute(graph, rates, new Map(positions.map((i) => [states[i], states[i]])), totals);
  // Former cases who relapse or still transmit are no imports.
  const entries = flows.filter((index) => !isInfected(ends[index].from));
  const ofCases = partsBy([...infected, ...origins.keys()], ratesOf(entries));
  const imports = entries.filter((_, at) => ofCases[at].rest !== graph.zero);

  const rates = [...dynamics.rates];
  for (const [at, { carried }] of partsBy(infected, ratesOf(imports)).entries()) {
    const index = imports[at];
    const { from, to = -1 } = ends[index];
    const isShare = !reached().has(to) && from !== undefined && partsBy([from], [rates[index]])[0].rest === graph.zero;
    if (!isShare) rates[index] = carried;
  }
  if (imports.every((index) => rates[index] === dynamics.rates[index])) return undefined;
  return { ...dynamics, rates, slopes: slopesOf(model, graph, rates) };
}

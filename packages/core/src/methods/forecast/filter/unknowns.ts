import { groupBy, range, reach } from "@wabah/base";
import { type Expr, namesIn } from "../../../language/expression/tree";
import { type FlowEnds, flowEnds } from "../../../model/dynamics";
import { joinedFlows } from "../../../model/joined-flows";
import { indexByName, type Model } from "../../../model/model";
import type { Point } from "./course";

/**
 * What the filter estimates, as one vector of logarithms: some compartments, and then the drifting parameters. The
 * other compartments follow by the equations.
 */
export interface Unknowns {
  /** Positions in the model. */
  compartments: number[];
  parameters: number[];
  /** Whether the compartments are an infection's few, beside a population from which they come. */
  isInfection: boolean;
  of(point: Point): number[];
  /** A copy of the point with these values. Whoever that adds to the infected is taken from their own susceptible. */
  placed(point: Point, values: readonly number[]): Point;
}

/** Keeps a logarithm finite. */
const TRACE = 1e-12;
/** Later drift is a product of multiples, whose rounding would take a value at the end of its range past it. */
const MARGIN = 1e-12;

/** The compartments are the infected and those that are observed or emptied by an observed flow, or else all. */
export function unknownsOf(model: Model, drifting: readonly string[], quantities: readonly Expr[]): Unknowns {
  const ends = flowEnds({ ...model, flows: joinedFlows(model) });
  const sources = ends.flatMap(({ from = -1, infection }) =>
    infection && model.compartments[from]?.infected === false ? [from] : [],
  );
  const read = new Set(quantities.flatMap((quantity) => [...namesIn(quantity)]));
  for (const { name, from } of model.flows) if (name && from && read.has(name)) read.add(from);
  const isInfection = model.flows.some(({ infection }) => infection);
  const compartments = range(model.compartments.length).filter((position) => {
    const { name, infected } = model.compartments[position];
    return !isInfection || infected || (read.has(name) && !sources.includes(position));
  });
  const positions = indexByName(model.parameters);
  const parameters = drifting.map((name) => positions.get(name) as number);
  const ranges = parameters.map((position) => {
    const [least, most] = model.parameters[position].range ?? [];
    return [(least ?? 0) * (1 + MARGIN), (most ?? Infinity) * (1 - MARGIN)];
  });
  const populations = populationsBehind(ends, compartments, [...new Set(sources)]);

  return {
    compartments,
    parameters,
    isInfection,
    of: (point) =>
      [...compartments.map((at) => point.state[at]), ...parameters.map((at) => point.parameters[at])].map((value) =>
        Math.log(Math.max(TRACE, value)),
      ),
    placed(point, values) {
      const [state, given] = [point.state.slice(), point.parameters.slice()];
      for (let i = 0; i < compartments.length; i++) state[compartments[i]] = Math.exp(values[i]);
      for (const { estimated, susceptible } of populations) {
        let [added, available] = [0, 0];
        for (const at of estimated) added += state[at] - point.state[at];
        for (const at of susceptible) available += state[at];
        if (available > 0) for (const at of susceptible) state[at] *= Math.max(0.01, 1 - added / available) || 0;
      }
      for (let i = 0; i < parameters.length; i++) {
        const [least, most] = ranges[i];
        given[parameters[i]] = Math.max(least, Math.min(most, Math.exp(values[compartments.length + i])));
      }
      return { state, parameters: given };
    },
  };
}

/**
 * The estimated compartments, by the susceptible ones whose people flow into them without ageing or travelling. So a
 * correction keeps the size of each member of a group, and of hosts and vectors. A pathogen in water comes from nobody.
 */
function populationsBehind(
  ends: readonly FlowEnds[],
  compartments: readonly number[],
  sources: readonly number[],
): { estimated: number[]; susceptible: number[] }[] {
  const links = ends.flatMap(({ from, to, isMove }) =>
    from === undefined || to === undefined || isMove ? [] : [{ from, to }],
  );
  const inflows = groupBy(links, ({ to }) => String(to));
  const susceptibleOf = (compartment: number): number[] => {
    const upstream = reach([compartment], (at) => (inflows.get(String(at)) ?? []).map(({ from }) => from));
    return sources.filter((source) => upstream.has(source));
  };
  return [...groupBy(compartments, (at) => susceptibleOf(at).join()).values()].map((estimated) => ({
    estimated,
    susceptible: susceptibleOf(estimated[0]),
  }));
}

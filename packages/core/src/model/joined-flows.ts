import { printExpression } from "../language/expression/print";
import { namesIn } from "../language/expression/tree";
import type { Flow, Model } from "./model";

/**
 * The flows, for telling where people go and not for adding up. An infection that is written as an outflow of the
 * uninfected and an inflow at the same rate has its `from` filled in.
 */
export function joinedFlows({ compartments, flows }: Pick<Model, "compartments" | "flows">): readonly Flow[] {
  const isLoose = ({ infection, from }: Flow): boolean => infection && from === undefined;
  if (!flows.some(isLoose)) return flows;
  const uninfected = new Set(compartments.flatMap(({ name, infected }) => (infected ? [] : name)));
  const exits = new Map(
    flows.flatMap((flow) =>
      flow.from && !flow.to && uninfected.has(flow.from) ? [[spellingOf(flow), flow.from]] : [],
    ),
  );
  return flows.map((flow) => (isLoose(flow) ? { ...flow, from: exits.get(spellingOf(flow)) } : flow));
}

/** A sum over a group prints as it was written, so the names tell its members apart. */
function spellingOf({ rate }: Flow): string {
  return [printExpression(rate), ...namesIn(rate)].join();
}

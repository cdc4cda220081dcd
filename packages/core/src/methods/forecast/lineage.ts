import { groupBy, reach } from "@wabah/base";
import { printExpression } from "../../language/expression/print";
import { type Expr, namesIn } from "../../language/expression/tree";
import { type Model, namesOf } from "../../model/model";

/** Where an observed quantity lies on people's way through the model. */
export interface Lineage {
  /** The quantity that it comes of, as deaths come of cases. A leader has no leader itself. */
  leader?: number;
  /** The names of the compartments and flows that its people pass through, before it and after. */
  path: Set<string>;
  /** It spans another quantity's people and more, as the deaths of all ages do beside the cases of one. */
  isWider: boolean;
}

/**
 * The way ends at the susceptible, and follows neither contagion, ageing nor travel. So no member leads another. With
 * `totalsLead`, the cases of all ages lead the deaths of one.
 */
export function lineagesOf(
  { compartments, derived, flows }: Model,
  quantities: readonly Expr[],
  totalsLead = true,
): Lineage[] {
  const formulas = new Map(derived.map(({ name, expr }) => [name, expr]));
  // A definition that is a flow's whole rate stands for that flow.
  const flowNames = flows.map(
    ({ name, rate }, index) => name ?? (rate.kind === "name" && formulas.has(rate.name) ? rate.name : String(index)),
  );
  const places = new Set([...namesOf(compartments), ...flowNames]);
  const placesIn = (expr: Expr): string[] =>
    [
      ...reach(namesIn(expr), (name) =>
        formulas.has(name) && !places.has(name) ? namesIn(formulas.get(name) as Expr) : [],
      ),
    ].filter((name) => places.has(name));
  const infected = new Set(namesOf(compartments.filter(({ infected }) => infected)));
  const susceptible = new Set(
    flows.flatMap(({ from, infection }) => (infection && from && !infected.has(from) ? from : [])),
  );
  const links = flows.flatMap(({ from, to, rate, infection, isMove }, index) => {
    if (isMove) return [];
    const flow = flowNames[index];
    // A tally, or a pathogen that is shed, comes of what its rate reads.
    const sources = from ? [from] : infection ? [] : placesIn(formulas.get(flow) ?? rate);
    return [...sources.map((source) => [source, flow]), ...(to && !susceptible.has(to) ? [[flow, to]] : [])];
  });
  const beyond = (starts: readonly string[], side: 0 | 1): Set<string> => {
    const bySide = groupBy(links, (link) => link[side]);
    const next = (place: string): string[] => (bySide.get(place) ?? []).map((link) => link[1 - side]);
    return reach(starts.flatMap(next), next);
  };

  const read = quantities.map(placesIn);
  const after = read.map((own) => beyond(own, 0));
  const paths = read.map((own, index) => new Set([...beyond(own, 1), ...own, ...after[index]]));
  const spans = (a: number, b: number): boolean => read[b].every((place) => paths[a].has(place));
  const feeds = (a: number, b: number): boolean => read[b].length > 0 && read[b].every((place) => after[a].has(place));
  const leads = (a: number, b: number): boolean => feeds(a, b) && !feeds(b, a) && (totalsLead || spans(b, a));
  const spelt = quantities.map((quantity) => printExpression(quantity));
  // The nearest comes first, and the order in which they were written has no say.
  const heads = [...quantities.keys()]
    .filter((b) => !quantities.some((_, a) => leads(a, b)))
    .sort((a, b) => after[a].size - after[b].size || spelt[a].localeCompare(spelt[b], "en"));
  return paths.map((path, index) => ({
    leader: heads.find((head) => leads(head, index)),
    path,
    isWider: heads.some((head) => spans(index, head) && !spans(head, index)),
  }));
}

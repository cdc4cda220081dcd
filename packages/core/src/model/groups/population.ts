import { groupBy, reach, sumOf } from "@wabah/base";
import { applies, type Expr, namesIn, termsIn } from "../../language/expression/tree";
import { type Grouped, type Groups, membersOf, splitPick } from "../../language/groups/groups";
import { select } from "../../language/groups/select";
import { joinedFlows } from "../joined-flows";
import type { Model, WrittenModel } from "../model";
import { compartmentsRead } from "../reads";
import { namedValues } from "../values";

export type Peopled = Pick<
  Model,
  "groups" | "written" | "compartments" | "people" | "parameters" | "startOrder" | "flows"
>;

/** Who the people of a group are. Compartments have their names as they were written. */
export interface Census {
  people: string[];
  /** Those that the model leaves in doubt, whether they were counted or not. */
  doubtful: string[];
}

/** A flow between two compartments, as they were written. */
interface Link {
  ends: string[];
  infection: boolean;
}

/** Allows for rounding in a sum of initial values. */
const SAME_TOTAL = 1e-9;

/**
 * The people are those that the model names. Failing that, they are the first compartments that have the group and that
 * flows join, with any that the model counts with them, as it may the vaccinated whom no flow reaches. Nothing else
 * tells the vaccinated from a stock of doses, or hosts from mosquitoes, and so the rest are in doubt.
 */
export function censusOf(model: Peopled, group: string): Census {
  const having = namesBy(model.groups, group, "compartment");
  const named = having.filter((name) => model.people?.includes(name));
  if (model.people || !model.written) return { people: named, doubtful: [] };

  const links = linksOf(model);
  const joinedTo = (names: readonly string[]): string[] => {
    const joined = reachedFrom(links, names);
    return having.filter((name) => joined.has(name));
  };
  const hosts = joinedTo(links.flatMap(({ ends, infection }) => (infection ? ends : [])));
  const first = joinedTo([...joinedTo(links.flatMap(({ ends }) => ends)), ...having].slice(0, 1));
  const others = having.filter((name) => !first.includes(name));
  if (others.length === 0) return { people: first, doubtful: [] };

  // Those with infections of their own may be a second class of people or another species, so only a total settles it.
  const infectable = others.filter((name) => hosts.includes(name));
  const apart = others.filter((name) => !hosts.includes(name));
  const totalled = [
    ...addedUpWith(model.written, first),
    ...[apart, infectable, others].flatMap((names) => completing(model, group, first, names)),
  ];
  const settled = joinedTo([...first, ...totalled.filter((name) => others.includes(name))]);
  const likely = takenFrom(model.written, first).filter((name) => apart.includes(name));
  return { people: joinedTo([...settled, ...likely]), doubtful: others.filter((name) => !settled.includes(name)) };
}

/**
 * Whether those at risk have no member yet, and take one later, as they take a strain, a ward or a brand of vaccine.
 * Such members have no population.
 */
export function isTakenLater(model: Peopled, group: string): boolean {
  const having = namesBy(model.groups, group, "compartment");
  const links = linksOf(model);
  const upstream = reach(having, (name) => links.flatMap(({ ends: [from, to] }) => (to === name ? from : [])));
  return links.some(
    ({ ends: [from], infection }) =>
      infection && upstream.has(from) && !having.includes(from) && holdsPeople(model, from),
  );
}

/** Any compartment may, unless the model says which do. */
export function holdsPeople({ people }: Pick<Model, "people">, compartment: string): boolean {
  return people?.includes(splitPick(compartment).name) ?? true;
}

/**
 * The compartments whose new infections all come from a population that no flow joins to theirs, as those of mosquitoes
 * and of water do. So may those of one sex, and only the model can say which they are.
 */
export function infectedFromOutside(model: Model): string[] {
  const [links, reads] = [linksOf(model), compartmentsRead(model)];
  const infected = new Map(
    model.compartments.flatMap(({ name, infected }) => (infected ? [[name, splitPick(name).name]] : [])),
  );
  const entries = groupBy(
    model.flows.filter(({ infection }) => infection),
    ({ to = "" }) => splitPick(to).name,
  );
  const outside = [...entries.keys()].filter((entry) => {
    const own = reachedFrom(links, [entry]);
    const flows = [...own].flatMap((name) => entries.get(name) ?? []);
    return !flows.some(({ rate }) => [...reads(rate)].some((name) => own.has(infected.get(name) ?? "")));
  });
  return entries.size > 1 ? outside : [];
}

/** For each member of a group, the total of some compartments or parameters, as they were written. */
export function totalsByMember(
  groups: Groups,
  group: string,
  names: readonly string[],
  values: ReadonlyMap<string, number>,
): number[] {
  return namesByMember(groups, group, names).map((own) => sumOf(own.map((name) => values.get(name) ?? 0)));
}

/** For each member of a group, its part of some compartments or parameters, written out. */
export function namesByMember(groups: Groups, group: string, names: readonly string[]): string[][] {
  return membersOf(groups, group).map((member) =>
    names.flatMap((name) => select(groups, `${name}[${group}=${member}]`)?.members ?? []),
  );
}

function linksOf(model: Peopled): Link[] {
  return joinedFlows(model).flatMap(({ from, to, isMove, infection }) =>
    from && to && !isMove ? [{ ends: [splitPick(from).name, splitPick(to).name], infection }] : [],
  );
}

function reachedFrom(links: readonly Link[], names: readonly string[]): Set<string> {
  return reach(names, (name) => links.flatMap(({ ends }) => (ends.includes(name) ? ends : [])));
}

/** What a sum adds to the uninfected among these people, as `N: S + I + R + V` does. */
function addedUpWith({ compartments, definitions, flows, equations = [] }: WrittenModel, people: string[]): string[] {
  const uninfected = compartments.flatMap(({ name, infected }) => (!infected && people.includes(name) ? name : []));
  const nameOf = (term: Expr): string[] =>
    applies(term, "sum") ? nameOf(term.args[0]) : term.kind === "name" ? [splitPick(term.name).name] : [];
  const sumsIn = (expr: Expr): string[][] =>
    expr.kind === "apply" ? [termsIn(expr).flatMap(nameOf), ...expr.args.flatMap(sumsIn)] : [];
  return [...[...definitions, ...equations].map(({ expr }) => expr), ...flows.map(({ rate }) => rate)]
    .flatMap(sumsIn)
    .filter((names) => names.some((name) => uninfected.includes(name)))
    .flat();
}

/** Those that start with what these people's initial values take away, as in `S: N - V` or `S: N * (1 - cover)`. */
function takenFrom({ compartments }: WrittenModel, people: string[]): string[] {
  const [taken, kept] = [new Set<string>(), new Set<string>()];
  const sort = (expr: Expr): void => {
    if (applies(expr, "negate")) namesIn(expr, taken);
    else if (expr.kind === "apply") expr.args.forEach(sort);
    else namesIn(expr, kept);
  };
  for (const { name, initial } of compartments) if (people.includes(name)) [initial].flat().forEach(sort);
  const isMissing = (name: string): boolean => taken.has(name) && !kept.has(name) && !people.includes(name);
  return compartments.flatMap(({ name, initial }) =>
    [name, ...[initial].flat().flatMap((expr) => [...namesIn(expr)])].some(isMissing) ? name : [],
  );
}

/** Those of `apart` that have anybody, if with them the people of every member come to a parameter such as `N`. */
function completing(model: Peopled, group: string, people: string[], apart: string[]): string[] {
  if (apart.length === 0) return [];
  const values = namedValues(model, new Map());
  const totalsOf = (...names: string[]): number[] => totalsByMember(model.groups, group, names, values);
  const filled = apart.filter((name) => totalsOf(name).some((total) => total > 0));
  const whole = totalsOf(...people, ...filled);
  const isWhole = (name: string): boolean =>
    totalsOf(name).every((total, place) => Math.abs(total - whole[place]) <= SAME_TOTAL * total);
  return filled.length > 0 && namesBy(model.groups, group, "parameter").some(isWhole) ? filled : [];
}

function namesBy(groups: Groups, group: string, wanted: Grouped["kind"]): string[] {
  return [...groups.names].flatMap(([name, { kind, by }]) => (kind === wanted && by.includes(group) ? name : []));
}

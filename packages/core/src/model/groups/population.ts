import { splitPick } from "../../language/groups/groups";
import { select } from "../../language/groups/select";
import { joinedFlows } from "../joined-flows";
import type { Model } from "../model";

type Peopled = Pick<Model, "groups" | "compartments" | "flows">;

/**
 * The compartments, as they were written, that hold the people of a group: the first that has it, and those that flows
 * join to that one. Mosquitoes, a pathogen in water and a counter of cases are joined to none.
 */
export function peopleOf(model: Peopled, group: string): string[] {
  const { groups } = model;
  const having = [...groups.names].flatMap(([name, { kind, by }]) =>
    kind === "compartment" && by.includes(group) ? name : [],
  );
  const links = joinedFlows(model).flatMap(({ from, to, isMove }) =>
    from && to && !isMove ? [[splitPick(from).name, splitPick(to).name]] : [],
  );
  const joined = new Set(having.slice(0, 1));
  for (const name of joined) for (const ends of links) if (ends.includes(name)) for (const end of ends) joined.add(end);
  return having.filter((name) => joined.has(name));
}

/** For each member of a group, how many people it has among these values. */
export function populationsOf(model: Peopled, group: string, values: ReadonlyMap<string, number>): number[] {
  const people = peopleOf(model, group);
  return (model.groups.members.get(group) ?? []).map((member) =>
    people
      .flatMap((name) => select(model.groups, `${name}[${group}=${member}]`)?.members ?? [])
      .reduce((total, name) => total + (values.get(name) ?? 0), 0),
  );
}

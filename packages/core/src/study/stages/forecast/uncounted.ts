import { listOf, message, type Warning } from "@wabah/base";
import { type Expr, namesIn } from "../../../language/expression/tree";
import { type Groups, splitPick } from "../../../language/groups/groups";
import type { Model } from "../../../model/model";

/**
 * The filter takes no member's infected from the initial values. It starts them all from the first count and corrects
 * them together, so a region that no column counts is given an epidemic all the same, even with no seed and no travel.
 */
export function uncountedMembers(model: Model, quantities: readonly Expr[]): Warning[] {
  const { groups, compartments } = model;
  const infected = compartments.filter(({ infected }) => infected).map(({ name }) => name);
  return [...groups.members.keys()].flatMap((group) => {
    const counted = quantities.map((quantity) => membersIn(groups, group, compartmentsBehind(model, quantity)));
    // A column that does not tell the members apart counts them all.
    if (counted.some(({ size }) => size === 0)) return [];
    const members = [...membersIn(groups, group, infected)].filter((one) => !counted.some((own) => own.has(one)));
    return members.length > 0 ? [message("uncounted-members", { group, members: listOf(members) })] : [];
  });
}

/** A named flow counts the people at its ends, and not those whom its rate reads, who may have infected them. */
function compartmentsBehind({ compartments, derived, flows }: Model, quantity: Expr): string[] {
  const formulas = new Map(derived.map(({ name, expr }) => [name, expr]));
  const ends = new Map(flows.map(({ name, from, to }) => [name, [from, to]]));
  const read = namesIn(quantity);
  for (const name of read) {
    const formula = formulas.get(name);
    if (formula && !ends.has(name)) namesIn(formula, read);
    for (const end of ends.get(name) ?? []) if (end) read.add(end);
  }
  return compartments.map(({ name }) => name).filter((name) => read.has(name));
}

function membersIn({ names }: Groups, group: string, compartments: readonly string[]): Set<string> {
  return new Set(
    compartments.map(splitPick).flatMap(({ name, picked }) => picked[names.get(name)?.by.indexOf(group) ?? -1] ?? []),
  );
}

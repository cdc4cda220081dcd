import { apply, type Expr, named, product, sum, termsIn } from "../../language/expression/tree";
import { type Groups, memberName, membersOf, splitPick } from "../../language/groups/groups";
import { type Indices, indexed, indexedName, letterOf, sumOver, usualIndices } from "../../language/groups/indexed";
import { select } from "../../language/groups/select";
import { primed } from "../../language/groups/spread";
import type { Formula, GroupMove, WrittenModel } from "../model";

/** One equation for each compartment as it was written, with an index for each of its groups. It is for people alone. */
export function indexedEquations(groups: Groups, { compartments, equations, flows, moves }: WrittenModel): Formula[] {
  const at = usualIndices(groups);
  const keys = equations ?? compartments.map(({ name }) => ({ name, expr: undefined }));
  return keys.map(({ name: key, expr }) => {
    const { name } = splitPick(key);
    const own = (end: "from" | "to"): Expr[] => flows.flatMap((flow) => termOf(groups, flow, end, name) ?? []);
    const terms = expr
      ? termsIn(indexed(groups, expr, withPicked(groups, key)))
      : [...own("to").flatMap(termsIn), ...own("from").map((loss) => apply("negate", loss))];
    const moved = moves.flatMap((move) =>
      move.compartments.includes(name) ? termsOfMove(groups, move, name, withPicked(groups, key)) : [],
    );
    return { name: indexedName(groups, key, at), expr: sum([...terms, ...moved]) };
  });
}

export function indexedFormula(groups: Groups, { name, expr }: Formula): Formula {
  const at = usualIndices(groups);
  return { name: indexedName(groups, name, at), expr: indexed(groups, expr, at) };
}

function pickedIn(groups: Groups, key: string | undefined): [group: string, member: string][] {
  const selection = key === undefined ? undefined : select(groups, key);
  return selection?.picked.flatMap((member, axis) => (member ? [[selection.grouped.by[axis], member]] : [])) ?? [];
}

function withPicked(groups: Groups, key: string): Map<string, string> {
  return new Map([...usualIndices(groups), ...pickedIn(groups, key)]);
}

/** 1 where the condition holds, and else 0. */
function indicator(condition: string): Expr {
  return named(memberName("1", [condition]));
}

/** What one end of a flow gains or loses: for the members that it picks, and summed over the groups that it lacks. */
function termOf(
  groups: Groups,
  flow: WrittenModel["flows"][number],
  end: "from" | "to",
  name: string,
): Expr | undefined {
  const [here, there] = [flow[end], flow[end === "from" ? "to" : "from"]];
  if (here === undefined || splitPick(here).name !== name) return undefined;
  const [open, others] = [here, there].map((key) => (key === undefined ? [] : (select(groups, key)?.by ?? [])));
  const dummies = others
    .filter((group) => !open.includes(group))
    .map((group) => [group, `${letterOf(groups, group)}'`] as const);
  const bound = dummies.map(([, dummy]) => dummy);
  const rate = sumOver(bound, indexed(groups, flow.rate, new Map([...usualIndices(groups), ...dummies]), bound));
  const only = pickedIn(groups, here).map(([group, member]) => indicator(`${letterOf(groups, group)} = ${member}`));
  return product([...only, rate]);
}

function termsOfMove(groups: Groups, { kind, group, rate }: GroupMove, name: string, indices: Indices): Expr[] {
  const [own, letter] = [indices.get(group) as string, letterOf(groups, group)];
  const members = membersOf(groups, group);
  const other = kind === "between" ? `${letter}'` : own === letter ? `${own} - 1` : members[members.indexOf(own) - 1];
  const flow = (from: string, to: string): Expr => {
    const at = new Map([...indices, [group, from], [primed(group), to]]);
    return apply("*", indexed(groups, rate, at, [other]), named(indexedName(groups, name, at)));
  };
  const loss = apply("negate", flow(own, other));
  if (kind === "between") return [sumOver([other], apply("+", flow(other, own), loss))];
  if (own !== letter)
    return [...(own === members[0] ? [] : [flow(other, own)]), ...(own === members.at(-1) ? [] : [loss])];
  const unless = (place: number, term: Expr): Expr => apply("*", indicator(`${own} ≠ ${members.at(place)}`), term);
  return [unless(0, flow(other, own)), apply("negate", unless(-1, flow(own, other)))];
}

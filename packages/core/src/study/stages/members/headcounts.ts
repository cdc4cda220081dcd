import { apply, type Expr, named, sum } from "../../../language/expression/tree";
import { namesByMember } from "../../../model/groups/population";
import type { Formula } from "../../../model/model";
import type { ScenarioStudy } from "../scenarios/variants";

/** Further outcomes, which tell whether a member's people are still those of the first day. */
export interface Headcounts {
  /** Each member's people when it has most. */
  fullest: Formula[];
  /** The people of all members on the last day. */
  closing: Formula;
}

export function headcountsOf(
  { protocol: { model }, scenarios }: ScenarioStudy,
  group: string,
  people: readonly string[],
): Headcounts {
  const members = namesByMember(model.groups, group, people);
  const places = new Map(members.flatMap((names, place) => names.map((name) => [name, place] as const)));
  const crosses = ({ from = "", to = "" }: { from?: string; to?: string }): boolean =>
    places.has(from) && places.has(to) && places.get(from) !== places.get(to);
  const changes = [...model.changes, ...scenarios.flatMap((scenario) => scenario.changes)];
  const moves = changes.flatMap((change) => ("moves" in change ? change.moves : []));
  // A peak is costly to follow, and is needed only where people can come and go again, as with a first dose or a camp.
  const isPassedThrough = model.flows.some(crosses) || moves.some((move) => crosses(move) || !move.to);
  const totalOf = (names: readonly string[]): Expr => sum(names.map((name) => named(name)));
  return {
    fullest: members.map((names, place) => ({
      name: `the people of ${group} ${place}`,
      expr: apply(isPassedThrough ? "peak" : "final", totalOf(names)),
    })),
    closing: { name: `the people of ${group}`, expr: apply("final", totalOf(members.flat())) },
  };
}

import { complaint, type Path } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { withoutPicks } from "../../language/document/vocabulary";
import { printExpression } from "../../language/expression/print";
import { callsOf, type Expr } from "../../language/expression/tree";
import type { Formula, WrittenModel } from "../model";
import { compartmentsRead } from "../reads";

/**
 * Serving the most infected first holds several members level, on thresholds that are not independent of one another,
 * and the solver's blend of those would lose part of the supply. `derived` is in order, with no picks.
 */
export function checkRanks(checker: Checker, written: WrittenModel, derived: readonly Formula[]): void {
  const reads = compartmentsRead({ compartments: written.compartments, derived });
  const places: [Path, Expr][] = [
    ...written.definitions.map(({ name, expr }): [Path, Expr] => [["definitions", name], expr]),
    ...written.flows.map(({ rate }, index): [Path, Expr] => [["flows", index, "rate"], rate]),
    ...written.moves.map(({ rate }, index): [Path, Expr] => [["moves", index, "rate"], rate]),
    ...(written.equations ?? []).map(({ name, expr }): [Path, Expr] => [["equations", name], expr]),
  ];
  for (const [path, expr] of places) {
    for (const call of callsOf(expr, "allocate")) {
      const [name] = reads(withoutPicks(call.args[2]));
      if (name) checker.report({ path, ...complaint("misplaced-name/rank", { text: printExpression(call), name }) });
    }
  }
}

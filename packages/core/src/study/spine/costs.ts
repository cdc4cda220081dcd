import { complaint, listOf, phrase, suggestion } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { totalsAllocation } from "../../model/groups/rankings";
import { type Formula, namesOf } from "../../model/model";
import { comparingOutcomes } from "../../simulation/baseline";
import type { Protocol } from "../../simulation/protocol";

/** What an outcome that is a cost counts. */
export type Cost = "doses" | "other";

const DOSES = /^(doses?|dosis)$/i;

/** The outcome that the study names as its cost, or else all that count doses: by their unit, or as what `allocate` gives. */
export function checkCosts(checker: Checker, protocol: Protocol, name: string | undefined): Map<string, Cost> {
  const comparing = comparingOutcomes(protocol);
  const isDoses = (outcome: Formula): boolean =>
    outcome.unit === undefined
      ? totalsAllocation(protocol.model, outcome.expr)
      : DOSES.test(outcome.unit) && !comparing.has(outcome.name);
  const doses = namesOf(protocol.outcomes.filter(isDoses));
  if (name === undefined) return new Map(doses.map((key) => [key, "doses"]));
  const names = namesOf(protocol.outcomes);
  if (!names.includes(name)) {
    const advice = suggestion(name, names, phrase("advice/outcomes", { names: listOf(names) }));
    checker.report({ path: ["cost"], ...complaint("unknown-name/cost", { name, advice }) });
  }
  return new Map([[name, doses.includes(name) ? "doses" : "other"]]);
}

import type { Warning } from "@wabah/base";
import { anyOf, type Complaint, complaint, groupBy, message, phrase, suggestion } from "@wabah/base";
import type { Checker } from "../language/document/checker";
import type { Vocabulary } from "../language/document/vocabulary";
import { printExpression } from "../language/expression/print";
import type { Expr } from "../language/expression/tree";
import type { DeclaredFlow } from "./equations/flows";
import { baseName } from "./groups/targets";
import { checkCompartment, checkEnds } from "./groups/transfers";
import { type Compartment, type Flow, type Formula, flowPhrase, namesOf } from "./model";
import type { Reads } from "./reads";
import type { ShapedModel } from "./schema";

export function checkFlows(checker: Checker, spec: ShapedModel, vocabulary: Vocabulary): DeclaredFlow[] {
  const compartments = new Set(Object.keys(spec.compartments));
  return (spec.flows ?? []).map((flow, index) => {
    const path = ["flows", index];
    const ends = { from: flow.from ?? undefined, to: flow.to ?? undefined };
    const targets = checkEnds(checker, compartments, path, ends);
    if (targets && flow.infection && !isInfected(spec, targets.to?.name)) {
      checker.report({ path, ...complaint("bad-flow/infects-nobody", { flow: flowPhrase(ends) }) });
    }
    const role = phrase("role/rate", { flow: flowPhrase(ends) });
    const rate = checker.expression([...path, "rate"], flow.rate, role, vocabulary);
    return { ...flow, ...ends, rate };
  });
}

/** In the order of the compartments. One that has groups may have several, for different members. */
export function checkEquations(checker: Checker, spec: ShapedModel, vocabulary: Vocabulary): Formula[] | undefined {
  if (!spec.equations) return undefined;
  const compartments = new Set(Object.keys(spec.compartments));
  const entries = Object.entries(spec.equations);
  for (const [key] of entries) checkCompartment(checker, compartments, ["equations", key], key, "key");
  const equations = groupBy(entries, ([key]) => baseName(checker, key));
  return [...compartments].flatMap((compartment) => {
    const own = equations.get(compartment) ?? [];
    if (own.length === 0)
      checker.report({ path: ["equations"], ...complaint("missing-equation", { name: compartment }) });
    return own.map(([name, source]) => {
      const role = phrase("role/equation", { name });
      return { name, expr: checker.expression(["equations", name], source, role, vocabulary) };
    });
  });
}

export function checkNewInfections(checker: Checker, spec: ShapedModel, vocabulary: Vocabulary): Expr[] | undefined {
  if (spec.newInfections && !spec.equations) {
    checker.report({ path: ["newInfections"], spot: "key", ...complaint("conflict/new-infections") });
  }
  return spec.newInfections?.map((source, index) =>
    checker.expression(["newInfections", index], source, phrase("role/new-infections"), vocabulary),
  );
}

export function checkReactions(checker: Checker, spec: ShapedModel, derived: readonly Formula[]): string[] | undefined {
  const names = new Set(spec.reactions && namesOf(derived));
  const membersOf = (name: string): readonly string[] => checker.groups.names.get(name)?.members ?? [name];
  for (const [index, name] of spec.reactions?.entries() ?? []) {
    if (names.has(membersOf(name)[0])) continue;
    const advice = suggestion(name, names, phrase("advice/define-reaction"));
    checker.report({ path: ["reactions", index], ...complaint("unknown-name/reaction", { name, advice }) });
  }
  return spec.reactions && [...new Set(spec.reactions.flatMap(membersOf))];
}

/** The fault of an entry of `newInfections` that no infected compartment gains. */
export function missingInfection(
  term: Expr,
  compartments: readonly Pick<Compartment, "name" | "infected">[],
): Complaint {
  const names = namesOf(compartments.filter(({ infected }) => infected));
  return names.length > 0
    ? complaint("unknown-term", { term: printExpression(term), names: anyOf(names.slice(0, 10)) })
    : complaint("unknown-term/none-infected", { term: printExpression(term) });
}

function isInfected({ compartments }: ShapedModel, name: string | undefined): boolean {
  const compartment = name === undefined ? undefined : compartments[name];
  return typeof compartment === "object" && compartment.infected === true;
}

/** New infections enter an infected compartment from elsewhere, at a rate that reads an infected compartment. */
export function usualInfection(compartments: readonly Compartment[], reads: Reads): (flow: DeclaredFlow) => boolean {
  const infected = new Set<string | undefined>(compartments.filter((c) => c.infected).map(({ name }) => name));
  return ({ from, to, rate }) =>
    infected.has(to) && !infected.has(from) && [...reads(rate)].some((name) => infected.has(name));
}

export function markInfections(
  flows: readonly DeclaredFlow[],
  compartments: readonly Compartment[],
  reads: Reads,
): Flow[] {
  const isUsual = usualInfection(compartments, reads);
  return flows.map((flow) => ({ ...flow, infection: flow.infection ?? isUsual(flow) }));
}

/** A gain that reads one other infected compartment may be a mistyped progression, which would change R0 unnoticed. */
export function unpairedInfections(flows: readonly Flow[], reads: Reads): Warning[] {
  return flows
    .filter(
      ({ infection, from, to = "", rate }) =>
        infection && from === undefined && reads(rate).size === 1 && !reads(rate).has(to),
    )
    .map(({ to = "", rate }) => message("unpaired-infection", { term: printExpression(rate), to }));
}

import { applies, asWritten, callsOf, type Expr } from "../../language/expression/tree";
import type { Outline } from "../model";

/** A parameter by which an `allocate` serves the members of one group. */
export interface Ranking {
  name: string;
  members: readonly string[];
  /** The parameters that the supply is in proportion to, as they were written. With all at 0 there is none. */
  supply: string[];
}

export function rankingsOf(model: Outline): Ranking[] {
  const { written, groups } = model;
  const { definitions = [], flows = [], equations = [] } = written ?? {};
  const calls = [...[...definitions, ...equations].map(({ expr }) => expr), ...flows.map(({ rate }) => rate)].flatMap(
    (expr) => callsOf(expr, "allocate"),
  );
  const rankings = new Map<string, Ranking>();
  for (const { args } of calls) {
    const [supply, , rank] = args;
    const name = rank.kind === "name" ? rank.name : "";
    const { kind, by = [] } = groups.names.get(name) ?? {};
    if (kind !== "parameter" || by.length !== 1) continue;
    const factors = [...(rankings.get(name)?.supply ?? []), ...factorsOf(model, supply)];
    rankings.set(name, { name, members: groups.members.get(by[0]) ?? [], supply: [...new Set(factors)] });
  }
  return [...rankings.values()];
}

/** Whether an outcome adds up all that some `allocate`s give out, and nothing else. */
export function totalsAllocation(model: Outline, outcome: Expr): boolean {
  const isGiven = (expr: Expr): boolean => {
    if (expr.kind !== "apply") {
      const meaning = expr.kind === "name" ? meaningOf(model, expr.name) : undefined;
      return meaning !== undefined && isGiven(meaning);
    }
    return expr.op === "allocate" || ((expr.op === "sum" || expr.op === "+") && expr.args.every(isGiven));
  };
  const isTotal = (expr: Expr): boolean =>
    applies(expr, "+") ? expr.args.every(isTotal) : applies(expr, "total") && isGiven(expr.args[0]);
  return isTotal(asWritten(outcome));
}

function factorsOf(model: Outline, expr: Expr): string[] {
  if (expr.kind === "number") return [];
  if (expr.kind === "name") {
    const meaning = meaningOf(model, expr.name);
    if (meaning) return factorsOf(model, meaning);
    return model.written?.parameters.some(({ name }) => name === expr.name) ? [expr.name] : [];
  }
  const parts = expr.op === "if" ? expr.args.slice(1) : ["*", "+", "min", "max"].includes(expr.op) ? expr.args : [];
  return parts.flatMap((part) => factorsOf(model, part));
}

/** What a definition or a named flow stands for, as it was written. A name with members picked is only a part of that. */
function meaningOf({ written }: Outline, name: string): Expr | undefined {
  return (
    written?.definitions.find((one) => one.name === name)?.expr ?? written?.flows.find((one) => one.name === name)?.rate
  );
}

import { message, type Warning } from "@wabah/base";
import { printExpression } from "../language/expression/print";
import { asWritten, callsOf, type Expr } from "../language/expression/tree";
import { splitPick } from "../language/groups/groups";
import { countedRate } from "./entries";
import { type Formula, type Model, namesOf } from "./model";
import { distinctRates, namesBehind } from "./reads";

/**
 * `new(0.5 * I)` reads as half of the new cases, and is half of the days of illness. It differs from a rate that is
 * spelt out, such as `new(gamma * I)`, in having nothing of the flows that those compartments drive.
 */
export function levelCountWarnings(model: Model, series: readonly Formula[], exprs: readonly Expr[]): Warning[] {
  const derived = [...model.derived, ...series];
  return exprs
    .flatMap((expr) => callsOf(expr, "new"))
    .flatMap((call) => {
      const [counted] = call.args;
      const read = namesBehind({ derived }, [counted]);
      if (model.flows.some(({ name = "" }) => read.has(name))) return [];
      const levels = new Set(namesOf(model.compartments).filter((name) => read.has(name)));
      if (levels.size === 0 || countedRate(model, call, series) !== counted) return [];
      const driven = model.flows.filter(({ from, rate }) =>
        from === undefined ? [...namesBehind(model, [rate])].some((name) => levels.has(name)) : levels.has(from),
      );
      const [own, theirs] = [[counted], distinctRates(driven)].map((parts) => constantsIn(model, derived, parts));
      if ([...own].some((constant) => theirs.has(constant))) return [];
      const [first] = levels;
      return message("count-of-level", { call: printExpression(asWritten(call)), example: splitPick(first).name });
    });
}

/** The parameters and numbers in some expressions, and in the definitions that they read. */
function constantsIn({ parameters }: Model, derived: readonly Formula[], exprs: readonly Expr[]): Set<string | number> {
  const read = namesBehind({ derived }, exprs);
  const behind = derived.filter(({ name }) => read.has(name)).map(({ expr }) => expr);
  return new Set([
    ...namesOf(parameters).filter((name) => read.has(name)),
    ...[...exprs, ...behind].flatMap(numbersIn),
  ]);
}

function numbersIn(expr: Expr): number[] {
  return expr.kind === "apply" ? expr.args.flatMap(numbersIn) : expr.kind === "number" ? [expr.value] : [];
}

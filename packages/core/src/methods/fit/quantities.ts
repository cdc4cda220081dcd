import { complaint, phrase } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { printExpression } from "../../language/expression/print";
import { type Expr, namesIn } from "../../language/expression/tree";
import { readableNames } from "../../model/formulas";
import { levelCountWarnings } from "../../model/level-counts";
import { namesOf } from "../../model/model";
import { isCount } from "../../simulation/counts";
import type { Protocol } from "../../simulation/protocol";
import { rateOf, withRates } from "./counts";
import type { ShapedFit } from "./schema";

/** The model's side of each entry of `observe`, which may read these names. */
export function checkQuantities(
  checker: Checker,
  spec: ShapedFit,
  protocol: Protocol,
  names: ReadonlySet<string> = namesKnownTo(protocol),
): Expr[] {
  const written = spec.observe.map((entry, index) =>
    checker.expression(["fit", "observe", index, "model"], entry.model, phrase("role/observed"), {
      names,
      rows: "new",
    }),
  );
  checker.stopIfFaulty();
  checker.warnings.push(...levelCountWarnings(protocol.model, protocol.series, written));
  const quantities = written.map((expr) => withRates(protocol, expr));
  for (const [index, quantity] of quantities.entries()) {
    if (isCount(rateOf(quantity)) || namesIn(quantity).size === 0)
      checker.refuse({ path: ["fit", "observe", index, "model"], ...complaint("wrong-value/observed") });
  }
  return quantities;
}

function namesKnownTo({ model, series }: Protocol): Set<string> {
  return new Set([...readableNames(model), ...namesOf(series)]);
}

/** A protocol that has a curve for each quantity, and the names of those curves. */
export function withObservedCurves(
  protocol: Protocol,
  quantities: readonly Expr[],
): { protocol: Protocol; series: string[] } {
  const known = namesKnownTo(protocol);
  const curves = new Map(quantities.map(rateOf).map((expr) => [printExpression(expr), expr]));
  const added = [...curves].filter(([name]) => !known.has(name)).map(([name, expr]) => ({ name, expr }));
  return { protocol: { ...protocol, series: [...protocol.series, ...added] }, series: [...curves.keys()] };
}

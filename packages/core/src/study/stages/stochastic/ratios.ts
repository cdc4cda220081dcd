import { ARITHMETIC, applies, apply, type Expr, named, product } from "../../../language/expression/tree";
import { type Formula, namesOf } from "../../../model/model";
import { comparingOutcomes } from "../../../simulation/baseline";
import { type MemberStudy, outcomesWithMembers } from "../members/stage";

export interface Ratios {
  /** By an outcome's name, its formula in the means of the terms. */
  formulas: Map<string, Expr>;
  /** Further outcomes for the runs, under names that no expression can spell. */
  terms: Formula[];
}

/**
 * The outcomes that read the baseline and divide, as the share of cases averted and the doses for each do. One run of a
 * pair may take off while the other dies out, so the mean of their ratio can have any size and either sign. What a
 * scenario does is the ratio of the means.
 */
export function ratiosOf(study: MemberStudy): Ratios {
  const outcomes = outcomesWithMembers(study);
  const comparing = comparingOutcomes({ outcomes });
  const parameters = new Set(namesOf(study.protocol.model.parameters));
  const compared = new Map(outcomes.flatMap(({ name, expr }) => (comparing.has(name) ? [[name, expr] as const] : [])));
  const terms: Formula[] = [];

  const resolved = (expr: Expr): Expr => {
    const other = expr.kind === "name" && !parameters.has(expr.name) && compared.get(expr.name);
    return other ? resolved(other) : expr;
  };
  const divides = (given: Expr): boolean => {
    const expr = resolved(given);
    if (expr.kind !== "apply" || !ARITHMETIC.includes(expr.op)) return false;
    return expr.op === "invert" || expr.args.some(divides);
  };
  const inMeans = (given: Expr): Expr => {
    const expr = resolved(given);
    if (expr.kind !== "apply" || !divides(expr)) {
      terms.push({ name: `term ${terms.length}`, expr });
      return named(terms[terms.length - 1].name);
    }
    // Factors stay together, since the mean of a product is not the product of the means.
    const plain = applies(expr, "*") ? expr.args.filter((arg) => !divides(arg)) : [];
    const parts = plain.length > 0 ? [product(plain), ...expr.args.filter(divides)] : expr.args;
    return apply(expr.op, ...parts.map(inMeans));
  };

  const ratios = [...compared].filter(([, expr]) => divides(expr));
  return { formulas: new Map(ratios.map(([name, expr]) => [name, inMeans(expr)])), terms };
}

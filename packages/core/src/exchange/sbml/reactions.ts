import { groupBy, phrase } from "@wabah/base";
import { evaluate } from "../../language/expression/evaluate";
import { printExpression } from "../../language/expression/print";
import { applies, apply, type Expr, named, namesIn, numeral, sum } from "../../language/expression/tree";
import { over, times } from "./operators";
import { attributeOf, type Quantity, type Symbols } from "./symbols";
import { childOf, type Element, isTrue, listOf, malformed } from "./xml";

/** What a reaction does to one species: its rate, times `factor`, is lost or gained. */
export interface Effect {
  species: Quantity;
  isLoss: boolean;
  factor: Expr;
}

export interface Reaction {
  quantity: Quantity;
  effects: Effect[];
}

/** A species on both sides counts once, so `S + I -> 2 I` moves one from S to I. */
export function readReactions(model: Element, { find, math }: Symbols): Reaction[] {
  return listOf(model, "Reactions").map((element) => {
    const quantity = find(element.attributes.id, element);
    if (!quantity.rule) throw malformed(element, phrase("flaw/no-law", { name: quantity.name }));
    const terms = ["Reactants", "Products"].flatMap((side) =>
      listOf(element, side).flatMap((reference) => {
        const species = find(reference.attributes.species, reference);
        const { id } = reference.attributes;
        const count = id
          ? named(find(id, reference).name)
          : (math(childOf(reference, "stoichiometryMath")) ?? attributeOf(reference, "stoichiometry") ?? numeral(1));
        if (species.element.name !== "species")
          throw malformed(reference, phrase("flaw/not-a-species", { name: species.name }));
        if (isTrue(species.element, "boundaryCondition")) return [];
        if (species.rule || species.rate || isTrue(species.element, "constant")) {
          throw malformed(reference, phrase("flaw/fixed-species", { name: species.name }));
        }
        return [{ species, count: side === "Reactants" ? apply("negate", count) : count }];
      }),
    );
    const effects = [...groupBy(terms, ({ species }) => species.name).values()].flatMap((group): Effect[] => {
      const [{ species }] = group;
      const written = sum(group.map(({ count }) => count));
      const net = namesIn(written).size === 0 ? numeral(evaluate(written, new Map())) : written;
      if (net.kind === "number" && net.value === 0) return [];
      const conversion = species.element.attributes.conversionFactor ?? model.attributes.conversionFactor;
      const count = times(
        applies(net, "negate") ? net.args[0] : net,
        conversion ? named(find(conversion, species.element).name) : numeral(1),
      );
      return [{ species, isLoss: applies(net, "negate"), factor: over(count, species.size ?? numeral(1)) }];
    });
    return { quantity, effects };
  });
}

/** Whether a reaction is a birth, a death, or a move from one species to another. */
export function isFlow({ effects: [a, b, ...rest] }: Reaction): boolean {
  return !b || (rest.length === 0 && a.isLoss !== b.isLoss);
}

/** Whether a move's gain differs from its loss, as between the concentrations of two compartments. */
export function isUneven({ effects: [a, b] }: Reaction): boolean {
  return !!b && printExpression(a.factor) !== printExpression(b.factor);
}

/** The reactions that a run by chance must be told of, since they are not `absorbed` into one flow each. */
export function eventsOf(reactions: readonly Reaction[], absorbed?: ReadonlySet<Quantity>): string[] | undefined {
  const spread = reactions.filter(({ quantity, effects }) => effects.length > 0 && !absorbed?.has(quantity));
  return spread.length > 0 ? spread.map(({ quantity }) => quantity.name) : undefined;
}

export function rateOf({ quantity }: Reaction, { factor }: Effect): Expr {
  return applies(factor, "*") && factor.args[0].kind === "number" && factor.args[0].value === 1
    ? times(named(quantity.name), ...factor.args)
    : times(factor, named(quantity.name));
}

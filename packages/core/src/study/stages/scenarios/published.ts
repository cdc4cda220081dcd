import { complaint, expressionSchema, noteSchema, type Path, phrase, section, table } from "@wabah/base";
import * as z from "zod";
import type { Checker } from "../../../language/document/checker";
import type { Expr } from "../../../language/expression/tree";
import type { Protocol } from "../../../simulation/protocol";
import { resultVocabulary } from "../../spine/keys";

const figure = section({
  value: expressionSchema.describe("The figure as printed."),
  within: expressionSchema.optional().describe('An amount, or a share such as "10%". Half its last digit by default.'),
  of: expressionSchema.optional().describe("What to compare it with, if its name is not that of an outcome."),
  note: noteSchema.describe("Where it is printed, and why it differs if it does."),
});

export const publishedSchema = table(z.union([expressionSchema, figure]));

/** A figure that a paper prints, and the expression that should reproduce it. */
export interface PublishedFigure {
  name: string;
  expr: Expr;
  value: number;
  within: number;
  note: string | null;
}

export interface PublishedResult {
  value: number;
  within: number;
  computed: number | null;
  agrees: boolean;
  note: string | null;
}

export function checkPublished(
  checker: Checker,
  protocol: Protocol,
  parent: Path,
  specs: z.output<typeof publishedSchema>,
): PublishedFigure[] {
  if (!specs) return [];
  const { outcomes } = protocol;
  const vocabulary = resultVocabulary(protocol);
  return Object.entries(specs).map(([name, spec]) => {
    const path = [...parent, name];
    const figure = typeof spec === "object" ? spec : { value: spec };
    const outcome = figure.of === undefined ? outcomes.find((candidate) => candidate.name === name) : undefined;
    const expr =
      outcome?.expr ?? checker.expression([...path, "of"], figure.of ?? name, phrase("role/published"), vocabulary);
    const value = checker.constant([...path, "value"], figure.value, phrase("role/published-value", { name }));

    const share = typeof figure.within === "string" ? figure.within.match(/^(.*)%\s*$/)?.[1] : undefined;
    const written = checker.constant(
      [...path, "within"],
      share ?? figure.within ?? halfLastDigit(value),
      phrase("role/margin", { name }),
    );
    if (written < 0) checker.report({ path: [...path, "within"], ...complaint("wrong-value/margin") });
    return {
      name,
      expr,
      value,
      within: share === undefined ? written : Math.abs(value * written) / 100,
      note: figure.note ?? null,
    };
  });
}

export function judge({ value, within, note }: PublishedFigure, computed: number | null): PublishedResult {
  return { value, within, computed, agrees: computed !== null && Math.abs(computed - value) <= within, note };
}

/** The most that rounding can have moved a printed figure: 0.005 for 2.22, and 0.5 for any whole number. */
function halfLastDigit(value: number): number {
  if (!Number.isFinite(value)) return 0;
  const [digits, exponent] = value.toExponential().split("e");
  return 0.5 * 10 ** Math.min(0, Number(exponent) - (digits.split(".")[1]?.length ?? 0));
}

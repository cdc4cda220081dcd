import { withoutPicks } from "../../language/document/vocabulary";
import { namesIn } from "../../language/expression/tree";
import { letterOf } from "../../language/groups/indexed";
import { latexName, latexNumber, latexOf, latexTerms } from "../../language/notation/latex";
import { latexText } from "../../language/notation/latex-text";
import { equationsOf } from "../../model/describe";
import { indexedFormula } from "../../model/groups/indexed";
import type { Outline } from "../../model/model";
import { outlineOf } from "../../model/outline";

/** Roughly the printed characters that fit on a line. */
const LINE_WIDTH = 62;
const MOST_MEMBERS = 5;

/** The lines of the equations and then of the definitions, for an `aligned` or `align*` environment. */
export function latexSystem(whole: Outline): string[] {
  const model = outlineOf(whole);
  const { groups, written } = model;
  const equations = equationsOf(model).flatMap(({ name, expr }) =>
    broken(`\\frac{d${latexName(name)}}{dt}`, latexTerms(expr)),
  );
  const read = model.derived
    .filter(({ name }) => model.definitions.some((definition) => definition.name === name) || isRead(model, name))
    .map((formula) => (written ? indexedFormula(groups, formula) : formula));
  const ranges = [...groups.members].map(([group, members]) => {
    const listed = members.length > MOST_MEMBERS ? [...members.slice(0, 2), undefined, members.at(-1)] : members;
    const texts = listed.map((member) => (member === undefined ? "\\ldots" : `\\text{${latexText(member)}}`));
    return `${letterOf(groups, group)} &\\in \\text{${latexText(group)}} = \\{${texts.join(", ")}\\}`;
  });
  return [...equations, ...read.map(({ name, expr }) => `${latexName(name)} &= ${latexOf(expr)}`), ...ranges];
}

export function latexPolynomial(coefficients: readonly number[]): string[] {
  return coefficients.map((coefficient, index) => {
    const power = coefficients.length - 1 - index;
    const variable = power === 0 ? "" : power === 1 ? "x" : `x^{${power}}`;
    return index === 0
      ? variable
      : `${coefficient < 0 ? "-" : "+"} ${latexNumber(Math.abs(coefficient), 4)}\\,${variable}`;
  });
}

/** `left = terms`, on as many lines as it takes. */
export function broken(left: string, terms: readonly string[]): string[] {
  const lines = [`${left} &=`];
  let width = 0;
  for (const term of terms) {
    const size = term
      .replace(/\\(left|right|frac|mathit|mathbf|text|,)|[{}_^]/g, "")
      .replace(/\\[a-zA-Z]+/g, "x").length;
    if (width > 0 && width + size > LINE_WIDTH) {
      lines.push("&\\quad");
      width = 0;
    }
    lines[lines.length - 1] += ` ${term}`;
    width += size;
  }
  return lines;
}

/** A named flow needs a line of its own only if another rate reads it. */
function isRead({ flows, definitions }: Outline, name: string): boolean {
  return [...flows.map(({ rate }) => rate), ...definitions.map(({ expr }) => expr)].some((expr) =>
    namesIn(withoutPicks(expr)).has(name),
  );
}

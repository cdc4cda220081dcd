import { toDigits } from "@wabah/base";
import { Precedence, precedenceOf } from "../expression/precedence";
import { applies, type Expr, isComparison, termsIn } from "../expression/tree";
import { splitPick } from "../groups/groups";
import { GREEK, GREEK_NAMES, symbolParts } from "./greek";
import { latexText } from "./latex-text";

// Everything here is understood by both KaTeX and pdflatex with amsmath.

const RELATIONS = { "<": "<", "<=": "\\le", ">": ">", ">=": "\\ge", "==": "=", "!=": "\\ne" };
const FUNCTIONS: Readonly<Record<string, string>> = {
  log: "\\ln",
  log10: "\\log_{10}",
  exp: "\\exp",
  sin: "\\sin",
  cos: "\\cos",
  atan: "\\arctan",
  tanh: "\\tanh",
  min: "\\min",
  max: "\\max",
};

export function latexOf(expr: Expr): string {
  if (expr.kind === "number") return latexNumber(expr.value);
  if (expr.kind === "name") return latexName(expr.name);
  if (expr.written) return latexOf(expr.written);
  const { op, args } = expr;
  const [a, b, c] = args;
  switch (op) {
    case "or":
    case "and":
      return args.map((arg) => operand(arg, Precedence[op] + 1)).join(` \\text{ ${op} } `);
    case "not":
      return `\\text{not } ${operand(a, Precedence.not)}`;
    case "+":
    case "negate":
      return latexTerms(expr).join(" ");
    case "*":
    case "invert":
      return quotient(op === "*" ? args : [expr]);
    case "^":
      return `{${(a.kind === "number" && latexOf(a).includes("times")) || applies(a, "sum") ? bracketed(a) : operand(a, Precedence.atom)}}^{${latexOf(b)}}`;
    case "sum":
      return `\\sum${expr.over ? `_{${expr.over.map(subscriptOf).join(",")}}` : ""} ${operand(a, Precedence.atom)}`;
    case "sqrt":
      return `\\sqrt{${latexOf(a)}}`;
    case "abs":
      return `\\left|${latexOf(a)}\\right|`;
    case "floor":
      return `\\left\\lfloor ${latexOf(a)}\\right\\rfloor`;
    case "ceil":
      return `\\left\\lceil ${latexOf(a)}\\right\\rceil`;
    case "if":
      return `\\left\\{\\begin{matrix}${latexOf(b)} & \\text{if } ${latexOf(a)} \\\\ ${latexOf(c)} & \\text{otherwise}\\end{matrix}\\right\\}`;
    default:
      if (isComparison(op)) return args.map((arg) => operand(arg, Precedence.sum)).join(` ${RELATIONS[op]} `);
      return `${FUNCTIONS[op] ?? `\\mathrm{${op.replace("_", "\\_")}}`}\\left(${args.map(latexOf).join(", ")}\\right)`;
  }
}

/** The terms of a sum, each with its sign, so that a long one can be broken across lines. */
export function latexTerms(expr: Expr): string[] {
  return termsIn(expr).map((term, index) => {
    if (applies(term, "negate")) return `- ${operand(term.args[0], Precedence.product)}`;
    return `${index === 0 ? "" : "+ "}${operand(term, Precedence.product)}`;
  });
}

export function latexName(name: string): string {
  const { name: whole, picked } = splitPick(name);
  if (picked.length > 0)
    return `{${whole === "1" ? "\\mathbf{1}" : latexName(whole)}}_{${picked.map(subscriptOf).join(",")}}`;
  // A list of initial values, or a part that members share.
  if (/[[(]/.test(name)) return `\\text{${latexText(name)}}`;
  const { base, subscript } = symbolParts(name);
  return subscript === "" ? word(base) : `${word(base)}_{${word(GREEK.get(subscript) ?? subscript)}}`;
}

export function latexNumber(value: number, digits = 15): string {
  if (!Number.isFinite(value)) return "\\text{--}";
  const rounded = toDigits(value, digits);
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-4 && size < 1e10)) return String(rounded);
  const [mantissa, exponent] = rounded.toExponential().split("e");
  return `${mantissa} \\times 10^{${Number(exponent)}}`;
}

export function latexMatrix(rows: readonly (readonly string[])[]): string {
  return `\\left(\\begin{array}{${"c".repeat(rows[0].length)}}${rows.map((row) => row.join(" & ")).join(" \\\\ ")}\\end{array}\\right)`;
}

/** An index such as `i'` or `i - 1` is mathematics, and a member is text. `i = child` has both. */
function subscriptOf(text: string): string {
  if (/^[i-s]('*| - 1)$/.test(text)) return text;
  const [, index, relation, member] = /^([i-s]) ([=≠]) (.*)$/.exec(text) ?? [];
  return index
    ? `${index} ${relation === "=" ? "=" : "\\ne"} \\text{${latexText(member)}}`
    : `\\text{${latexText(text)}}`;
}

/** Several letters are set as one word, so that they do not read as a product. */
function word(text: string): string {
  const characters = [...text.normalize("NFD").replace(/\p{M}/gu, "")].map((character) => {
    if (/[A-Za-z0-9]/.test(character)) return character;
    if (character === "_") return "\\_";
    return GREEK_NAMES.has(character)
      ? `{\\${GREEK_NAMES.get(character)}}`
      : `\\text{U+${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  });
  if (characters.length > 1) return /^\d+$/.test(text) ? text : `\\mathit{${characters.join("")}}`;
  return characters.join("").replace(/^\{(.*)\}$/, "$1");
}

function quotient(factors: readonly Expr[]): string {
  const top = factors.filter((factor) => !applies(factor, "invert"));
  const bottom = factors.flatMap((factor) => (applies(factor, "invert") ? factor.args : []));
  if (bottom.length === 0) return juxtaposed(top);
  const side = (parts: readonly Expr[]): string => (parts.length === 1 ? latexOf(parts[0]) : juxtaposed(parts) || "1");
  return `\\frac{${side(top)}}{${side(bottom)}}`;
}

function juxtaposed(factors: readonly Expr[]): string {
  // What follows a sum sign would read as part of the sum.
  const parts = factors.map((factor, index) =>
    applies(factor, "sum") && index < factors.length - 1 ? bracketed(factor) : operand(factor, Precedence.product),
  );
  // A digit, or a fraction after a number, needs a visible sign in front of it.
  return parts
    .map((part, index) => (index === 0 ? part : `${/^\{?\d|^\\frac/.test(part) ? " \\cdot " : "\\,"}${part}`))
    .join("");
}

function operand(expr: Expr, required: number): string {
  return precedenceOf(expr) < required ? bracketed(expr) : latexOf(expr);
}

function bracketed(expr: Expr): string {
  return `\\left(${latexOf(expr)}\\right)`;
}

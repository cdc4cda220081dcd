import { complaint, LIMITS } from "@wabah/base";
import { characterAdvice } from "./advice";
import { ExpressionError } from "./error";

export interface Token {
  kind: "number" | "date" | "name" | "symbol" | "end";
  text: string;
  offset: number;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{M}0-9₀-₉_]*`;
const KEYWORDS = ["and", "or", "not"];
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** Signs that arrive with text pasted from a paper or a word processor. Each replacement keeps the length. */
const PASTED: readonly (readonly [RegExp, string])[] = [
  [/[−–‐‑]/g, "-"],
  [/[×·⋅∙∗]/g, "*"],
  [/[÷∕⁄]/g, "/"],
  [/[\u200b\u2060]/g, " "],
];
const ALIASES: Readonly<Record<string, string>> = { "**": "^", "≤": "<=", "≥": ">=", "≠": "!=" };

const DAY = "(?:0?[1-9]|[12][0-9]|3[01])";
const YEAR = "(?:19|20)[0-9]{2}";

const TOKEN = new RegExp(
  [
    String.raw`(?<date>\d{4}-\d{2}-\d{2}(?![\d.]))`,
    `(?<otherDate>${DAY}[-/]${DAY}[-/]${YEAR}|${YEAR}[-/]${DAY}[-/]${DAY})(?![\\d.])`,
    String.raw`(?<number>(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)`,
    `(?<name>${NAME})`,
    `(?<exponent>⁻?[${SUPERSCRIPTS}]+)`,
    String.raw`(?<symbol>\*\*|[<>=!]=|[-+*/^<>(),≤≥≠])`,
    String.raw`\S`,
  ].join("|"),
  "gu",
);
const COLUMN = String.raw`(?<column>\[(?:[^[\]]|\[[^[\]]*\])+\])`;
const PICK = String.raw`(?<pick>${NAME}\[[^[\]]+\])`;

/** What square brackets may hold: the name of a column, or after a name some of its members. */
export interface Brackets {
  columns?: boolean;
  picks?: boolean;
}

/** With neither, with columns, with picks, and with both. */
const PATTERNS = [[], [COLUMN], [PICK], [COLUMN, PICK]].map(
  (more) => new RegExp([...more, TOKEN.source].join("|"), "gu"),
);
const WHOLE_NAME = new RegExp(`^${NAME}$`, "u");

export function isName(text: string): boolean {
  return WHOLE_NAME.test(text) && !KEYWORDS.includes(text);
}

export function tokenize(source: string, { columns = false, picks = false }: Brackets = {}): Token[] {
  const plain = PASTED.reduce((text, [pattern, sign]) => text.replace(pattern, sign), source);
  const tokens: Token[] = [];
  let depth = 0;
  // `matchAll` would copy the pattern, which takes longer than reading a short expression.
  const pattern = PATTERNS[Number(columns) + 2 * Number(picks)];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(plain); match; match = pattern.exec(plain)) {
    const { 0: text, index: offset, groups = {} } = match;
    depth += text === "(" ? 1 : text === ")" ? -1 : 0;
    // The parser refuses this much nesting before it reads any further.
    if (depth > LIMITS.nesting + 2) break;
    if (groups.column || groups.pick)
      tokens.push({ kind: "name", text: source.slice(offset, offset + text.length), offset });
    else if (groups.date) tokens.push({ kind: "date", text, offset });
    else if (groups.otherDate) throw new ExpressionError(offset, (role) => complaint("date/lookalike", { text, role }));
    else if (groups.number) tokens.push({ kind: "number", text, offset });
    else if (groups.name) tokens.push({ kind: KEYWORDS.includes(text) ? "symbol" : "name", text, offset });
    else if (groups.symbol) tokens.push({ kind: "symbol", text: ALIASES[text] ?? text, offset });
    else if (groups.exponent) tokens.push(...exponentTokens(text, offset));
    else {
      const advice = characterAdvice(text, plain, offset);
      throw new ExpressionError(offset, (role) => complaint("syntax/character", { text, advice, role }));
    }
  }
  tokens.push({ kind: "end", text: "", offset: source.length });
  return tokens;
}

function exponentTokens(text: string, offset: number): Token[] {
  const digits = [...text.replace("⁻", "")].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("");
  const symbols = text.startsWith("⁻") ? ["^", "-"] : ["^"];
  return [
    ...symbols.map((symbol): Token => ({ kind: "symbol", text: symbol, offset })),
    { kind: "number", text: digits, offset },
  ];
}

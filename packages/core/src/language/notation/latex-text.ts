import { GREEK_NAMES } from "./greek";

const SIGNS = new Map(
  Object.entries({
    "\\": "\\textbackslash{}",
    "~": "\\textasciitilde{}",
    "^": "\\textasciicircum{}",
    "<": "\\textless{}",
    ">": "\\textgreater{}",
    "|": "\\textbar{}",
    // After a line break in a table, these two would be read as its options.
    "[": "{[}",
    "*": "{*}",
    "`": "{`}",
    '"': "''",
    "“": "``",
    "”": "''",
    "‘": "{`}",
    "’": "'",
    "–": "--",
    "—": "---",
    "−": "$-$",
    "×": "$\\times$",
    "·": "$\\cdot$",
    "±": "$\\pm$",
    "≤": "$\\le$",
    "≠": "$\\ne$",
    "≥": "$\\ge$",
    "→": "$\\to$",
    "°": "$^\\circ$",
    ß: "\\ss{}",
    ø: "\\o{}",
    Ø: "\\O{}",
    æ: "\\ae{}",
    ł: "\\l{}",
  }),
);
const ACCENTS = new Map(
  Object.entries({
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0304": "=",
    "\u0308": '"',
    "\u030a": "r",
    "\u030c": "v",
    "\u0327": "c",
  }),
);

/** Text that pdflatex prints as it stands. A character that it has no glyph for is given by its code point. */
export function latexText(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/\s+/g, " ")
    .replace(/([A-Za-z])(\p{M})|[^A-Za-z0-9 .,:;!?()\]/+=@'-]/gu, (match, letter?: string, mark = "") => {
      if (letter) return ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${letter}}` : letter;
      if ("#$%&_{}".includes(match)) return `\\${match}`;
      const greek = GREEK_NAMES.get(match);
      return SIGNS.get(match) ?? (greek ? `$\\${greek}$` : `(U+${match.codePointAt(0)?.toString(16).toUpperCase()})`);
    });
}

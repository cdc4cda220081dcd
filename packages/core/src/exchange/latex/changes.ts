import { type Expr, numeral } from "../../language/expression/tree";
import { latexName, latexOf } from "../../language/notation/latex";
import { latexText } from "../../language/notation/latex-text";
import { type Change, isDated, type Move } from "../../model/change";
import type { Model } from "../../model/model";

/** A model's own changes as a list. Nothing if it has none. */
export function latexChanges({ changes }: Model): string | undefined {
  if (changes.length === 0) return undefined;
  const items = changes.map((change) => {
    const name = change.name === undefined ? "" : `\\emph{${latexText(change.name)}.} `;
    return `\\item ${name}${timingOf(change)}: ${effectsOf(change).join("; ")}.`;
  });
  return ["\\subsection{Changes}", "\\begin{itemize}\\raggedright", ...items, "\\end{itemize}"].join("\n");
}

const math = (expr: Expr | number): string => `$${latexOf(typeof expr === "number" ? numeral(expr) : expr)}$`;

function timingOf(change: Change): string {
  const { day = 0, until, over } = change;
  const { every, when, endsWhen, lasts } = isDated(change) ? ({} as Record<string, undefined>) : change;
  return [
    when ? `Each time that ${math(when)} becomes true` : `On day ${math(day)}`,
    every && `and then every ${math(every)} days`,
    lasts && `for ${math(lasts)} days`,
    endsWhen && `until ${math(endsWhen)}`,
    until !== undefined && `until day ${math(until)}`,
    over > 0 && `ramping up over ${math(over)} days`,
  ]
    .filter(Boolean)
    .join(", ");
}

function effectsOf(change: Change): string[] {
  const [resets, moves] = isDated(change) ? [[], []] : [change.resets, change.moves];
  const assignments = [...change.set, ...resets].map(
    ([name, expr]) => `$${latexName(name)} \\leftarrow ${latexOf(expr)}$`,
  );
  return [...assignments, ...moves.map(moveOf)];
}

function moveOf({ from, to, amount }: Move): string {
  const ends = [from && `leave $${latexName(from)}$`, to && `enter $${latexName(to)}$`];
  return `${math(amount)} ${ends.filter(Boolean).join(" and ")}`;
}

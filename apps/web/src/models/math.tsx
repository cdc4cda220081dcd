import katex from "katex";
import "katex/dist/katex.min.css";
import type { ReactNode } from "react";

/** `latex` must come from core's printers, which let none of the user's text through as commands.
 * KaTeX escapes what it prints. */
export function TeX({ latex, block = false }: { latex: string; block?: boolean }): ReactNode {
  const html = katex.renderToString(latex, {
    displayMode: block,
    fleqn: true,
    throwOnError: false,
    trust: false,
    strict: "ignore",
  });
  return <span className={block ? "scroll formula" : undefined} dangerouslySetInnerHTML={{ __html: html }} />;
}

import { lazyByKey } from "@wabah/base";
import katex from "katex";
import { useLocale } from "#locale";
import { Scroll } from "../shell/scroll";
import "katex/dist/katex.min.css";
import type { ReactNode } from "react";

/** A model's page has about 40 formulas. */
const typeset = lazyByKey<string>(500);

/** `latex` must come from core's printers, which let none of the user's text through as commands.
 * KaTeX escapes what it prints. */
export function TeX({ latex, block = false }: { latex: string; block?: boolean }): ReactNode {
  const { language } = useLocale();
  // Braces keep a number on one line with its power of ten.
  const whole = latex.replace(/[\d.]+ ?\\times ?10\^\{-?\d+\}/g, "{$&}");
  const local = language === "id" ? whole.replace(/(\d)\.(\d)(?!\d*em)/g, "$1{,}$2") : whole;
  const html = typeset(`${block} ${local}`, () =>
    katex.renderToString(local, {
      displayMode: block,
      fleqn: true,
      throwOnError: false,
      trust: false,
      strict: "ignore",
    }),
  );
  const formula = <span className={block ? "formula" : undefined} dangerouslySetInnerHTML={{ __html: html }} />;
  return block ? <Scroll>{formula}</Scroll> : formula;
}

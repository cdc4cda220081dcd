import { groupBy } from "@wabah/base";
import { printExpression } from "../language/expression/print";
import { applies, type Expr, named, product, substitute, sum } from "../language/expression/tree";
import { splitPick } from "../language/groups/groups";
import { symbolOf } from "../language/notation/greek";
import type { Outline } from "./model";
import { outlineOf } from "./outline";

/** All the flows between two compartments, as a diagram shows them. */
export interface DiagramArrow {
  from?: string;
  to?: string;
  infection: boolean;
  /** In symbols, and per head of the compartment that it leaves when it can be written so. */
  label: string;
  /** Whether the label counts everyone who leaves that compartment, because it cannot. */
  isTotal: boolean;
  /** People per day, in full. */
  rate: string;
}

export function arrowsOf(model: Outline): DiagramArrow[] {
  const flows = outlineOf(model).flows.map((flow) => {
    const [from, to] = [flow.from, flow.to].map((end) => end && splitPick(end).name);
    const picked = [flow.from, flow.to].flatMap((end) => splitPick(end ?? "").picked);
    return { ...flow, from, to, source: flow.from, picked };
  });
  return [...groupBy(flows, ({ from = "", to = "" }) => `${from} ${to}`).values()].map((group) => {
    const [{ from, to }] = group;
    const picked = [...new Set(group.flatMap((flow) => flow.picked))];
    const rate = sum(group.map((flow) => flow.rate));
    const perHead = group.flatMap((flow) => without(flow.rate, flow.source) ?? []);
    const isPerHead = perHead.length === group.length;
    return {
      from,
      to,
      infection: group.some(({ infection }) => infection),
      label: (picked.length > 0 ? `${picked.join(", ")}: ` : "") + inSymbols(isPerHead ? sum(perHead) : rate),
      isTotal: !isPerHead && from !== undefined,
      rate: printExpression(rate),
    };
  });
}

function without(rate: Expr, name: string | undefined): Expr | undefined {
  const factors = applies(rate, "*") ? rate.args : [rate];
  const index = factors.findIndex((factor) => factor.kind === "name" && factor.name === name);
  return index < 0 ? undefined : product(factors.toSpliced(index, 1));
}

function inSymbols(expr: Expr): string {
  const text = printExpression(substitute(expr, (name) => named(symbolOf(name))));
  return text
    .replace(/ \* (?=\d)/g, "·")
    .replaceAll(" * ", "\u2009")
    .replaceAll(" / ", "/")
    .replaceAll("-", "−");
}

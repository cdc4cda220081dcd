import { listOf, message, toDigits, type Warning } from "@wabah/base";
import { evaluate } from "../language/expression/evaluate";
import { applies, type Expr, isCondition } from "../language/expression/tree";
import { largest } from "../language/linear/vector";
import { type Change, isEvent } from "../model/change";
import { holdsPeople, infectedFromOutside } from "../model/groups/population";
import { type Model, namesOf } from "../model/model";
import { namedValues, type Settings } from "../model/values";
import type { Protocol } from "../simulation/protocol";
import { roundUp } from "./histogram";

/** What counts as an outbreak: an `outcome` that holds, or else more new infections than `above`. It may be both. */
export interface OutbreakRule {
  /** The study said so, the runs fell into two humps, or else it is a rule of thumb. */
  basis: "outcome" | "humps" | "thumb";
  outcome?: string;
  above?: number;
  /** The scenarios in which runs that take off can stay at or below that number, by their places. */
  undercounted?: number[];
}

/** The first condition among the outcomes that has an outbreak in its name, or sets a least total of infections. */
export function declaredOutbreak({ model, outcomes }: Protocol): OutbreakRule | undefined {
  const resolved = (expr: Expr): Expr => {
    const other = expr.kind === "name" && outcomes.find(({ name }) => name === expr.name);
    return other && other.expr !== expr ? resolved(other.expr) : expr;
  };
  const infections = model.flows
    .filter(({ infection, to = "" }) => infection && holdsPeople(model, to))
    .map(({ name }) => name);
  const termsOf = (expr: Expr): (string | null)[] => {
    if (expr.kind !== "name") return applies(expr, "+") ? expr.args.flatMap(termsOf) : [null];
    const formula = !infections.includes(expr.name) && model.derived.find(({ name }) => name === expr.name);
    return formula ? termsOf(formula.expr) : [expr.name];
  };
  const isSize = (expr: Expr): boolean => {
    const names = applies(expr, "total") ? termsOf(expr.args[0]) : [null];
    return names.length === infections.length && names.every((name) => name && infections.includes(name));
  };
  const rules = outcomes.flatMap(({ name, expr }) => {
    if (expr.kind !== "apply" || !isCondition(expr)) return [];
    const [left, right] = expr.args;
    const isOnSize = (expr.op === ">" || expr.op === ">=") && isSize(resolved(left));
    const isNamed = /^(is_?|major_?|large_?)?(outbreak|klb|wabah)$/i.test(name);
    const least = isOnSize && right.kind === "number" ? right.value : undefined;
    const above = least === undefined ? least : expr.op === ">" ? Math.floor(least) : Math.ceil(least) - 1;
    return isOnSize || isNamed ? { isNamed, rule: { basis: "outcome" as const, outcome: name, above } } : [];
  });
  return (rules.find(({ isNamed }) => isNamed) ?? rules.at(0))?.rule;
}

/** The size of an outbreak takes in every new infection, unless the model says who its people are. */
export function vectorWarnings(model: Model): Warning[] {
  const names = model.people ? [] : infectedFromOutside(model);
  return names.length > 0 ? [message("people-unclear/outbreak", { names: listOf(names) })] : [];
}

/** The cases that moves bring in on given days, each move once and by the values of day 0. They are first cases too. */
export function arrivingCases(model: Model, settings: Settings, changes: readonly Change[]): number {
  const infected = new Set<string | undefined>(namesOf(model.compartments.filter(({ infected }) => infected)));
  const values = namedValues(model, settings);
  return changes
    .flatMap((change) => (isEvent(change) && change.day ? change.moves : []))
    .filter(({ from, to }) => infected.has(to) && !infected.has(from))
    .reduce((total, { amount }) => total + (Math.max(0, evaluate(amount, values)) || 0), 0);
}

/** A scenario whose runs fall into two humps, and how many are in the second. */
interface Humped {
  index: number;
  own: Float64Array;
  valley: number;
  outbreaks: number;
}

/** So many infections from one first case are still a chain that may die out. */
const FEW = 10;
/** Chains that died out may add this share to a scenario's outbreaks, which keeps them out of the 95% range of sizes. */
const STRAYS = 0.02;
/** A number cuts into a second hump if less than this share of the hump lies above it. */
const WHOLE_HUMP = 0.9;

/**
 * From each scenario's numbers of new infections, which rise. It takes the highest of their valleys that cuts into
 * no scenario's second hump, and raises it past any scenario's chains that died out.
 * With no valley it takes ten for each first case, or a tenth of the baseline's people if fewer.
 */
export function foundOutbreak(
  sizes: readonly Float64Array[],
  firstCases: number,
  people: readonly number[],
): OutbreakRule {
  const minor = FEW * Math.max(1, firstCases);
  const beyond = (own: Float64Array, size: number): number => own.length - 1 - own.findLastIndex((one) => one <= size);
  const humpedAbove = (least: number): Humped[] =>
    sizes.flatMap((own, index) => {
      const valley = valleyOf(own, minor, least);
      return valley === undefined ? [] : { index, own, valley, outbreaks: beyond(own, valley) };
    });
  // The chains that a response cuts short at a few cases bunch together too, and have not taken off.
  const few = Math.min(FEW, people[0] / 10);
  const large = humpedAbove(few);
  const humped = large.length > 0 ? large : humpedAbove(0);
  const cutBy = (size: number, least = 0): number[] =>
    humped
      .filter(({ own, outbreaks }) => beyond(own, size) < WHOLE_HUMP * Math.min(outbreaks, beyond(own, least)))
      .map(({ index }) => index);
  const ruleAt = (basis: OutbreakRule["basis"], above: number): OutbreakRule => {
    // A far smaller place may show no humps, and yet have too few people to pass the number.
    const [cut, most] = [new Set(cutBy(above, few)), largest(people)];
    const undercounted = [...sizes.keys()].filter((at) => cut.has(at) || people[at] <= Math.min(2 * above, most / 2));
    return { basis, above, ...(undercounted.length > 0 && { undercounted }) };
  };

  const above = [...new Set(humped.map(({ valley }) => valley))]
    .sort((a, b) => b - a)
    .find((size) => cutBy(size).length === 0);
  if (above === undefined) return ruleAt("thumb", roundUp(Math.max(1, Math.min(minor, people[0] / 10))));
  const floors = humped.map(({ own, valley, outbreaks }) => {
    const diedOut = own[own.length - 1 - Math.floor((1 + STRAYS) * outbreaks)] ?? 0;
    return diedOut > above ? Math.min(valley, roundUp(diedOut)) : above;
  });
  return ruleAt("humps", largest(floors));
}

/** Each bin is this much wider than the one before. */
const GROWTH = 1.5;
/** A hump must stand this many standard errors above the valley, and twice as high. */
const SIGNIFICANT = 3;

/**
 * A round number in the first valley, on a scale of ratios: there the chains that die out thin steadily, and those
 * that take off bunch together, even if the last day finds them still growing. The first hump lies below `minor`,
 * and the second reaches above `least`.
 */
function valleyOf(sizes: Float64Array, minor: number, least: number): number | undefined {
  const bins: { from: number; to: number; count: number; span: number }[] = [];
  for (let [from, at] = [0, 0]; at < sizes.length; from = bins[bins.length - 1].to) {
    const [to, first] = [Math.ceil((from + 1) * GROWTH) - 1, at];
    while (sizes[at] < to) at++;
    bins.push({ from, to, count: at - first, span: (to - from) / ((to + from) / 2 + 1) });
  }
  const heights = bins.map(({ count, span }) => count / span);
  const towers = (hump: number, valley: number): boolean => {
    const error = Math.sqrt(heights[hump] / bins[hump].span + heights[valley] / bins[valley].span);
    return heights[hump] > 2 * heights[valley] && heights[hump] - heights[valley] > SIGNIFICANT * error;
  };

  const indices = [...bins.keys()];
  const highest = (some: number[]): number => some.reduce((best, at) => (heights[at] > heights[best] ? at : best), 0);
  const left = highest(indices.filter((at) => bins[at].from <= minor));
  // The small hump needs only to be there: when nearly every run takes off, a few that do not are telling enough.
  if (!(bins[left]?.count > 0)) return undefined;
  let valley = left;
  for (const at of indices.slice(left + 1)) {
    if (heights[at] < heights[valley]) valley = at;
    if (bins[at].from <= least) continue;
    if (valley === left || !towers(at, valley) || !(heights[valley] === 0 || towers(left, valley))) continue;
    const { from, to } = bins[valley];
    return heights[valley] === 0 && roundUp(from) < bins[at].from
      ? roundUp(from)
      : toDigits(Math.round((from + to) / 2), 1);
  }
  return undefined;
}

import { apply, type Expr, numeral } from "../expression/tree";
import { type Sheet, type Spread, summed, turned, zipped } from "./spread";

const [ZERO, ONE] = [numeral(0), numeral(1)];
/** Keeps 0 / 0 away where the supply has run out and nobody wants any. */
const NEXT_TO_NOTHING = numeral(1e-100);

/**
 * Shares out a supply: the lowest rank first, up to its demand, and equal ranks in proportion to demand. Each member of
 * the supply's own groups shares out its own.
 *
 * Nothing is sorted, and only ranks are compared. So the result is continuous in the state, the solver has no threshold
 * to look for, and one piece of generated code serves every order.
 */
export function allocated(sheet: Sheet, label: string, supply: Spread, demand: Spread, rank: Spread): Spread {
  const step = (name: string, spread: Spread): Spread => sheet.share(() => `${label}.${name}`, spread);
  const queue = rank.axes.filter((axis) => !supply.axes.includes(axis));
  const [supplies, ranks] = [step("supply", supply), step("rank", rank)];
  const wants = step(
    "demand",
    zipped(sheet, [demand, supplies, ranks], (wanted) => apply("max", wanted, ZERO)),
  );
  const unranked = wants.axes.filter((axis) => !supply.axes.includes(axis) && !queue.includes(axis));
  const byRank = step("byRank", summed(sheet, wants, unranked));

  /** For each member, the demand of the others whose rank stands in some relation to its own. */
  const demandOf = (counts: (own: Expr, other: Expr, wanted: Expr) => Expr): Spread => {
    const others = turned(byRank, queue);
    const terms = zipped(sheet, [ranks, turned(ranks, queue), others], counts);
    return summed(
      sheet,
      terms,
      others.axes.filter((axis) => !byRank.axes.includes(axis)),
    );
  };
  const ahead = demandOf((own, other, wanted) => (own === other ? ZERO : apply("*", apply("<", other, own), wanted)));
  const level = demandOf((own, other, wanted) => (own === other ? wanted : apply("*", areTied(own, other), wanted)));

  const left = step(
    "left",
    zipped(sheet, [supplies, ahead], (all, gone) => apply("max", apply("+", all, apply("negate", gone)), ZERO)),
  );
  const met = step(
    "met",
    zipped(sheet, [left, level], (rest, wanted) =>
      apply("*", rest, apply("invert", apply("max", rest, wanted, NEXT_TO_NOTHING))),
    ),
  );
  return zipped(sheet, [met, wants], (share, wanted) => apply("*", share, wanted));
}

/** Made of the same two comparisons that say who is ahead, so that the three cases add up even while ranks cross. */
function areTied(a: Expr, b: Expr): Expr {
  return apply("+", ONE, apply("negate", apply("<", a, b)), apply("negate", apply("<", b, a)));
}

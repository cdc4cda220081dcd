import { reach, sumOf } from "@wabah/base";
import {
  applies,
  apply,
  asWritten,
  type Expr,
  isComparison,
  isMeasure,
  isSeriesArgument,
  named,
  namesIn,
  sum,
  TIME,
  termsIn,
} from "../../../language/expression/tree";
import { membersOf } from "../../../language/groups/groups";
import { select } from "../../../language/groups/select";
import { summed } from "../../../language/groups/spread";
import { looseSheet } from "../../../language/groups/totals";
import { writeOut } from "../../../language/groups/write-out";
import { type Formula, namesOf } from "../../../model/model";
import type { Protocol } from "../../../simulation/protocol";

/** An outcome as it reads for each member of one group. */
export interface SplitOutcome {
  name: string;
  /** Under names that no expression can spell. They read one another as the outcomes do. */
  members: Formula[];
  /** Whether it grows with the population, and so can be given for each 100,000 people. */
  isAmount: boolean;
  /** The other groups of which it reads one member alone. */
  picked: readonly string[];
}

/** A part of a formula, for each member. With no `cells` it is the same for all. */
interface Part {
  cells?: readonly Expr[];
  /** The power of the population's size with which it grows: 1 for people, 0 for a share or a day. */
  degree: number;
  picked?: readonly string[];
  /** Whether a total in it is multiplied by something that is no total, such as a rate of contact. */
  isScaled?: boolean;
}

const SAME: Part = { degree: 0 };
const KEEPS_DEGREE = ["peak", "initial", "final", "at", "total", "endemic", "baseline", "new", "negate", "abs"];
const OF_THE_WHOLE = ["r0", "growth_rate", "elasticity"];
/** Definitions that read one another are followed this far. */
const DEEPEST = 6;

/**
 * The outcomes that mean something for one member alone, with that member's people in place of each total. Those are
 * left out that set a total against a fixed number, as `1e6 - final(S)` and `days_above(I, 5000)` do, or divide it by
 * one. So are those that multiply totals, as `total(beta * S * I)` does: a member's people meet everybody, and not only
 * their own. For that reason a force of infection that the members share is left out too.
 */
export function splitOutcomes({ model, series, outcomes }: Protocol, group: string): SplitOutcome[] {
  const { groups } = model;
  const members = membersOf(groups, group);
  const parameters = new Set(namesOf(model.parameters));
  const formulas = new Map(
    [...(model.written?.definitions ?? []), ...series].map(({ name, expr }) => [name, asWritten(expr)]),
  );
  const { flows = [], equations = [] } = model.written ?? {};
  const rates = [...flows.map(({ rate }) => rate), ...equations.map(({ expr }) => expr)];
  const read = rates.flatMap((rate) => [...namesIn(asWritten(rate))]);
  const inRates = reach(read, (name) => namesIn(formulas.get(name) ?? named(name)));
  const known = new Map<string, Part | undefined>();
  const nameOf = (outcome: string, place: number): string => `${outcome} ${group} ${place}`;

  const ofOutcome = (name: string): Part | undefined => {
    const outcome = outcomes.find((one) => one.name === name);
    if (outcome && !known.has(name)) known.set(name, partOf(asWritten(outcome.expr), false, 0));
    return known.get(name);
  };

  const pickedIn = (name: string): string[] => {
    const selection = select(groups, name);
    if (!selection || parameters.has(selection.members[0])) return [];
    return selection.grouped.by.filter((one) => one !== group && !selection.by.includes(one));
  };

  const ofTotal = (terms: Expr): Part | undefined => {
    const sheet = looseSheet(groups);
    const spread = writeOut(sheet, terms);
    if (!spread.axes.includes(group)) return undefined;
    const others = spread.axes.filter((axis) => axis !== group);
    return { cells: summed(sheet, spread, others).cells, degree: 1, picked: [...namesIn(terms)].flatMap(pickedIn) };
  };

  const ofName = (name: string, inSeries: boolean, depth: number): Part | undefined => {
    if (parameters.has(name) || name === TIME) return SAME;
    if (!inSeries) {
      const part = ofOutcome(name);
      return part?.cells ? { ...part, cells: members.map((_, place) => named(nameOf(name, place))) } : part;
    }
    if (select(groups, name)) return ofTotal(named(name));
    const formula = formulas.get(name);
    const part = formula && depth < DEEPEST ? partOf(formula, true, depth + 1) : undefined;
    // Rates also read head counts and their shares, which a member does have of its own.
    return part?.isScaled && inRates.has(name) ? undefined : part;
  };

  const partOf = (expr: Expr, inSeries: boolean, depth: number): Part | undefined => {
    if (expr.kind !== "apply") return expr.kind === "number" ? SAME : ofName(expr.name, inSeries, depth);
    const { op, args } = expr;
    if (op === "sum") return ofTotal(args[0]);
    if (OF_THE_WHOLE.includes(op) || op === "allocate") return undefined;
    const parts = args.map((arg, at) => partOf(arg, isMeasure(op) ? isSeriesArgument(op, at) : inSeries, depth));
    if (!parts.every((part) => part !== undefined)) return undefined;
    if (!parts.some(({ cells }) => cells)) return SAME;
    const degree = degreeOf(expr, parts, inSeries);
    const cellAt = (place: number): Expr => {
      const own = parts.map(
        ({ cells }, at) =>
          cells?.[place] ?? writeOut(looseSheet(groups), args[at], new Set(namesOf(inSeries ? [] : outcomes))).cells[0],
      );
      // `new(I + A)` must still see a sum of compartments.
      return op === "+" ? sum(own.flatMap(termsIn)) : apply(op, ...own);
    };
    const picked = parts.flatMap((part) => part.picked ?? []);
    const isScaled = parts.some((part) => part.isScaled || (op === "*" && !part.cells));
    if (degree === undefined) return undefined;
    return { cells: members.map((_, place) => cellAt(place)), degree, picked, isScaled };
  };

  return outcomes.flatMap(({ name }) => {
    const { cells, degree, picked = [] } = ofOutcome(name) ?? SAME;
    return cells
      ? {
          name,
          members: cells.map((expr, place) => ({ name: nameOf(name, place), expr })),
          isAmount: degree === 1,
          picked,
        }
      : [];
  });
}

function degreeOf(
  { op, args }: Extract<Expr, { kind: "apply" }>,
  parts: readonly Part[],
  inSeries: boolean,
): number | undefined {
  const degrees = parts.map(({ degree }) => degree);
  if (op === "invert") return -degrees[0];
  if (op === "peak_day") return 0;
  if (KEEPS_DEGREE.includes(op)) return degrees[0];
  if (op === "*") {
    const degree = sumOf(degrees);
    const isShareOfAll = degree !== 0 && args.some((arg, at) => divides(arg) && !parts[at].cells);
    const multipliesTotals = inSeries
      ? args.filter((arg, at) => parts[at].cells && !applies(arg, "invert")).length > 1
      : degree > 1;
    return isShareOfAll || multipliesTotals ? undefined : degree;
  }
  const sized = new Set(degrees.filter((_, at) => args[at].kind !== "number" || args[at].value !== 0));
  if (sized.size > 1) return undefined;
  const [degree] = sized;
  if (op === "+" || op === "min" || op === "max") return degree;
  return degree === 0 || isComparison(op) || op === "days_above" ? 0 : undefined;
}

function divides(factor: Expr): boolean {
  return applies(factor, "invert") || (applies(factor, "*") && factor.args.some(divides));
}

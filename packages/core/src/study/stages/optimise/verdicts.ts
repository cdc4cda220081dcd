import { lazy, range, unlessItFails } from "@wabah/base";
import type { Batch } from "../../../batch/batch";
import { mergeReports, type SampleReport } from "../../../batch/report";
import { evaluate } from "../../../language/expression/evaluate";
import { applies, apply, type Expr, numeral } from "../../../language/expression/tree";
import type { Verdict } from "../../../methods/optimise/candidate";
import type { Formula } from "../../../model/model";
import { assign } from "../../../model/settings";
import type { Protocol } from "../../../simulation/protocol";
import type { Workshop } from "../../spine/workshop";
import { comparedSimulator, searchSolver } from "../scenarios/baseline";
import { seeking } from "../scenarios/seeking";
import { baseOf, type Goal, type GoalStudy } from "./goal";

/**
 * For each part of a condition, how far it is from holding. Nothing unless it is made of inequalities, joined by `and`,
 * `or` and `not`, or of outcomes that are. Against a number it is a share of that number, so that parts in unlike units
 * can be added.
 */
export function marginsOf(condition: Expr, outcomes: readonly Formula[], isNegated = false): Expr[] | undefined {
  if (condition.kind === "name") {
    const outcome = outcomes.find(({ name }) => name === condition.name);
    const others = outcomes.filter((other) => other !== outcome);
    return outcome && marginsOf(outcome.expr, others, isNegated);
  }
  if (condition.kind !== "apply") return undefined;
  const { op, args } = condition;
  if (op === "not") return marginsOf(args[0], outcomes, !isNegated);
  if (op === "and" || op === "or") {
    const parts = args.map((arg) => marginsOf(arg, outcomes, isNegated));
    if (!parts.every((part) => part !== undefined)) return undefined;
    const worst = parts.map((part) => (part.length > 1 ? apply("max", ...part) : part[0]));
    return (op === "and") !== isNegated ? parts.flat() : [apply("min", ...worst)];
  }
  if (!/^[<>]=?$/.test(op)) return undefined;
  const [lower, upper] = op.startsWith("<") !== isNegated ? args : args.toReversed();
  const limit = args.find((arg) => arg.kind === "number" || (applies(arg, "negate") && arg.args[0].kind === "number"));
  const size = (limit && Math.abs(evaluate(limit, new Map()))) || 1;
  return [apply("*", apply("+", lower, apply("negate", upper)), apply("invert", numeral(size)))];
}

/** A protocol with further outcomes that judge a plan, and the means to read them. */
export interface Judging {
  protocol: Protocol;
  verdictsIn(outcomes: Float64Array): Verdict[];
}

export function judgingOf(protocol: Protocol, { aim, objective, keeping }: Goal): Judging {
  const exprs = [objective, keeping ?? numeral(1), ...((keeping && marginsOf(keeping, protocol.outcomes)) ?? [])];
  // No expression can spell these names.
  const asked = seeking(
    protocol,
    exprs.map((expr, at) => ({ name: `goal ${at}`, expr })),
  );
  const { outcomes } = asked;
  const verdictOf = ([value, holds, ...margins]: Float64Array): Verdict => {
    const loss = Number.isNaN(value) ? Infinity : aim === "minimise" ? value : -value;
    const isMet = loss < Infinity && Math.abs(holds) > 0;
    return { loss, isMet, margins: margins.map((margin) => (isMet && Number.isNaN(margin) ? -1 : margin)) };
  };
  return {
    protocol: asked,
    verdictsIn: (rows) =>
      range(rows.length / outcomes.length).map((row) =>
        verdictOf(rows.subarray(row * outcomes.length + protocol.outcomes.length, (row + 1) * outcomes.length)),
      ),
  };
}

/** Solves the plans of one goal, each given as the values of its inputs. */
export interface Court {
  /** In the kernel, where it can. */
  judge(plans: readonly (readonly number[])[]): Verdict[];
  /** As a scenario is solved, whose last digits may differ from the kernel's. Nothing if that fails. */
  solve(plan: readonly number[]): { verdict: Verdict; outcomes: Float64Array } | undefined;
  /** Of all that this court has judged. */
  report(): SampleReport;
}

export function courtFor({ study, kept }: Workshop<GoalStudy>, goal: Goal): Court {
  const { verdictsIn, settings, batch, alone } = kept(goal, () => {
    const { protocol, verdictsIn } = judgingOf(study.protocol, goal);
    const { assignments, changes } = baseOf(study, goal);
    const settings = assign(protocol.model, study.settings, assignments);
    return {
      verdictsIn,
      settings,
      batch: lazy(() => searchSolver(study, { ...protocol, ...goal.tolerances }, changes, settings, goal.inputs)),
      alone: lazy(() => comparedSimulator(study, protocol, changes, study.settings)),
    };
  });
  const reports: Batch["report"][] = [];
  return {
    judge(plans) {
      const { outcomes, report } = batch()(Float64Array.from(plans.flat()));
      // A plan that has no value simply loses.
      reports.push({ ...report, missing: {}, examples: report.examples.filter(({ kind }) => kind !== "missing") });
      return verdictsIn(outcomes);
    },
    solve(plan) {
      const own = plan.map((value, i) => [goal.inputs[i], value] as const);
      const outcomes = unlessItFails(() => alone()(new Map([...settings, ...own])).outcomes());
      return outcomes && { verdict: verdictsIn(outcomes)[0], outcomes };
    },
    report: () => mergeReports(reports),
  };
}

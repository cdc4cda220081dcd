import { complaint, groupBy, message } from "@wabah/base";
import { mergeReports } from "../../../batch/report";
import { type Chance, chanceOf, checkedScheme, stochasticSchema } from "../../../chance/check";
import { type OutbreakRule, vectorWarnings } from "../../../chance/outbreak";
import { chanceWarnings } from "../../../chance/warnings";
import { isCondition } from "../../../language/expression/tree";
import { namesOf } from "../../../model/model";
import { assign } from "../../../model/settings";
import type { Stage } from "../../spine/stage";
import { curveWork } from "../scenarios/solve";
import { chartedVariants } from "../scenarios/variants";
import { gridWork } from "../sweep/solve";
import { bandsOf } from "./curves";
import { type ChanceFindings, findingsOf, undercountWarnings } from "./findings";
import { chanceLayout, type OpenStudy } from "./plan";
import { ratiosOf } from "./ratios";
import { chanceWork, isByChance } from "./work";

const keys = {
  stochastic: stochasticSchema.nullish().describe("Runs the model many times by chance, with its flows as the events."),
};

export interface ChanceSummary {
  stochastic?: Chance & {
    seed: number;
    /** Those of `uncertainty`, which the runs take in turn. */
    draws?: number;
    outbreak?: OutbreakRule;
    /** The outcomes that hold or do not, whose means are chances. */
    conditions: string[];
    /** The keys of a scenario that hold one solve of the equations, and nothing of the runs. */
    ofEquations: string[];
  };
}

/** They search or sample the equations, and would pass chance over. */
const ON_EQUATIONS = ["targets", "sensitivity", "optimise"];

/** Runs each scenario many times by chance, for the chance of an outbreak, intervals of the outcomes and bands. */
export const stochasticStage: Stage<typeof keys, OpenStudy, ChanceSummary, ChanceFindings> = {
  name: "stochastic",
  keys,
  check(checker, spec, { forecasting }) {
    if (spec.stochastic === undefined) return {};
    if (forecasting) checker.report({ path: ["stochastic"], ...complaint("conflict/stochastic-forecast") });
    for (const [key, value] of Object.entries(spec)) {
      if (ON_EQUATIONS.includes(key) && value !== undefined)
        checker.report({ path: [key], spot: "key", ...complaint("conflict/stochastic", { key }) });
    }
    return { stochastic: chanceOf(spec.stochastic ?? {}) };
  },
  settle(checker, { stochastic, protocol: { model }, settings, scenarios, estimates }, { moved }) {
    if (!stochastic) return;
    for (const { assignments, changes } of scenarios) {
      const scheme = checkedScheme(
        model,
        assign(model, settings, assignments),
        changes,
        moved.map(([name]) => name),
      );
      if ("code" in scheme) checker.refuse({ path: ["stochastic"], ...scheme });
    }
    if (estimates.length > 0) checker.warnings.push(message("ignores-data/stochastic"));
    return undefined;
  },
  work: [chanceWork],
  conclude(study, parts) {
    if (!isByChance(study)) return { summary: {} };
    const all = parts(chanceWork).flat();
    const byVariant = [...groupBy(all, ({ index }) => `${index}`).values()];
    const { rule, scenarios } = findingsOf(study, byVariant);
    const solved =
      study.sweep.length > 0
        ? parts(gridWork).flatMap(({ results }) => results)
        : parts(curveWork)
            .flat()
            .map(({ result }) => result);
    const report = mergeReports(all.map((part) => part.report));
    const layout = chanceLayout(study);
    const conditions = namesOf(study.protocol.outcomes.filter(({ expr }) => isCondition(expr)));
    const ratios = [...ratiosOf(study).formulas.keys()];
    return {
      summary: {
        stochastic: {
          ...study.stochastic,
          seed: study.seed,
          draws: study.uncertainty || undefined,
          outbreak: rule,
          conditions,
          ofEquations: ["series", "events", "published", "finalValues", "withoutChance"],
        },
      },
      scenarios: scenarios.map((findings, index) => ({ ...findings, withoutChance: solved[index].outcomes })),
      bands: chartedVariants(study).flatMap((index) =>
        bandsOf(
          layout,
          index,
          byVariant[index].flatMap(({ curves }) => curves ?? []),
        ),
      ),
      samples: { stochastic: [{ report: { ...report, missing: {}, warnings: [] } }] },
      warnings: [
        ...(rule ? [...vectorWarnings(study.protocol.model), ...undercountWarnings(study, rule)] : []),
        ...chanceWarnings(report, ratios),
      ],
    };
  },
};

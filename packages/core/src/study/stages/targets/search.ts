import {
  about,
  byName,
  listOf,
  orNull,
  phrase,
  range,
  spansOf,
  toDigits,
  unlessItFails,
  type Warning,
} from "@wabah/base";
import { mergeReports, type SampleReport } from "../../../batch/report";
import { printExpression } from "../../../language/expression/print";
import type { Expr } from "../../../language/expression/tree";
import type { Summary } from "../../../methods/probability/summary";
import { namesOf } from "../../../model/model";
import { assign } from "../../../model/settings";
import { namedValues, type Settings } from "../../../model/values";
import type { Protocol } from "../../../simulation/protocol";
import { nearestTurn } from "../../../solve/root";
import type { PartsOf, Work } from "../../spine/work";
import { comparedSimulator, searchSolver } from "../scenarios/baseline";
import { baselineTrial } from "../scenarios/batches";
import { putOffWarnings } from "../scenarios/put-off";
import { seeking } from "../scenarios/seeking";
import { unfittedAnswerWarnings } from "../scenarios/unfitted";
import type { ScenarioStudy } from "../scenarios/variants";
import { idleWarnings } from "./idle";

export interface Target {
  name: string;
  adjust: string;
  within: [number, number];
  until: Expr;
}

export interface TargetStudy extends ScenarioStudy {
  targets: readonly Target[];
}

export interface TargetResult {
  name: string;
  /** `null` when no value in the range meets the condition. */
  value: number | null;
  adjust: string;
  baseline: number;
  within: [number, number];
  until: string;
  outcomes: Record<string, number | null> | null;
  /**
   * Over the draws of a posterior: the shares in which any value will do and in which this one does, and the value
   * needed.
   */
  uncertainty?: { draws: number; reached: number; holds: number; value: Summary };
}

const PROBES = 100;
const DIGITS = 7;

/** Searches outward from the baseline scenario's own value, on even steps and on steps that grow from it. */
export const targetWork: Work<TargetStudy, { result: TargetResult; report: SampleReport; warnings?: Warning[] }> = {
  name: "targets",
  solves: ({ targets }) => targets.length * 3 * PROBES,
  spans: ({ targets }) => spansOf(targets.length, 1),
  compute({ study }, [index]) {
    const { protocol, scenarios, targets } = study;
    const { name, adjust, within, until } = targets[index];
    const [low, high] = within;
    const settings = assign(protocol.model, study.settings, scenarios[0].assignments);
    const baseline = namedValues(protocol.model, settings).get(adjust) as number;
    const asked = seeking(protocol, [{ name: "the target", expr: until }]);
    const solve = searchSolver(study, asked, scenarios[0].changes, settings, [adjust]);
    const reports: [value: number, report: SampleReport][] = [];
    const isMet = (value: number): boolean | undefined => {
      const { outcomes, report } = solve(Float64Array.of(value));
      // An outcome with no value at a probe is no fault: the search is meant to try values far from the answer.
      const examples = report.examples.filter(({ kind }) => kind !== "missing");
      reports.push([value, { ...report, missing: {}, examples }]);
      return report.failed > 0 ? undefined : Math.abs(outcomes[outcomes.length - 1]) > 0;
    };

    const from = Math.min(high, Math.max(low, baseline));
    const growing = range(PROBES / 2).flatMap((rung) =>
      [-1, 1].map((sign) => from + sign * (high - low) * 0.75 ** rung),
    );
    const probes = [...range(PROBES).map((at) => low + (at * (high - low)) / PROBES), high, ...growing].filter(
      (value) => value >= low && value <= high,
    );
    const turn = isMet(from) ? from : nearestTurn(isMet, from, probes);
    // Rounded away from the baseline, so that the value as printed still meets the condition.
    const rounded = (exact: number): number => {
      const unit = 10 ** (Math.floor(Math.log10(Math.abs(exact))) - DIGITS + 1);
      const value = toDigits(exact + (Math.sign(exact - from) * unit) / 2, DIGITS);
      return value >= low && value <= high && isMet(value) ? value : exact;
    };
    const value = turn === undefined ? null : turn === from ? from : rounded(turn);
    const outcomes =
      value === null
        ? null
        : byName(namesOf(protocol.outcomes), Array.from(solve(Float64Array.of(value)).outcomes, orNull));
    const warningsAt = (answer: number): Warning[] => {
      if (answer === baseline) return [];
      const unfitted = unfittedAnswerWarnings(study, name, [until], [[adjust, answer]]);
      const passedOver = idleWarnings(study, { ...targets[index], within: [from, answer] }, true);
      return [...unfitted, ...passedOver, ...cutShort(study, asked, name, new Map([...settings, [adjust, answer]]))];
    };
    // What R0 is at a probe bears on the answer only on the way there from the baseline.
    const bearing = reports.map(([probe, report]) =>
      value === null || (probe - from) * (probe - value) <= 0
        ? report
        : { ...report, warnings: report.warnings.filter(({ code }) => code !== "no-r0" && code !== "zero-r0") },
    );
    return {
      result: { name, value, adjust, baseline, within, until: printExpression(until), outcomes },
      report: mergeReports(bearing),
      warnings: value === null ? idleWarnings(study, targets[index]) : warningsAt(value),
    };
  },
  trial: baselineTrial,
};

/** A target may be met only because it puts the outbreak off until after the last day. */
function cutShort(study: TargetStudy, protocol: Protocol, name: string, settings: Settings): Warning[] {
  const rival = { changes: study.scenarios[0].changes, own: settings, settings: study.settings };
  const solved = comparedSimulator(study, protocol, rival.changes, study.settings)(settings);
  const warnings = unlessItFails(() => {
    solved.outcomes();
    const peaks = solved.warnings().filter(({ code }) => code === "peak-at-end");
    return [...peaks, ...putOffWarnings(study, protocol, rival, solved)];
  });
  const names = listOf([phrase("about/quoted", { name })]);
  return (warnings ?? []).map((warning) => about(warning, "about/scenarios", { names, warning }));
}

export function targetsFound(parts: PartsOf<TargetStudy>): TargetResult[] {
  return parts(targetWork).map(({ result }) => result);
}

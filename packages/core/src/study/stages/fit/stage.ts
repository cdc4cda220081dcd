import { entry, listOf, message, type Warning } from "@wabah/base";
import { checkFit } from "../../../methods/fit/check";
import { checkEstimates, withPeriods } from "../../../methods/fit/check-estimates";
import { concludeFit } from "../../../methods/fit/conclude";
import type { Fit } from "../../../methods/fit/fit";
import type { FitResult } from "../../../methods/fit/result";
import { valueAt } from "../../../methods/fit/scale";
import { fitSchema } from "../../../methods/fit/schema";
import { concludeProfiles } from "../../../methods/profile/conclude";
import { namesOf } from "../../../model/model";
import { focusOf } from "../../spine/describe";
import type { Placed, SpecWith, Stage } from "../../spine/stage";
import type { PartsOf } from "../../spine/work";
import { fixedColumnWarnings } from "./fixed-columns";
import { profileWork } from "./profiles";
import { type FittedStudy, searchWork } from "./search";

const keys = { fit: fitSchema };

/** A row's days, and its observed, fitted and residual values, as JSON. */
const ROW_BYTES = 100;

export interface FitSummary {
  fit?: FitResult;
}

/** Estimates parameters from the data. Every later stage starts from the estimates. */
export const fitStage: Stage<typeof keys, FittedStudy, FitSummary> = {
  name: "fit",
  keys,
  columns: (spec) => (spec.fit?.drift ? [] : observedColumns(spec)),
  counted: (spec) => observedColumns(spec).filter((_, index) => mentionsCount(spec, spec.fit?.observe[index].model)),
  amend(checker, { fit }, model, data) {
    const estimates = fit && !fit.drift && data ? checkEstimates(checker, model, fit, data.last) : [];
    return { ...withPeriods(checker, model, estimates), estimates };
  },
  moves: ({ estimates }) => estimates.map(({ of }) => [of, ["fit", "estimate", of]]),
  settle(checker, study, { spec, columns, moved }) {
    if (!spec.fit || spec.fit.drift) return undefined;
    const task = checkFit(checker, spec.fit, { ...study, estimates: [...study.estimates], columns });
    checker.warnings.push(...overlapWarnings(study, moved), ...fixedColumnWarnings(study, columns, moved));
    const observed = task.fit.observations.map(({ series }) => series);
    return { ...task, focus: focusOf(task.protocol, observed) };
  },
  summaryBytes: ({ fit }) => ROW_BYTES * (fit?.observations.reduce((rows, { points }) => rows + points.length, 0) ?? 0),
  work: [searchWork, profileWork],
  carry({ fit, estimates, settings }, parts) {
    const { fitted } = concludeFit(fit as Fit, parts(searchWork));
    const values = estimates.map((estimate, i) => [estimate.name, valueAt(estimate, fitted.shares[i])] as const);
    return { fitted, settings: new Map([...settings, ...values]) };
  },
  conclude(study, parts) {
    const concluded = fitFindings(study, parts);
    return { summary: { fit: concluded?.result }, warnings: concluded?.warnings };
  },
};

export function fitFindings(
  { fit }: FittedStudy,
  parts: PartsOf<FittedStudy>,
): { result: FitResult; warnings: Warning[] } | undefined {
  if (!fit) return undefined;
  const { result, warnings } = concludeFit(fit, parts(searchWork));
  if (!fit.isProfiled) return { result, warnings };
  const profiled = concludeProfiles(fit.estimates, parts(profileWork));
  return { result: { ...result, profile: profiled.intervals }, warnings: [...warnings, ...profiled.warnings] };
}

export function observedColumns({ fit }: SpecWith<typeof keys>): Placed[] {
  return fit?.observe.map(({ column }, index) => [column, ["fit", "observe", index, "column"]]) ?? [];
}

/** Whether a formula has a `new()`, itself or in a series that it reads. Day 0 needs this before anything can be parsed. */
function mentionsCount({ series }: SpecWith<typeof keys>, formula = ""): boolean {
  const texts = new Set([formula]);
  for (const text of texts) {
    if (/\bnew\s*\(/.test(text)) return true;
    for (const word of text.split(/[\s\-+*/^(),<>=!]+/)) {
      const read = entry(series ?? {}, word);
      if (read !== undefined) texts.add(`${typeof read === "object" ? read.value : read}`);
    }
  }
  return false;
}

function overlapWarnings({ estimates, protocol: { days }, data }: FittedStudy, moved: readonly Placed[]): Warning[] {
  const partly = moved.flatMap(([name]) => {
    const later = namesOf(estimates.filter(({ of, from }) => of === name && from !== undefined));
    return later.length > 0 ? [message("first-period-only", { name, later: listOf(later) })] : [];
  });
  return data && days < data.last ? [...partly, message("short-span", { days, last: data.last })] : partly;
}

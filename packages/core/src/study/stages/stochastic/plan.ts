import { type IndexSpan, range, spansOf, sumOf } from "@wabah/base";
import type { Chance } from "../../../chance/check";
import { MOST_KEPT } from "../../../chance/digest";
import { RT } from "../../../model/model";
import { valuesOf } from "../../../model/values";
import type { MemberStudy } from "../members/stage";
import { chartedVariants, variantCount } from "../scenarios/variants";
import { type BandLayout, bandLayout } from "../uncertainty/bands";
import type { UncertainStudy } from "../uncertainty/draws";

export type OpenStudy = UncertainStudy & MemberStudy;
export type ChanceStudy = OpenStudy & { stochastic: Chance };

/** The first so many runs give the bands. Reading every series at every point costs more than a small run itself. */
export const BANDED_RUNS = 1024;
/** The variants of one chunk, which are set against the baseline run by run. A later block plays the baseline again. */
const BLOCK = 8;
/** Some tenths of a second. */
const EVENTS_PER_CHUNK = 2 ** 25;
/** What a run that leaps costs, in events. */
const LEAPING_EVENTS = 2 ** 15;
/** Past this many the chunks grow and not their number, so that their results take the same room however many runs. */
const MOST_CHUNKS = 256;
/** The values that are kept in all, for outcomes and for bands. */
const ROOM = 2 ** 23;

/** Each block of variants has the same spans of runs, offset by the runs of the blocks before it. */
export function chanceSpans(study: ChanceStudy): IndexSpan[] {
  const { protocol, settings, stochastic } = study;
  const { runs, method } = stochastic;
  const people = sumOf(valuesOf(protocol.model, settings).initial);
  const events = Math.min(2 * people, method === "exact" ? Infinity : LEAPING_EVENTS) + 256;
  const cost = events * (1 + protocol.model.flows.length / 8) * Math.min(BLOCK, variantCount(study));
  const size = Math.max(16, Math.floor(EVENTS_PER_CHUNK / cost));
  const banded = Math.min(runs, BANDED_RUNS);
  return range(Math.ceil(variantCount(study) / BLOCK)).flatMap((block) => [
    ...spansOf(banded, Math.min(size, 256), block * runs),
    ...spansOf(runs - banded, Math.max(size, Math.ceil(runs / MOST_CHUNKS)), block * runs + banded),
  ]);
}

export function chunkOf(
  study: ChanceStudy,
  [from, to]: IndexSpan,
): { variants: number[]; first: number; count: number } {
  const { runs } = study.stochastic;
  const start = BLOCK * Math.floor(from / runs);
  const variants = range(Math.min(BLOCK, variantCount(study) - start)).map((offset) => start + offset);
  return { variants, first: from % runs, count: to - from };
}

/**
 * Rt is an eigenvalue. With more infected compartments than this, its band would cost more than the runs themselves.
 */
const MOST_INFECTED = 6;

export function chanceLayout(study: ChanceStudy): BandLayout {
  const layout = bandLayout(study);
  const isCostly = study.protocol.model.compartments.filter(({ infected }) => infected).length > MOST_INFECTED;
  return { ...layout, series: layout.series.filter(({ name }) => !isCostly || name !== RT || name === study.focus) };
}

/** One value in so many is kept, of each outcome and of each point of a band. */
export function stridesOf(study: ChanceStudy): { outcomes: number; bands: number } {
  const { runs } = study.stochastic;
  const { points, series } = chanceLayout(study);
  const strideFor = (count: number, sets: number, least: number, most: number): number =>
    Math.ceil(count / Math.min(most, Math.max(least, ROOM / sets)));
  return {
    outcomes: strideFor(runs, variantCount(study) * (study.protocol.outcomes.length + 1), 1024, MOST_KEPT),
    bands: strideFor(
      Math.min(runs, BANDED_RUNS),
      chartedVariants(study).length * points.length * series.length,
      256,
      BANDED_RUNS,
    ),
  };
}

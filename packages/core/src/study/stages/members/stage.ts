import {
  byName,
  distinctWarnings,
  listOf,
  message,
  orNull,
  range,
  sumOf,
  unlessItFails,
  type Warning,
} from "@wabah/base";
import * as z from "zod";
import { membersOf } from "../../../language/groups/groups";
import { type Census, censusOf, isTakenLater, totalsByMember } from "../../../model/groups/population";
import { type Formula, namesOf } from "../../../model/model";
import { namedValues } from "../../../model/values";
import type { Protocol } from "../../../simulation/protocol";
import type { Stage } from "../../spine/stage";
import type { Work } from "../../spine/work";
import { solveBesideBaseline } from "../scenarios/baseline";
import { valuesFor } from "../scenarios/result";
import { curveWork } from "../scenarios/solve";
import { chartedVariants, type ScenarioStudy, variantAt } from "../scenarios/variants";
import { type Headcounts, headcountsOf } from "./headcounts";
import { type SplitOutcome, splitOutcomes } from "./split";

/** The outcomes of one member of one group, in one scenario. */
export interface MemberResult {
  group: string;
  member: string;
  /** On the first day. */
  people: number;
  outcomes: Record<string, number | null>;
  /** Those of them that are amounts among all its people, for each 100,000 of them. `null` where most joined it later. */
  per100k: Record<string, number | null>;
}

export interface MemberSummary {
  /** Each group that has outcomes, and the compartments whose people it counts. */
  members?: { group: string; people: string[]; outcomes: string[] }[];
}

export interface MemberStudy extends ScenarioStudy {
  isByMember: boolean;
}

interface Split extends Census, Headcounts {
  group: string;
  outcomes: SplitOutcome[];
  hasRates: boolean;
}

/** A member whose share of the people grows by more than this has mostly people who were not there on the first day. */
const MOST_GROWTH = 2;

const SPLITS = new WeakMap<Protocol, Split[]>();

/** They are kept, since every scenario asks for them. */
function splitsOf(study: ScenarioStudy): Split[] {
  const { protocol } = study;
  const splits =
    SPLITS.get(protocol) ??
    [...protocol.model.groups.members.keys()]
      .map((group) => ({ group, outcomes: splitOutcomes(protocol, group) }))
      .filter(({ outcomes }) => outcomes.length > 0)
      .map((split) => ({ ...split, ...censusOf(protocol.model, split.group) }))
      .filter(({ people }) => people.length > 0)
      .map((split) => ({
        ...split,
        ...headcountsOf(study, split.group, split.people),
        hasRates: !isTakenLater(protocol.model, split.group),
      }));
  SPLITS.set(protocol, splits);
  return splits;
}

function variantsOf(study: MemberStudy): number[] {
  return study.isByMember && splitsOf(study).length > 0 ? chartedVariants(study) : [];
}

const memberWork: Work<MemberStudy, { index: number; members: MemberResult[] }[]> = {
  name: "members",
  solves: () => 0,
  spans: (study) => variantsOf(study).map((index) => [index, index + 1]),
  // A failure is for the scenario's own solve to report.
  compute: ({ study }, [index]) => unlessItFails(() => [{ index, members: solveMembers(study, index) }]) ?? [],
  trial: curveWork.trial,
  effort: (study) => variantsOf(study).length,
};

/** The study's outcomes, and then those of the members. */
export function outcomesWithMembers(study: MemberStudy): Formula[] {
  const { protocol, isByMember } = study;
  const splits = isByMember ? splitsOf(study) : [];
  const own = splits.flatMap(({ outcomes, fullest, closing }) => [
    ...outcomes.flatMap(({ members }) => members),
    ...fullest,
    closing,
  ]);
  return [...protocol.outcomes, ...own];
}

function solveMembers(study: MemberStudy, index: number): MemberResult[] {
  const outcomes = outcomesWithMembers(study);
  const solved = solveBesideBaseline(study, { ...study.protocol, outcomes }, variantAt(study, index));
  return memberResults(study, index, [...solved.outcomes()]);
}

/** `values` are those of `outcomesWithMembers`. */
export function memberResults(study: MemberStudy, index: number, values: readonly number[]): MemberResult[] {
  const { protocol } = study;
  const { model } = protocol;
  const computed = byName(namesOf(outcomesWithMembers(study)), values);
  const opening = openingOf(study, index);
  return splitsOf(study).flatMap(({ group, people: counted, outcomes: own, hasRates, fullest, closing }) => {
    const populations = totalsByMember(model.groups, group, counted, opening);
    const growth = computed[closing.name] / sumOf(populations);
    const dividesPeople = (other: string): boolean =>
      counted.every((name) => model.groups.names.get(name)?.by.includes(other));
    // The children of one region are not the children of all, but a strain's cases arise among everybody.
    const amounts = own.filter(({ isAmount, picked }) => hasRates && isAmount && !picked.some(dividesPeople));
    return membersOf(model.groups, group).map((member, place) => {
      const people = populations[place];
      const perHead =
        computed[fullest[place].name] > MOST_GROWTH * Math.max(1, growth) * people ? Number.NaN : 1e5 / people;
      const valuesOf = (some: readonly SplitOutcome[], scale: number): MemberResult["outcomes"] =>
        byName(
          namesOf(some),
          some.map(({ members }) => orNull(computed[members[place].name] * scale)),
        );
      return { group, member, people, outcomes: valuesOf(own, 1), per100k: valuesOf(amounts, perHead) };
    });
  });
}

function openingOf(study: MemberStudy, index: number): Map<string, number> {
  return namedValues(study.protocol.model, valuesFor(study, variantAt(study, index)).settings);
}

/** A compartment in doubt matters only where it has somebody on the first day, which most counters do not. */
function censusWarning(study: MemberStudy, { group, people, doubtful }: Split): Warning | undefined {
  const { groups } = study.protocol.model;
  const openings = doubtful.length > 0 ? variantsOf(study).map((index) => openingOf(study, index)) : [];
  const filled = doubtful.filter((name) =>
    openings.some((opening) => totalsByMember(groups, group, [name], opening).some((total) => total > 0)),
  );
  return filled.length > 0 ? message("people-unclear", { people: listOf(people), others: listOf(filled) }) : undefined;
}

const keys = {
  members: z
    .boolean()
    .optional()
    .describe("With false, outcomes are not worked out for each member of the model's groups."),
};

/** Each outcome for each member of each group, in the scenarios that have curves. */
export const memberStage: Stage<typeof keys, MemberStudy, MemberSummary, { members?: MemberResult[] }> = {
  name: "members",
  keys,
  check: (_, { members = true }) => ({ isByMember: members }),
  work: [memberWork],
  conclude(study, parts) {
    const solved = new Map(
      parts(memberWork)
        .flat()
        .map(({ index, members }) => [index, { members }]),
    );
    if (solved.size === 0) return { summary: {} };
    const splits = splitsOf(study);
    const members = splits.map(({ group, people, outcomes }) => ({ group, people, outcomes: namesOf(outcomes) }));
    return {
      summary: { members },
      scenarios: range(Math.max(...solved.keys()) + 1).map((index) => solved.get(index) ?? {}),
      warnings: distinctWarnings(splits.flatMap((split) => censusWarning(study, split) ?? [])),
    };
  },
};

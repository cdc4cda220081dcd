import { section, type Warning } from "@wabah/base";
import type * as z from "zod";
import type { SampleReport } from "../batch/report";
import type { SourcedTable } from "../methods/data/request";
import type { EachSummary, FailedPlace, PlaceData } from "./place";
import { type Basis, basisSchema } from "./spine/basis";
import type { Band, StudyDescription } from "./spine/describe";
import type { Stage } from "./spine/stage";
import { STAGES } from "./stages";

/** What all the stages of a list add up to. */
type Joined<Stages> = Stages extends readonly [
  Stage<infer Keys, infer Fields, infer Summary, infer Scenario>,
  ...infer Rest,
]
  ? { keys: Keys; study: Fields; summary: Summary; scenario: Scenario } & Joined<Rest>
  : unknown;
type FromStages<Part extends keyof Joined<typeof STAGES>> = Joined<typeof STAGES>[Part];

/** The stages as the spine sees them. It hands each the whole study, which has more than the `Basis` that it knows of. */
export const stages: readonly Stage<z.ZodRawShape, Basis, object, unknown>[] = STAGES as never;

const stageKeys: FromStages<"keys"> = Object.assign({}, ...stages.map(({ keys }) => keys));

export const studySchema: z.ZodObject<typeof basisSchema.shape & FromStages<"keys">, z.core.$strict> = section({
  ...basisSchema.shape,
  ...stageKeys,
}).meta({ title: "Wabah study" });

/** A study as it is written in a file. */
export type StudySpec = z.input<typeof studySchema>;

/** A checked study, with the fields of every stage. Each scenario can be solved as it stands. */
export interface Study extends FromStages<"study"> {
  /** With this, the other fields are those of the first sound place. */
  each?: { column: string; places: readonly PlaceData[]; check: CheckPlace };
}

/** The study of one place. */
export type CheckPlace = (tables: readonly SourcedTable[]) => Study;

export interface StudySummary extends StudyDescription, FromStages<"summary"> {
  /** By kind of work. */
  samples: Record<string, SampleReport>;
  each?: EachSummary;
  warnings: Warning[];
}

export interface ScenarioResult extends FromStages<"scenario"> {}

/** A result without its curves. */
export interface StudyFindings {
  summary: StudySummary;
  scenarios: ScenarioResult[];
}

export interface StudyResult extends StudyFindings {
  time: Float64Array;
  /** By scenario and then by series, in the order of `scenarios` and `summary.series`. */
  curves: Float64Array[][];
  bands: Band[];
  /** With `each`, the results are here, and there are no scenarios or curves above. */
  places?: PlaceResult[];
}

export type PlaceResult = ({ name: string; error?: undefined } & FindingsJson & StudyResult) | FailedPlace;

const BEFORE_SCENARIOS = [
  "days",
  "start",
  "data",
  "fit",
  "forecast",
  "refit",
  "correlate",
  "stochastic",
  "each",
] as const;
const AFTER_SCENARIOS = ["sweep", "targets", "optima", "sensitivity", "samples", "warnings"] as const;

/** The keys of a result in the JSON of a run, and of each of its places. */
export interface FindingsJson
  extends Pick<StudySummary, (typeof BEFORE_SCENARIOS)[number] | (typeof AFTER_SCENARIOS)[number]> {
  scenarios: ScenarioResult[];
}

export function findingsJson({ summary, scenarios }: StudyFindings): FindingsJson {
  const picked = <Key extends keyof StudySummary>(keys: readonly Key[]): Pick<StudySummary, Key> =>
    Object.fromEntries(keys.map((key) => [key, summary[key]])) as Pick<StudySummary, Key>;
  return { ...picked(BEFORE_SCENARIOS), scenarios, ...picked(AFTER_SCENARIOS) };
}

import type { Failure, Warning } from "@wabah/base";
import type { ScenarioResult } from "@wabah/core";
import { type FailedPlace, type FindingsJson, findingsJson } from "@wabah/core/workbench";
import type { Archive } from "./open";
import { type PlaceRun, placesOf } from "./places";
import { hasResult, type Run, type RunEntry } from "./runs";

/** A run as the command line and the API list it. */
export interface RunEntryJson extends Pick<RunEntry, "schedule" | "skipped" | "unchanged" | "starred" | "note"> {
  id: number;
  study: string;
  title: string | null;
  model: string;
  status: RunEntry["status"];
  progress: number;
  headline: string | null;
  scheduledFor: string | null;
  createdAt: string;
  finishedAt: string | null;
}

export interface RunJson extends RunEntryJson, Partial<FindingsJson> {
  seed: number;
  engine: string | null;
  rerunOf: number | null;
  /** The SHA-256 of each pinned text. */
  inputs: { study: string; model: string; data?: string };
  error: Failure | null;
  /** Present where it stands for one place of the run. */
  place?: string;
  scenarios: ScenarioResult[];
  warnings: Warning[];
}

export function runEntryJson({ id, study, title, model, status, progress, headline, ...run }: RunEntry): RunEntryJson {
  return {
    id,
    study,
    title,
    model,
    status,
    progress,
    headline,
    schedule: run.schedule,
    skipped: run.skipped,
    unchanged: run.unchanged,
    starred: run.starred,
    note: run.note,
    scheduledFor: run.scheduledFor?.toISOString() ?? null,
    createdAt: run.createdAt.toISOString(),
    finishedAt: run.finishedAt?.toISOString() ?? null,
  };
}

export function runJson(run: Run): RunJson {
  const { seed, engine, rerunOf, error, findings } = run;
  return {
    ...runEntryJson(run),
    seed,
    engine,
    rerunOf,
    inputs: { study: run.studyDocument, model: run.modelDocument, data: run.dataDocument ?? undefined },
    error,
    place: run.place,
    ...(findings ? findingsJson(findings) : { scenarios: [], warnings: run.warnings ?? [] }),
  };
}

export type PlaceJson = ({ name: string } & FindingsJson) | FailedPlace;

export function placeJson({ place: name, findings, error }: PlaceRun): PlaceJson {
  return findings ? { name, ...findingsJson(findings) } : { name, error: error as Failure };
}

/** With the result of every place, if it has `each`. */
export function runJsonWithPlaces(archive: Archive, run: Run): RunJson & { places?: PlaceJson[] } {
  const hasPlaces = hasResult(run) && run.findings.summary.each;
  return { ...runJson(run), places: hasPlaces ? Array.from(placesOf(archive, run), placeJson) : undefined };
}

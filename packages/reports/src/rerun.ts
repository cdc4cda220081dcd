import { isDeepStrictEqual } from "node:util";
import { entry, message, type Warning } from "@wabah/base";
import {
  type Archive,
  type FinishedRun,
  findPlace,
  findRun,
  hasResult,
  placesOf,
  type Run,
  readBands,
  readCurves,
} from "@wabah/store";

/** The keys of a summary that say what was asked or what went wrong, and not what was found. */
const DESCRIPTIONS = ["model", "series", "outcomes", "samples", "warnings", "each"];

/** Whether every number of the original's result is the repeat's too, to the last bit. Its words may have changed. */
export function repeatsNumbers(archive: Archive, original: FinishedRun, repeat: FinishedRun): boolean {
  const { summary, scenarios } = original.findings;
  const found = Object.entries(summary).filter(([key]) => !DESCRIPTIONS.includes(key));
  const isSame = (read: typeof readCurves | typeof readBands, name: string): boolean =>
    isDeepStrictEqual(read(archive, original.result, name), read(archive, repeat.result, name));
  return (
    hasNumbersOf(scenarios, repeat.findings.scenarios) &&
    hasNumbersOf(Object.fromEntries(found), repeat.findings.summary) &&
    summary.series.every(({ name }) => isSame(readCurves, name) && isSame(readBands, name)) &&
    repeatsPlaces(archive, original, repeat)
  );
}

function repeatsPlaces(archive: Archive, original: FinishedRun, repeat: FinishedRun): boolean {
  for (const was of placesOf(archive, original)) {
    const is = findPlace(archive, repeat, was.place);
    if (hasResult(was) ? !hasResult(is) || !repeatsNumbers(archive, was, is) : hasResult(is)) return false;
  }
  return true;
}

/** A later engine may add keys. */
function hasNumbersOf(was: unknown, is: unknown): boolean {
  if (typeof was === "number" || typeof is === "number") return was === is;
  if (typeof was !== "object" || was === null) return true;
  return Object.entries(was).every(([key, value]) => hasNumbersOf(value, entry(Object(is), key)));
}

/** For a rerun whose numbers differ from those that an earlier engine gave. */
export function correctionsOf(archive: Archive, run: Run): Warning[] {
  const original = run.rerunOf === null ? undefined : findRun(archive, `${run.rerunOf}`);
  // The original is a whole run, which one place cannot be set against.
  if (!hasResult(run) || !hasResult(original) || run.place !== undefined) return [];
  const isLater = run.engine.localeCompare(original.engine, "en", { numeric: true }) > 0;
  if (!isLater || repeatsNumbers(archive, original, run)) return [];
  return [message("engine-corrected", { id: original.id, was: original.engine, is: run.engine })];
}

import { message, phrase, type Warning } from "@wabah/base";
import type { SampleReport } from "../batch/report";

/** By chance it is no fault that an outcome has no value in some runs, as the day of a threshold that they never reach. */
export function chanceWarnings({ solves, failed, missing, warnings }: SampleReport): Warning[] {
  const absent = Object.entries(missing).map(([name, count]) =>
    phrase("chance/absent", { name, share: count / (solves - failed) }),
  );
  return [...warnings, ...(absent.length > 0 ? [message("null-samples/runs", { absent })] : [])];
}

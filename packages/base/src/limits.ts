import { complaint, InputError } from "./messages/errors";
import { phrase } from "./messages/phrase";

export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  /** Values in a file once its YAML aliases are written out. */
  fileValues: 2_000_000,
  /** A table or an SBML file, also once it is unzipped. */
  dataBytes: 200 * 1024 * 1024,
  /** Once the groups are written out. */
  compartments: 10_000,
  nesting: 200,
  outputPoints: 1_000_000,
  scenarios: 100_000,
  /** The values of the column that `each` names. Their results have to fit in memory together. */
  places: 5000,
  solves: 100_000_000,
  /** Points of all the curves that one run keeps, which have to fit in memory together. */
  storedPoints: 100_000_000,
  /** The parameters, initial values and outcomes of all its scenarios, which have to as well. */
  scenarioValues: 100_000_000,
  /** What its stages find is stored as one text, and neither Node nor SQLite takes one of 512 MB. */
  summaryBytes: 450 * 1024 * 1024,
} as const;

export function refuseLargeData(bytes: number, file?: string, subject = phrase("subject/file")): void {
  if (bytes <= LIMITS.dataBytes) return;
  throw new InputError({ ...complaint("limit/data", { subject, megabytes: LIMITS.dataBytes / 2 ** 20 }), file });
}

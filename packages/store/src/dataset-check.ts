import { failureOf, message, refusal, type Warning } from "@wabah/base";
import { BUNDLED_DATASETS } from "@wabah/core";
import {
  openTableFile,
  readTable,
  type TableFile,
  type TableJson,
  tableJson,
  type Use,
  wantsChoice,
  withoutCases,
} from "@wabah/tables";
import { partsOf, type Reach, reachOf } from "./reach";
import type { datasets } from "./schema";

/** How many rows a table has, and the times of its ends. All are `null` until options settle how the file is read. */
export interface Extent {
  rows: number | null;
  first: string | null;
  last: string | null;
}

export interface DatasetAddition extends Partial<Pick<typeof datasets.$inferSelect, "path" | "url" | "reading">> {
  name: string;
  file: { name: string; content: Uint8Array };
  /** How a stored study reads it, where the dataset is that study's copy and has no options of its own. */
  uses?: readonly Use[];
}

/** A file that has been found readable, and may be stored. */
export interface CheckedDataset extends DatasetAddition, Extent {
  reach: Reach | null;
  warnings: Warning[];
}

/** Of a table of many places, some are read to see how recent it is. Each takes a pass, so a large file gets none. */
const SAMPLED = { bytes: 2 ** 25, most: 3 };

/**
 * Throws for a file that no option could make readable. One that wants a choice, such as a table of many provinces, is
 * kept, as each study can make its own. It needs no archive, so that a refusal creates none. Of a list of cases, the
 * file that it returns has only the counts.
 */
export async function checkDataset(given: DatasetAddition, mustRead = false): Promise<CheckedDataset> {
  const { name, reading = {}, uses = [{ reading }] } = given;
  if (!/^\S(\P{Cc}{0,498}\S)?$/u.test(name) || /@\d+$|^\.\.?$/.test(name) || BUNDLED_DATASETS.includes(name)) {
    throw refusal("bad-name/dataset", { name });
  }
  const whole = await openTableFile(given.file);
  const kept = withoutCases(whole, uses);
  const addition = kept ? { ...given, file: { ...given.file, content: Buffer.from(kept.text) } } : given;
  const opened = kept ? await openTableFile(addition.file) : whole;
  const dropped = kept?.warnings ?? [];
  try {
    const table = readTable(opened, kept ? uses[0].reading : reading);
    const json = tableJson(table);
    return { ...addition, ...extentOf(json), reach: reachOf(table), warnings: [...dropped, ...json.warnings] };
  } catch (error) {
    if (mustRead || !wantsChoice(error) || error.problems.some(({ code }) => /^(unknown|no-rows)/.test(code)))
      throw error;
    const warnings = [...dropped, message("needs-option", { problem: failureOf(error) })];
    return { ...addition, rows: null, first: null, last: null, reach: sampledReach(opened, addition), warnings };
  }
}

function sampledReach(opened: TableFile, { file, reading = {} }: DatasetAddition): Reach | null {
  const most = Math.min(SAMPLED.most, Math.floor(SAMPLED.bytes / file.content.length));
  const reaches = most === 0 ? [] : Array.from(partsOf(opened, reading, most), ({ table }) => reachOf(table));
  return reaches.sort((a, b) => b.newest - a.newest)[0] ?? null;
}

export function extentOf({ dates, days = [] }: TableJson): Extent {
  const labels = [...dates, ...days.map(String)];
  return { rows: labels.length, first: labels[0], last: labels[labels.length - 1] };
}

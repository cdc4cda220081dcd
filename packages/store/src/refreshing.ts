import { gunzipSync, gzipSync } from "node:zlib";
import { complaint, InputError, message, type Phrase, phrase, refusal, type Warning } from "@wabah/base";
import { openTableFile, type Reading, readTable, type Table, type TableFile } from "@wabah/tables";
import { eq } from "drizzle-orm";
import type { CheckedDataset } from "./dataset-check";
import { type Added, addDataset, namedTable, requireDataset, versionsOf } from "./datasets";
import { hashOf } from "./documents";
import { type Archive, write } from "./open";
import { hasFallen, lossBetween, partsOf, WIPED_ROWS } from "./reach";
import { heldFiles } from "./schema";

/** Each place in a table of many takes a pass over both files, so of a large one only some are compared. */
const COMPARED = { bytes: 2 ** 26, least: 3, addends: 100 };

/** For a file that leaves its year or its order of dates to the studies. Any reading shows where two files end. */
const STAND_INS: readonly Reading[] = [
  {},
  { dateFormat: "dmy" },
  ...[2024, 2023, 2022, 2021].map((year) => ({ year })),
];

/**
 * Adds what a dataset's source now gives, unless it has lost data. Then the last good version stays the newest, and
 * the file is held until someone accepts it or the source recovers.
 */
export async function addRefreshed(archive: Archive, checked: CheckedDataset): Promise<Added> {
  const loss = await lossIn(archive, checked);
  if (!loss) return addDataset(archive, checked, { isVouchedFor: false });
  const { name, file, rows, first, last, reach } = checked;
  const set = {
    facts: { file: file.name, rows, first, last, reach },
    loss,
    heldAt: new Date(),
    content: gzipSync(file.content, { level: 1 }),
  };
  archive
    .insert(heldFiles)
    .values({ dataset: name, ...set })
    .onConflictDoUpdate({ target: heldFiles.dataset, set })
    .run();
  const [{ version }] = versionsOf(archive, name);
  throw new InputError(complaint("lost-rows/dataset", { loss, version, name: asArgument(name) }));
}

/** Makes the held file the dataset's next version. */
export function acceptHeld(archive: Archive, name: string): Added {
  return write(archive, () => {
    const dataset = requireDataset(archive, name);
    const held = archive.select().from(heldFiles).where(eq(heldFiles.dataset, name)).get();
    if (!held) throw refusal("nothing-held", { name });
    const file = { name: held.facts.file, content: gunzipSync(held.content) };
    return addDataset(archive, { ...dataset, ...held.facts, file, warnings: [] });
  });
}

/** For a file that someone stores by hand. It is taken whatever it has lost, so this is asked before it is added. */
export async function lossWarnings(archive: Archive, checked: CheckedDataset): Promise<Warning[]> {
  const loss = await lossIn(archive, checked);
  return loss ? [message("lost-rows/taken", { name: checked.name, loss })] : [];
}

/** What a file lacks of the newest version of its dataset, when both are read with the file's options. */
async function lossIn(archive: Archive, { name, file, reading = {} }: CheckedDataset): Promise<Phrase | undefined> {
  const hash = hashOf(file.content);
  const versions = versionsOf(archive, name);
  if (versions.length === 0 || versions[0].hash === hash) return undefined;

  // A version that can no longer be opened must not bar the way to a good one.
  const before = await namedTable(archive, name).catch(() => undefined);
  if (!before) return undefined;
  const after = await openTableFile(file);
  const most = Math.max(COMPARED.least, Math.floor(COMPARED.bytes / file.content.length));
  const reads = (one: Reading): boolean => !partsOf(before.file, { ...one, ...reading }, 1).next().done;
  const standIn = (versions[0].rows === null && STAND_INS.find(reads)) || {};
  const assumed = Object.entries(standIn).map((option) => option.join(": "));
  for (const { reading: settled, choices, table } of partsOf(before.file, { ...standIn, ...reading }, most, assumed)) {
    const now = readable(after, settled);
    let loss = now ? lossBetween(table, now) : phrase("loss/everything");
    if (!loss && now && settled.sum && hasFallen(table, now)) loss = lostAddend(before.file, after, settled, most);
    if (loss) return choices.length > 0 ? phrase("loss/within", { choices, loss }) : loss;
  }

  // Going forward again after a step back that was accepted is no step back.
  const [seen, current] = [hash, versions[0].hash].map((wanted) => versions.findLast((one) => one.hash === wanted));
  return seen && current && seen.version < current.version
    ? phrase("loss/rolled-back", { version: seen.version })
    : undefined;
}

/** A sum hides a place whose rows are all gone, and would pass for a revision. */
function lostAddend(before: TableFile, after: TableFile, reading: Reading, most: number): Phrase | undefined {
  const apart = { ...reading, sum: undefined, period: undefined };
  for (const { reading: one, choices, table } of partsOf(before, apart, Math.min(most, COMPARED.addends))) {
    if (table.days.length >= WIPED_ROWS && !readable(after, { ...reading, where: one.where }))
      return phrase("loss/addend", { choices });
  }
  return undefined;
}

function readable(file: TableFile, reading: Reading): Table | undefined {
  try {
    return readTable(file, reading);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The name of a study's copy of a URL has that URL in it, whose query may be a key. */
function asArgument(name: string): string {
  return /^[\w.-]+$/.test(name) ? name : `"${name.replace(/(:\/\/[^?]*\?).*/, "$1…")}"`;
}

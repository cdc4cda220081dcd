import { runStudy } from "../packages/core/src";
import { bundledModels } from "../packages/core/src/api/bundled";
import { bundledFile, type PinnedStudy, pinWithTables, readDocument } from "../packages/core/src/workbench";
import { headlinesOf } from "../packages/reports/src";
import {
  type Archive,
  type Claim,
  claimRun,
  closeArchive,
  completeRun,
  enqueue,
  markRun,
  openArchive,
} from "../packages/store/src";
import { STAGED } from "./cases";
import { scratchFile } from "./measure";

export const STORED_RUNS = 100_000;
/** The newest runs, whose pages are timed. The others are copies with no curves, only so that the file is quick to write. */
export const FULL_RUNS = 200;
/** The run with 20 scenarios of 10,000 points. */
export const DENSE_RUN = 1;
/** Only the oldest run has it, so a search for it reads every other. */
export const RARE_WORD = "referee";

/** An archive of the seven vaccination scenarios, stored again and again as a worker stores them. */
export function filledArchive(): string {
  const file = scratchFile("full.db");
  const archive = openArchive(file);
  const store = (count: number, text: string): void => {
    const pinned: PinnedStudy = pinWithTables(readDocument({ name: "study", content: text }), bundledModels, []);
    const result = runStudy(pinned.study);
    const headlines = headlinesOf(result);
    archive.$client.transaction(() => {
      for (let index = 0; index < count; index++)
        completeRun(archive, claimRun(archive, enqueue(archive, pinned)) as Claim, result, headlines);
    })();
  };
  const scenarios = Array.from({ length: 20 }, (_, i) => ({ name: `rate ${i}`, set: { gamma1: 0.0005 * (i + 1) } }));
  const rates = `${bundledFile("study", "vaccination-rates")?.content}`;
  store(1, JSON.stringify({ name: "dense", model: STAGED.model.name, days: 500, step: 0.05, scenarios }));
  store(1, `${rates}\nstep: 100\n`);
  copyRun(archive, 2, STORED_RUNS - FULL_RUNS);
  store(FULL_RUNS, rates);
  markRun(archive, DENSE_RUN, { note: `For the ${RARE_WORD}` });
  closeArchive(archive);
  return file;
}

/** Copies a run and its result, which have the same id, to every id after it up to `last`. */
function copyRun({ $client: client }: Archive, id: number, last: number): void {
  const ids = `WITH RECURSIVE ids(copy) AS (SELECT ${id + 1} UNION ALL SELECT copy + 1 FROM ids WHERE copy < ${last})`;
  for (const table of ["results", "scenarios", "outcomes", "runs"]) {
    const columns = client.prepare(`SELECT name FROM pragma_table_info('${table}')`).pluck().all() as string[];
    const values = columns.map((name) => (name === "id" || name === "result" ? "copy" : name));
    const key = columns.includes("result") ? "result" : "id";
    client.exec(
      `${ids} INSERT INTO ${table} SELECT ${values.join()} FROM ids CROSS JOIN ${table} WHERE ${key} = ${id}`,
    );
  }
}

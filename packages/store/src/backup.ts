import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import type Database from "better-sqlite3";
import { storageFault } from "./faults";

/** Copies one snapshot of the archive while others go on writing. The copy appears whole or not at all. */
export function copyArchive(client: Database.Database, target: string): void {
  const partial = `${target}.${process.pid}.partial`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    try {
      client.prepare("VACUUM INTO ?").run(partial);
      const file = openSync(partial, "r+");
      fsyncSync(file);
      closeSync(file);
      renameSync(partial, target);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch (error) {
    throw storageFault(error, target) ?? error;
  }
}

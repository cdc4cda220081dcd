import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Archive, closeArchive, openArchive } from "@wabah/store";
import envPaths from "env-paths";
import { type Format, print, type View } from "./terminal/output";

/** What every command shares: the archive and the way to print. */
export interface Context {
  archiveFile(): string;
  /** Creates the archive if there is none. */
  archive(): Archive;
  /** For commands that only look something up, and so create nothing. */
  existingArchive(): Archive | undefined;
  format(): Format | undefined;
  print(view: View): void;
  close(): void;
}

export function createContext(options: () => { db?: string; format?: Format }): Context {
  let opened: Archive | undefined;
  const archiveFile = (): string =>
    resolve(options().db || process.env.WABAH_DB || join(envPaths("wabah", { suffix: "" }).data, "wabah.db"));
  const archive = (): Archive => {
    opened ??= openArchive(archiveFile());
    return opened;
  };
  return {
    archiveFile,
    archive,
    existingArchive: () => (existsSync(archiveFile()) ? archive() : undefined),
    format: () => options().format,
    print: (view) => print(view, options().format ?? "table"),
    close: () => opened && closeArchive(opened),
  };
}

import { join } from "node:path";

/** A folder with third-party tables in `data` and SBML files in `sbml`, which may not be copied into the repository. */
const CORPUS = process.env.WABAH_CORPUS;

export const noCorpus = !CORPUS;

export const inCorpus = (...parts: string[]): string => join(CORPUS ?? "", ...parts);

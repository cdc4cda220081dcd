/// <reference path="./raw.d.ts" />
import archive from "./0000_archive.sql?raw";
import data from "./0001_data.sql?raw";
import sources from "./0002_sources.sql?raw";
import pieces from "./0003_pieces.sql?raw";
import places from "./0004_places.sql?raw";
import words from "./0005_words.sql?raw";

/** In the order of drizzle-kit's journal. An archive's `user_version` counts those that it has had. */
export const MIGRATIONS: readonly string[] = [archive, data, sources, pieces, places, words];

import type { Failure, Language, Phrase, Warning } from "@wabah/base";
import type { ScenarioResult, StudySummary } from "@wabah/core";
import type { Reading } from "@wabah/tables";
import { sql } from "drizzle-orm";
import { blob, index, integer, primaryKey, real, type SQLiteColumn, sqliteTable, text } from "drizzle-orm/sqlite-core";
import type { Reach } from "./reach";

export const RUN_STATUSES = ["queued", "running", "succeeded", "failed", "cancelled"] as const;

const flag = () => integer({ mode: "boolean" }).notNull().default(false);

/** The text of models, studies and pinned data, by its SHA-256. A row never changes. */
export const documents = sqliteTable("documents", {
  hash: text().primaryKey(),
  content: text().notNull(),
});

/** Models and studies that the user added by name. */
export const catalogue = sqliteTable(
  "catalogue",
  {
    kind: text({ enum: ["model", "study"] }).notNull(),
    name: text().notNull(),
    title: text(),
    document: text()
      .notNull()
      .references(() => documents.hash),
    /** For a study that names its model by a path, the copy that was taken with it. */
    modelDocument: text().references(() => documents.hash),
    /** The file that it was added from. */
    path: text(),
    addedAt: integer({ mode: "timestamp_ms" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.kind, table.name] })],
);

export const results = sqliteTable("results", {
  id: integer().primaryKey({ autoIncrement: true }),
  /** The SHA-256 of all its rows. */
  hash: text().notNull(),
  headline: text().notNull(),
  summary: text({ mode: "json" }).$type<StudySummary>().notNull(),
  time: blob({ mode: "buffer" }).notNull(),
  /** The headline in other languages, so that a list of runs need not read their outcomes. */
  translations: text({ mode: "json" }).$type<Partial<Record<Language, string>>>(),
});

/** All that a run's numbers depend on, as one text with its data after a space. drizzle-kit would cut it at a comma. */
export const RUN_INPUTS =
  "study_document || model_document || engine || ' ' || CASE WHEN data_document IS NULL THEN '' ELSE data_document END";

/** The archive's index, and the queue. */
export const runs = sqliteTable(
  "runs",
  {
    // An id is never reused, so a link to a deleted run cannot show another one.
    id: integer().primaryKey({ autoIncrement: true }),
    study: text().notNull(),
    title: text(),
    model: text().notNull(),
    status: text({ enum: RUN_STATUSES }).notNull(),
    studyDocument: text()
      .notNull()
      .references(() => documents.hash),
    modelDocument: text()
      .notNull()
      .references(() => documents.hash),
    dataDocument: text().references(() => documents.hash),
    seed: integer().notNull(),
    /** The engine that computed it. */
    engine: text(),
    rerunOf: integer(),
    /** Kept after the schedule is removed. */
    schedule: integer(),
    /** The earlier slots for which this run stands in. */
    skipped: integer().notNull().default(0),
    /** Its inputs were those of the schedule's last result, which it shares. */
    unchanged: flag(),
    starred: flag(),
    note: text(),
    /** Whether its failure has gone to a webhook. */
    reported: flag(),
    /** How often a worker has taken it up. */
    turns: integer().notNull().default(0),
    scheduledFor: integer({ mode: "timestamp_ms" }),
    createdAt: integer({ mode: "timestamp_ms" }).notNull(),
    startedAt: integer({ mode: "timestamp_ms" }),
    finishedAt: integer({ mode: "timestamp_ms" }),
    /** From 0 to 1. */
    progress: real().notNull().default(0),
    /** Only the holder of the lease may write to a running run, and others may take it over once it lapses. */
    lease: text(),
    leaseEndsAt: integer({ mode: "timestamp_ms" }),
    /** Workers that have died on it since it last made progress. */
    lapses: integer().notNull().default(0),
    error: text({ mode: "json" }).$type<Failure>(),
    result: integer().references(() => results.id),
    /** Those that hold for this run and not for its result, which others may share: that its data was stale. */
    warnings: text({ mode: "json" }).$type<Warning[]>(),
  },
  (table) => {
    const filtered = [table.status, table.study, table.model, table.schedule, table.starred, table.createdAt];
    /** In a list's order, and with all that a list is filtered by, so that choosing a page reads none of the wide rows. */
    const listedBy = (name: string, column: SQLiteColumn) =>
      index(name).on(column, sql`id DESC`, ...filtered.filter((other) => other !== column));
    return [
      index("runs_by_id").on(table.id, ...filtered),
      listedBy("runs_by_status", table.status),
      listedBy("runs_by_study", table.study),
      listedBy("runs_by_model", table.model),
      listedBy("runs_by_schedule", table.schedule),
      index("runs_by_result").on(table.result),
      // Runs that repeat one another lie side by side.
      index("runs_by_inputs").on(table.model, sql.raw(RUN_INPUTS)).where(sql`result IS NOT NULL`),
    ];
  },
);

/** What a search reads, a slim row for each run. Triggers write it and `nameLists`: see migrations/0005_words.sql. */
export const runWords = sqliteTable(
  "run_words",
  {
    run: integer().primaryKey(),
    nameList: integer(),
    title: text(),
    /** Whether its words have the character 0 in them, at which LIKE stops reading. */
    hasNul: integer({ mode: "boolean" }),
    /** Its id, study, title, model, note and headlines. */
    words: text(),
  },
  (table) => [index("run_words_by_name_list").on(table.nameList)],
);

/** The names of a result's scenarios as a JSON array, once for all runs that have the same. A sweep may have 100,000. */
export const nameLists = sqliteTable("name_lists", {
  id: integer().primaryKey(),
  names: text().notNull().unique(),
});

const ofResult = () =>
  integer()
    .notNull()
    .references(() => results.id, { onDelete: "cascade" });

export const scenarios = sqliteTable(
  "scenarios",
  {
    result: ofResult(),
    position: integer().notNull(),
    name: text().notNull(),
    details: text({ mode: "json" }).$type<Omit<ScenarioResult, "name" | "outcomes">>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.result, table.position] }),
    // A list of names is made without reading the details.
    index("scenarios_by_name").on(table.result, table.name),
  ],
);

export const outcomes = sqliteTable(
  "outcomes",
  { result: ofResult(), scenario: integer().notNull(), name: text().notNull(), value: real() },
  (table) => [primaryKey({ columns: [table.result, table.scenario, table.name] })],
);

/** Each curve is little-endian doubles, one for each of its result's times. */
export const curves = sqliteTable(
  "curves",
  {
    result: ofResult(),
    series: text().notNull(),
    scenario: integer().notNull(),
    points: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.result, table.series, table.scenario] })],
);

/** The spread of a curve under uncertainty: one quantile after another, each with a value for each time. */
export const bands = sqliteTable(
  "bands",
  {
    result: ofResult(),
    series: text().notNull(),
    scenario: integer().notNull(),
    times: blob({ mode: "buffer" }).notNull(),
    quantiles: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.result, table.series, table.scenario] })],
);

/** With `each`, every place that did not fail has a result of its own, which belongs to the run's. */
export const places = sqliteTable(
  "places",
  { result: ofResult(), position: integer().notNull(), own: ofResult() },
  (table) => [primaryKey({ columns: [table.result, table.position] }), index("places_by_own").on(table.own)],
);

/** The finished chunks of an unfinished run, in V8's serialisation. Only the engine that wrote them reads them. */
export const chunks = sqliteTable(
  "chunks",
  {
    run: integer()
      .notNull()
      .references(() => runs.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    /** A chunk with many curves is longer than any value that SQLite will take, and is cut into pieces. */
    piece: integer().notNull().default(0),
    result: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.run, table.position, table.piece] })],
);

export const schedules = sqliteTable("schedules", {
  id: integer().primaryKey({ autoIncrement: true }),
  study: text().notNull(),
  /** The file to follow. Without one, it follows the bundled or stored study of that name. */
  path: text(),
  cron: text().notNull(),
  timezone: text().notNull(),
  keep: integer(),
  paused: flag(),
  /** Someone asked for a run now. */
  requested: flag(),
  /** That run is to take its data even if rows have been lost. */
  accepting: flag(),
  /** The first slot that has not been taken. */
  nextDue: integer({ mode: "timestamp_ms" }).notNull(),
});

export const workers = sqliteTable("workers", {
  id: text().primaryKey(),
  seenAt: integer({ mode: "timestamp_ms" }).notNull(),
});

export const datasets = sqliteTable("datasets", {
  name: text().primaryKey(),
  /** Where it is read again before a scheduled run. An upload has neither. */
  path: text(),
  url: text(),
  reading: text({ mode: "json" }).$type<Reading>().notNull(),
  /** That of the newest version. */
  reach: text({ mode: "json" }).$type<Reach>(),
  /** When a person last added or accepted a version. No loss before then is a fault. */
  vouchedAt: integer({ mode: "timestamp_ms" }),
});

export const datasetVersions = sqliteTable(
  "dataset_versions",
  {
    dataset: text()
      .notNull()
      .references(() => datasets.name, { onDelete: "cascade" }),
    version: integer().notNull(),
    file: text().notNull(),
    /** The size and the SHA-256 of the file as it came. */
    bytes: integer().notNull(),
    hash: text().notNull(),
    rows: integer(),
    first: text(),
    last: text(),
    addedAt: integer({ mode: "timestamp_ms" }).notNull(),
    /** The file, gzipped. It comes last, so that listing the versions reads none of it. */
    content: blob({ mode: "buffer" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.dataset, table.version] })],
);

/** What a dataset's source last gave, if that had lost data. It becomes a version only if someone accepts it. */
export const heldFiles = sqliteTable("held_files", {
  dataset: text()
    .primaryKey()
    .references(() => datasets.name, { onDelete: "cascade" }),
  facts: text({ mode: "json" })
    .$type<Pick<typeof datasetVersions.$inferSelect, "file" | "rows" | "first" | "last"> & { reach: Reach | null }>()
    .notNull(),
  loss: text({ mode: "json" }).$type<Phrase>().notNull(),
  heldAt: integer({ mode: "timestamp_ms" }).notNull(),
  content: blob({ mode: "buffer" }).notNull(),
});

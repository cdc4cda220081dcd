import { complaint, InputError } from "@wabah/base";
import type { Connection } from "./driver";

/** "WABH", which marks the file as ours. */
const APPLICATION_ID = 0x57414248;

/** How many of the migrations the archive has had. A file that is not ours to change is refused. */
export function versionOf(client: Connection, file: string, migrations: readonly string[]): number {
  const version = client.pragma("user_version", { simple: true }) as number;
  const isOurs = client.pragma("application_id", { simple: true }) === APPLICATION_ID;
  if (!isOurs && (version !== 0 || client.prepare("SELECT 1 FROM sqlite_schema").get()))
    throw new InputError({ ...complaint("database/foreign"), file });
  if (version > migrations.length) throw new InputError({ ...complaint("database/newer"), file });
  return version;
}

/**
 * To rebuild a table, a migration drops it, and with foreign keys on that deletes the rows which refer to it. Within a
 * transaction SQLite ignores the migration's own request to turn them off, so they are off around it and checked by hand.
 */
export function migrate(client: Connection, file: string, migrations: readonly string[], backUp?: Backup): void {
  client.pragma("foreign_keys = OFF");
  try {
    client.transaction(applyMigrations).immediate(client, file, migrations, backUp);
  } finally {
    client.pragma("foreign_keys = ON");
  }
}

type Backup = (version: number) => void;

/** The version is read again under the write lock, so two processes that start together back up and migrate once. */
function applyMigrations(client: Connection, file: string, migrations: readonly string[], backUp?: Backup): void {
  const version = versionOf(client, file, migrations);
  if (version === migrations.length) return;
  if (version > 0) backUp?.(version);
  const lastIds = version > 0 ? lastIdsOf(client) : [];
  // Damage that was there before is for `db check` to report, and must not lock the user out.
  const damage = danglingRows(client);
  for (const sql of migrations.slice(version)) keepingTriggers(client, sql);
  if (danglingRows(client) > damage) throw new InputError({ ...complaint("database/migration"), file });
  for (const lastId of lastIds) restoreLastId(client, lastId);
  client.pragma(`application_id = ${APPLICATION_ID}`);
  client.pragma(`user_version = ${migrations.length}`);
}

/**
 * A table's triggers are dropped with it, and drizzle-kit knows nothing of them. So each comes back, unless the
 * migration names it.
 */
function keepingTriggers(client: Connection, migration: string): void {
  const triggers = client.prepare<[], [string, string]>("SELECT name, sql FROM sqlite_schema WHERE type = 'trigger'");
  const before = triggers.raw().all();
  // Otherwise a rebuilt table cannot take its old name while another's trigger reads it.
  client.pragma("legacy_alter_table = ON");
  client.exec(migration);
  client.pragma("legacy_alter_table = OFF");
  const after = new Map(triggers.raw().all());
  for (const [name, sql] of before) if (!after.has(name) && !migration.includes(name)) client.exec(sql);
}

function danglingRows(client: Connection): number {
  return client.prepare("SELECT count(*) FROM pragma_foreign_key_check").pluck().get() as number;
}

interface LastId {
  name: string;
  seq: number;
}

function lastIdsOf(client: Connection): LastId[] {
  return client.prepare("SELECT name, seq FROM sqlite_sequence").all() as LastId[];
}

/** A rebuilt table would count on from its highest remaining row, and so give out the ids of deleted rows again. */
function restoreLastId(client: Connection, lastId: LastId): void {
  client.prepare("DELETE FROM sqlite_sequence WHERE name = :name AND seq < :seq").run(lastId);
  client
    .prepare(
      "INSERT INTO sqlite_sequence SELECT name, :seq FROM sqlite_schema WHERE name = :name AND name NOT IN (SELECT name FROM sqlite_sequence)",
    )
    .run(lastId);
}

import { type Archive, openArchive } from "@wabah/store";

// Next bundles each route apart, so only a global gives them one connection.
const shared = globalThis as { wabahArchive?: Archive };

/** The archive that `wabah serve` named. */
export function archive(): Archive {
  const file = process.env.WABAH_DB;
  if (!file) throw new Error('WABAH_DB is not set. Start the dashboard with "wabah serve".');
  shared.wabahArchive ??= openArchive(file);
  return shared.wabahArchive;
}

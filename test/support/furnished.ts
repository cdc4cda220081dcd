import { copyFileSync, existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { inject, vi } from "vitest";

/**
 * Serves the archive as a first `wabah serve` has it on giving its address, with every bundled study run. The first
 * test file to ask makes it in that way, and the others start from a copy.
 */
export async function serveFurnished(place) {
  const folder = join(inject("sharedFolder"), "furnished");
  const kept = join(folder, "archive.db");
  const isFirst = mkdirSync(folder, { recursive: true }) !== undefined;
  if (!isFirst) {
    await vi.waitUntil(() => existsSync(kept), { timeout: 120_000 });
    copyFileSync(kept, place.database);
    return place.serve();
  }
  const served = await place.serve();
  await (await place.open()).$client.backup(`${kept}.partial`);
  renameSync(`${kept}.partial`, kept);
  return served;
}

import { createHash } from "node:crypto";
import { refusal } from "@wabah/base";
import { and, eq, notExists, or } from "drizzle-orm";
import type { Archive } from "./open";
import { catalogue, documents, runs } from "./schema";

export function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

/**
 * Stores a text, once however often it is given, and returns its hash. What refers to it must be written in the same
 * transaction, or another process may release it first.
 */
export function keepDocument(archive: Archive, content: string): string {
  const hash = hashOf(content);
  archive.insert(documents).values({ hash, content }).onConflictDoNothing().run();
  return hash;
}

export function documentText(archive: Archive, hash: string): string {
  const row = archive.select().from(documents).where(eq(documents.hash, hash)).get();
  if (!row) throw refusal("database/damaged");
  return row.content;
}

/** Deletes a text, unless a run or a stored model or study still has it. */
export function releaseDocument(archive: Archive, hash: string): void {
  const pinning = archive
    .select({ id: runs.id })
    .from(runs)
    .where(or(eq(runs.studyDocument, hash), eq(runs.modelDocument, hash), eq(runs.dataDocument, hash)));
  const naming = archive
    .select({ name: catalogue.name })
    .from(catalogue)
    .where(or(eq(catalogue.document, hash), eq(catalogue.modelDocument, hash)));
  archive
    .delete(documents)
    .where(and(eq(documents.hash, hash), notExists(naming), notExists(pinning)))
    .run();
}

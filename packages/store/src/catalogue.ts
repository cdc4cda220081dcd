import { notFound, phrase, refusal, type SourceFile } from "@wabah/base";
import { BUNDLED_MODELS, BUNDLED_STUDIES, type Model, modelToYaml, parseModel } from "@wabah/core";
import {
  bundledFile,
  checkModel,
  isXml,
  type ModelFile,
  type ModelSource,
  type PinnedStudy,
  pinStudy,
  readDocument,
  readModelDocument,
  refuseLargeFile,
} from "@wabah/core/workbench";
import { and, eq } from "drizzle-orm";
import { copyName, namedTable } from "./datasets";
import { documentText, keepDocument } from "./documents";
import { type Archive, read, write } from "./open";
import { catalogue } from "./schema";

export type Kind = "model" | "study";

export interface CatalogueEntry {
  name: string;
  title: string | null;
  origin: "bundled" | "stored";
}

export interface Addition {
  name: string;
  title?: string;
  text: string;
  /** The text of a study's model, if the study names it by a path. */
  modelText?: string;
  path?: string;
}

const BUNDLED = { model: BUNDLED_MODELS, study: BUNDLED_STUDIES };

// Each lookup takes a missing archive, because bundled names work before one exists. A stored name comes first, so that
// it keeps its meaning if a later release bundles something of the same name.

export function listCatalogue(archive: Archive | undefined, kind: Kind): CatalogueEntry[] {
  const stored = archive?.select().from(catalogue).where(eq(catalogue.kind, kind)).orderBy(catalogue.name).all() ?? [];
  const bundled = BUNDLED[kind].filter((name) => !stored.some((row) => row.name === name));
  return [
    ...bundled.map((name): CatalogueEntry => {
      const { title } = readDocument(bundledFile(kind, name) as SourceFile).value as { title: string };
      return { name, title, origin: "bundled" };
    }),
    ...stored.map(({ name, title }): CatalogueEntry => ({ name, title, origin: "stored" })),
  ];
}

/** By their names, which stand in where there is no title. */
export function studyTitles(archive: Archive | undefined): Map<string, string> {
  return new Map(listCatalogue(archive, "study").map(({ name, title }) => [name, title ?? name]));
}

/** Models by name alone. It never reads a file, so it is safe for names that arrive over HTTP. */
export function namedModels(archive: Archive | undefined): ModelSource {
  return { find: (name) => findEntry(archive, "model", name)?.file, names: () => namesIn(archive, "model") };
}

export function namedModel(archive: Archive | undefined, name: string, infected?: readonly string[]): Model {
  const { file } = requireEntry(archive, "model", name);
  return parseModel(file.content, file.name, infected);
}

/** `refresh` is called with the name of each dataset before its newest version is taken. */
export async function namedStudy(
  archive: Archive | undefined,
  name: string,
  refresh?: (dataset: string) => Promise<unknown>,
): Promise<PinnedStudy> {
  const { file, model } = requireEntry(archive, "study", name);
  const models = model ? { find: () => model, names: () => [] } : namedModels(archive);
  return pinStudy(file, models, async ({ kind, value }) => {
    const dataset = kind === "dataset" ? value : copyName(name, value);
    await refresh?.(dataset);
    return namedTable(archive, dataset);
  });
}

/** The copy that a stored study keeps of a model file, with the path by which it names that file. */
export function keptModel(archive: Archive | undefined, study: string): { path: string; file: SourceFile } | undefined {
  const { file, model } = findEntry(archive, "study", study) ?? {};
  return file && model && { path: (readDocument(file).value as { model: string }).model, file: model };
}

/** Throws if the name cannot be stored. It needs no archive, so that a refusal creates none. */
export function checkNewName(archive: Archive | undefined, kind: Kind, name: string): void {
  if (/^\.\.?$/.test(name)) throw refusal("bad-name/address", { name });
  if (BUNDLED[kind].includes(name) && !storedRow(archive, kind, name))
    throw refusal("duplicate-name/bundled", { name, kind: phrase(`kind/${kind}`) });
}

/** A model as the catalogue keeps it: as it was written, or as YAML if it is SBML or its marks or name were replaced. */
export function modelAddition(
  file: ModelFile,
  { infected, name }: { infected?: readonly string[]; name?: string } = {},
): { model: Model; addition: Addition } {
  const document = readModelDocument(file);
  const model = checkModel(
    name === undefined ? document : { ...document, value: { ...(document.value as object), name } },
    infected,
  );
  const text = infected || name !== undefined || isXml(file.content) ? modelToYaml(model) : document.text;
  refuseLargeFile(`${file.name} as YAML`, text.length);
  return { model, addition: { name: model.name, title: model.title, text } };
}

/** Adds a model or study, or replaces the one of that name. Runs keep the text that they pinned. */
export function addToCatalogue(
  archive: Archive,
  kind: Kind,
  { name, title, text, modelText, path }: Addition,
): "added" | "replaced" {
  return write(archive, () => {
    checkNewName(archive, kind, name);
    const existed = storedRow(archive, kind, name) !== undefined;
    const set = {
      title: title ?? null,
      document: keepDocument(archive, text),
      modelDocument: modelText === undefined ? null : keepDocument(archive, modelText),
      path: path ?? null,
      addedAt: new Date(),
    };
    archive
      .insert(catalogue)
      .values({ kind, name, ...set })
      .onConflictDoUpdate({ target: [catalogue.kind, catalogue.name], set })
      .run();
    return existed ? "replaced" : "added";
  });
}

/** The text of a model or study, as it was written. */
export function catalogueText(archive: Archive | undefined, kind: Kind, name: string): string {
  return requireEntry(archive, kind, name).file.content as string;
}

/** Runs keep the text that they pinned. */
export function removeFromCatalogue(archive: Archive | undefined, kind: Kind, name: string): void {
  const isIt = and(eq(catalogue.kind, kind), eq(catalogue.name, name));
  if (archive?.delete(catalogue).where(isIt).run().changes) return;
  const stored = listCatalogue(archive, kind).filter(({ origin }) => origin === "stored");
  throw notFound(
    phrase("kind/stored", { kind: phrase(`kind/${kind}`) }),
    name,
    stored.map((entry) => entry.name),
  );
}

interface Found {
  file: SourceFile;
  model?: SourceFile;
}

function requireEntry(archive: Archive | undefined, kind: Kind, name: string): Found {
  const found = findEntry(archive, kind, name);
  if (!found) throw notFound(phrase(`kind/${kind}`), name, namesIn(archive, kind));
  return found;
}

function findEntry(archive: Archive | undefined, kind: Kind, name: string): Found | undefined {
  const stored = archive && read(archive, () => storedEntry(archive, kind, name));
  if (stored) return stored;
  const file = bundledFile(kind, name);
  return file && { file };
}

function storedEntry(archive: Archive, kind: Kind, name: string): Found | undefined {
  const row = storedRow(archive, kind, name);
  if (!row) return undefined;
  const fileOf = (hash: string): SourceFile => ({ name, content: documentText(archive, hash) });
  return { file: fileOf(row.document), model: row.modelDocument === null ? undefined : fileOf(row.modelDocument) };
}

function storedRow(archive: Archive | undefined, kind: Kind, name: string): typeof catalogue.$inferSelect | undefined {
  return archive
    ?.select()
    .from(catalogue)
    .where(and(eq(catalogue.kind, kind), eq(catalogue.name, name)))
    .get();
}

function namesIn(archive: Archive | undefined, kind: Kind): string[] {
  return listCatalogue(archive, kind).map(({ name }) => name);
}

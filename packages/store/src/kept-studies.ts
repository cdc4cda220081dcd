import { refusal, type SourceFile } from "@wabah/base";
import { type PinnedStudy, pinStudy, withStudyKeys } from "@wabah/core/workbench";
import { desc, eq } from "drizzle-orm";
import { addToCatalogue, catalogueText, keptModel, listCatalogue, namedModels } from "./catalogue";
import { copyName, findDataset, namedTable, namedTables, requireDataset } from "./datasets";
import { type Archive, write } from "./open";
import { pinnedStudy } from "./queue";
import { addSchedule, listSchedules, requestRun, type Schedule } from "./schedules";
import { datasets, datasetVersions } from "./schema";

const EVERY_NIGHT = "0 2 * * *";

/** Stores a study without replacing any: as `name`, or else as `name-2` and so on. The same study is stored once. */
export function keepStudy(archive: Archive, { study, inputs }: PinnedStudy): PinnedStudy {
  return write(archive, () => {
    const taken = studyNames(archive);
    for (let copy = 1; ; copy++) {
      const name = copy === 1 ? study.name : `${study.name}-${copy}`;
      const text = copy === 1 ? inputs.study : withStudyKeys(inputs.study, () => ({ name }));
      if (!taken.has(name)) addToCatalogue(archive, "study", { name, title: study.title, text });
      if (catalogueText(archive, "study", name) === text)
        return { study: { ...study, name }, inputs: { ...inputs, study: text } };
    }
  });
}

/** Repeats a run's study every night, and once now. If a schedule does that already, it is the answer. */
export async function scheduleRun(archive: Archive, id: number): Promise<Schedule> {
  const { study, inputs } = pinnedStudy(archive, id);
  const isStored = studyNames(archive).has(study.name) && catalogueText(archive, "study", study.name) === inputs.study;
  const { name } = isStored ? study : keepStudy(archive, await pinFromArchive(archive, inputs.study)).study;
  return write(
    archive,
    () =>
      listSchedules(archive).find((schedule) => schedule.study === name && schedule.path === null) ??
      requestRun(archive, addSchedule(archive, { name }, { cron: EVERY_NIGHT }).id),
  );
}

/** A run does not keep the folder that its paths were read from, so a study that has any cannot be taken from one. */
function pinFromArchive(archive: Archive, content: string): Promise<PinnedStudy> {
  return pinStudy({ name: "study", content }, namedModels(archive), async ({ kind, value }) => {
    if (kind === "dataset") return namedTable(archive, value);
    throw refusal("forbidden/schedule-table", { table: value });
  });
}

function studyNames(archive: Archive): Set<string> {
  return new Set(listCatalogue(archive, "study").map(({ name }) => name));
}

/** A study's text, checked against what the archive holds. */
export interface Revision extends PinnedStudy {
  /** The stored study whose copies it uses. */
  from?: string;
  usesKeptModel: boolean;
  /** The paths and URLs of the copied tables that it reads. */
  keptTables: Set<string>;
}

/**
 * A path that the stored study `from` has a copy of stands for that copy. No file or URL is read, so it is safe for a
 * study that arrives over HTTP.
 */
export async function pinRevision(archive: Archive, file: SourceFile, from?: string): Promise<Revision> {
  const [named, kept] = [namedModels(archive), from === undefined ? undefined : keptModel(archive, from)];
  const keptTables = new Set<string>();
  let usesKeptModel = false;
  const find = (reference: string): ReturnType<typeof named.find> => {
    usesKeptModel = reference === kept?.path;
    return usesKeptModel ? kept?.file : named.find(reference);
  };
  const pinned = await pinStudy(file, { ...named, find }, (reference) => {
    const copy = from !== undefined && reference.kind !== "dataset" && copyName(from, reference.value);
    if (!copy || !findDataset(archive, copy)) return namedTables(archive)(reference);
    keptTables.add(reference.value);
    return namedTable(archive, copy);
  });
  return { ...pinned, from, usesKeptModel, keptTables };
}

/** Under a new name it gets copies of its own, which outlive the study that it came from. */
export function storeRevision(archive: Archive, revision: Revision): "added" | "replaced" {
  const { study, inputs, from = study.name, usesKeptModel, keptTables } = revision;
  const { name, title } = study;
  const modelText = usesKeptModel ? inputs.model : undefined;
  return write(archive, () => {
    if (from !== name) for (const path of keptTables) copyDataset(archive, copyName(from, path), copyName(name, path));
    return addToCatalogue(archive, "study", { name, title, text: inputs.study, modelText });
  });
}

/** With its newest version alone. */
function copyDataset(archive: Archive, from: string, name: string): void {
  const [newest] = archive
    .select()
    .from(datasetVersions)
    .where(eq(datasetVersions.dataset, from))
    .orderBy(desc(datasetVersions.version))
    .limit(1)
    .all();
  archive.delete(datasets).where(eq(datasets.name, name)).run();
  archive
    .insert(datasets)
    .values({ ...requireDataset(archive, from), name })
    .run();
  archive
    .insert(datasetVersions)
    .values({ ...newest, dataset: name, version: 1 })
    .run();
}

import { dirname, isAbsolute, join, resolve } from "node:path";
import { refuseLargeData, type SourceFile } from "@wabah/base";
import { BUNDLED_MODELS, type Model } from "@wabah/core";
import {
  checkModel,
  isXml,
  type ModelFile,
  type PinnedStudy,
  pinStudy,
  readModelDocument,
  refuseLargeFile,
  type TableReference,
} from "@wabah/core/workbench";
import {
  type Archive,
  type DatasetAddition,
  findDataset,
  hasDriver,
  namedModel,
  namedModels,
  namedStudy,
  namedTable,
} from "@wabah/store";
import { openTableFile, openTableSync } from "@wabah/tables";
import { fetchTable, type Place } from "./data-files";
import { isFile, readFile } from "./read-file";

/** Opened only if a name has to be looked up. */
type Names = () => Archive | undefined;

/** Called with a dataset's name before its newest version is taken. */
type Refresh = (name: string) => Promise<unknown>;

export interface StudyFromFile extends PinnedStudy {
  modelIsFile: boolean;
  /** The tables that it read from a path or a URL, each named as the study writes it. */
  tables: DatasetAddition[];
}

/** Reads a model, study or SBML file. */
function readSource(path: string): SourceFile {
  return readFile(path, (bytes, opening) =>
    isXml(opening) ? refuseLargeData(bytes, path) : refuseLargeFile(path, bytes),
  );
}

/** The tables that a model's parameters name lie beside its file. */
export function readModelFile(path: string): ModelFile {
  const openTable: ModelFile["openTable"] = (reference) => {
    const file = besideOf(path, reference);
    return openTableSync(readFile(file, (bytes) => refuseLargeData(bytes, file)));
  };
  return { ...readSource(path), openTable };
}

/** A file may have been written on Windows. */
function besideOf(path: string, reference: string): string {
  return isAbsolute(reference) ? reference : join(dirname(path), reference.replaceAll("\\", "/"));
}

export function loadModel(reference: string, archive: Names, infected?: readonly string[]): Model {
  if (isPath(reference)) return checkModel(readModelDocument(readModelFile(reference)), infected);
  const doesWithout = BUNDLED_MODELS.includes(reference) && !hasDriver();
  return namedModel(doesWithout ? undefined : archive(), reference, infected);
}

export function loadStudy(reference: string, archive: Names, refresh?: Refresh): Promise<PinnedStudy> {
  return isPath(reference) ? readStudy(reference, archive) : namedStudy(archive(), reference, refresh);
}

/** A study file, whose model and tables are names, or paths relative to that file. */
export async function readStudy(path: string, archive: Names, refresh?: Refresh): Promise<StudyFromFile> {
  return studyIn(readSource(path), archive, refresh);
}

export async function studyIn(source: SourceFile, archive: Names, refresh?: Refresh): Promise<StudyFromFile> {
  const beside = (reference: string): string => besideOf(source.name, reference);
  const placeOf = ({ kind, value }: TableReference): Place =>
    kind === "url" ? { url: value } : { path: beside(value) };
  const tables: DatasetAddition[] = [];
  let modelIsFile = false;
  const pinned = await pinStudy(
    source,
    {
      find(reference) {
        const file = beside(reference);
        const named = looksLikePath(reference) && isFile(file) ? undefined : namedModels(archive()).find(reference);
        modelIsFile = !named && isFile(file);
        return modelIsFile ? readModelFile(file) : named;
      },
      names: () => namedModels(archive()).names(),
    },
    async (reference) => {
      if (reference.kind === "dataset") {
        await refresh?.(reference.value);
        return namedTable(archive(), reference.value);
      }
      const place = placeOf(reference);
      const file = await fetchTable(place);
      tables.push({ ...place, path: place.path && resolve(place.path), name: reference.value, file });
      return { file: await openTableFile(file), origin: { name: place.url ? file.name : reference.value } };
    },
  );
  return { ...pinned, modelIsFile, tables };
}

export function isPath(reference: string): boolean {
  return looksLikePath(reference) || isFile(reference);
}

function looksLikePath(reference: string): boolean {
  return /[\\/]|\.(ya?ml|json|xml|sbml|[ct]sv|txt|xls[xbm]?|ods|zip|gz)$/i.test(reference);
}

/** Whether a table is named as a dataset, and not by a path or a URL. A dataset's name may look like a file's. */
export function isDatasetName(reference: string, archive: Names): boolean {
  if (isFile(reference)) return false;
  return !looksLikePath(reference) || (hasDriver() && findDataset(archive(), reference) !== undefined);
}

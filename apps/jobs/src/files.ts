import { closeSync, openSync, readSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { InputError, type Model, parseModel } from "@wabah/core";
import { LIMITS, type PinnedStudy, pinStudy, refuseLargeFile, type SourceFile } from "@wabah/core/workbench";
import { type Archive, namedModel, namedModels, namedStudy } from "@wabah/store";

/** Opened only if a name has to be looked up. */
type Names = () => Archive | undefined;

const READ_FAULTS: Readonly<Record<string, [string, string]>> = {
  ENOENT: ["there is no such file", "Check the path."],
  EISDIR: ["this is a folder", "Name a file in it."],
  EACCES: ["the file cannot be read", "Check its permissions."],
};

/** Reads a model or study file. It stops just past the size limit, so an endless pipe is refused too. */
export function readSource(path: string): SourceFile {
  const buffer = Buffer.allocUnsafe(LIMITS.fileBytes + 1);
  let length = 0;
  try {
    const file = openSync(path, "r");
    try {
      for (let count = 1; count > 0 && length < buffer.length; length += count) {
        count = readSync(file, buffer, length, buffer.length - length, null);
      }
    } finally {
      closeSync(file);
    }
  } catch (error) {
    const { code = "", message: detail } = error as NodeJS.ErrnoException;
    const [message, remedy] = READ_FAULTS[code] ?? [`the file cannot be read (${detail})`, "Check the path."];
    throw new InputError({ code: "not-found", file: path, message, remedy });
  }
  refuseLargeFile(path, length);
  return { name: path, content: buffer.subarray(0, length) };
}

export function loadModel(reference: string, archive: Names): Model {
  return isPath(reference) ? parseModel(readSource(reference).content, reference) : namedModel(archive(), reference);
}

export function loadStudy(reference: string, archive: Names): PinnedStudy {
  return isPath(reference) ? readStudy(reference, archive) : namedStudy(archive(), reference);
}

/** A study file, whose model is a name or a path relative to that file. */
export function readStudy(path: string, archive: Names): PinnedStudy & { modelIsFile: boolean } {
  let modelIsFile = false;
  const pinned = pinStudy(readSource(path), {
    find(reference) {
      // A study may have been written on Windows.
      const beside = isAbsolute(reference) ? reference : join(dirname(path), reference.replaceAll("\\", "/"));
      const named = looksLikePath(reference) && isFile(beside) ? undefined : namedModels(archive()).find(reference);
      modelIsFile = !named && isFile(beside);
      return modelIsFile ? readSource(beside) : named;
    },
    names: () => namedModels(archive()).names(),
  });
  return { ...pinned, modelIsFile };
}

export function isPath(reference: string): boolean {
  return looksLikePath(reference) || isFile(reference);
}

function looksLikePath(reference: string): boolean {
  return /[\\/]|\.(ya?ml|json)$/i.test(reference);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

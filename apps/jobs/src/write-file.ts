import { createWriteStream, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { complaint, InputError } from "@wabah/base";

/** A write that fails leaves any earlier file as it was. A link, a pipe or a device is written through, and not replaced. */
export async function writeWhole(file: string, parts: Iterable<string | Uint8Array>): Promise<void> {
  const writeTo = (path: string): Promise<void> => pipeline(Readable.from(parts), createWriteStream(path));
  try {
    const earlier = statSync(file, { throwIfNoEntry: false });
    if (earlier && !earlier.isFile()) return await writeTo(file);
    const target = earlier ? realpathSync(file) : file;
    const partial = `${target}.${process.pid}.partial`;
    try {
      await writeTo(partial);
      renameSync(partial, target);
    } finally {
      rmSync(partial, { force: true });
    }
  } catch (error) {
    throw writeFault(error, file);
  }
}

export function writeNew(file: string, text: string): void {
  try {
    writeFileSync(file, text, { flag: "wx" });
  } catch (error) {
    throw writeFault(error, file);
  }
}

/** A fault of the file system in the user's terms. Any other error stays as it is. */
function writeFault(error: unknown, file: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (!code?.startsWith("E")) return error;
  const fault = code === "EEXIST" ? complaint("output/exists") : complaint("output/unwritable", { cause: code });
  return new InputError({ ...fault, file });
}

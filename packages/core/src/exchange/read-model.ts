import { entry, type SourceFile } from "@wabah/base";
import { openTableSync } from "@wabah/tables";
import { documentOf } from "../language/document/document";
import { readDocument, type TextDocument } from "../language/document/yaml";
import { checkModel } from "../model/check";
import type { Model } from "../model/model";
import type { ModelSpec } from "../model/schema";
import { isXml, readSbml } from "./sbml/document";
import { type OpenTable, withTableValues } from "./values-from-tables";

/** The contents of tables, by the `file`, `url` or `dataset` that a model or a study names. The library reads no files. */
export type TableContents = Readonly<Record<string, string | Uint8Array>>;

/** A model's file, and the means to open the tables that lie beside it. */
export interface ModelFile extends SourceFile {
  openTable?: OpenTable;
}

/**
 * Reads a model from the text or bytes of a YAML, JSON or SBML file. Throws an `InputError` that lists its faults.
 * `infected` replaces the file's own marks, of which SBML has none.
 */
export function parseModel(
  content: string | Uint8Array,
  file = "model",
  infected?: readonly string[],
  tables: TableContents = {},
): Model {
  return checkModel(readModelDocument({ name: file, content, openTable: openerOf(tables) }), infected);
}

/** Checks a model that is given as an object, with the keys of a model file. */
export function defineModelWithTables(spec: ModelSpec, tables: TableContents = {}): Model {
  return checkModel(withTableValues(documentOf(spec), openerOf(tables)));
}

/** Its text has the values from its tables written in. */
export function readModelDocument({ openTable = () => undefined, ...file }: ModelFile): TextDocument {
  return isXml(file.content) ? readSbml(file) : withTableValues(readDocument(file), openTable);
}

export function openerOf(tables: TableContents): OpenTable {
  return (name) => {
    const content = entry(tables, name);
    return content === undefined ? undefined : openTableSync({ name, content });
  };
}

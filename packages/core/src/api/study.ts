import { entry, refusal } from "@wabah/base";
import { openTableSync } from "@wabah/tables";
import { parseModel, type TableContents } from "../exchange/read-model";
import { modelToYaml } from "../exchange/yaml";
import { type Document, documentOf } from "../language/document/document";
import { readDocument } from "../language/document/yaml";
import type { SourcedTable } from "../methods/data/request";
import type { Model } from "../model/model";
import { checkWithTables } from "../study/each/check";
import type { SplitTable } from "../study/each/split";
import { pinWithTables } from "../study/pin";
import type { Study, StudySpec } from "../study/study";
import { tableOrders } from "../study/tables";
import { bundledModels, bundledTable, requireBundled } from "./bundled";

/** Checks a study that is given as an object, with the keys of a study file and a checked model as its `model`. */
export function defineStudy(spec: Omit<StudySpec, "model"> & { model: Model }, tables: TableContents = {}): Study {
  const document = documentOf({ ...spec, model: spec.model.name });
  return checkWithTables(document, ({ infected }) => marked(spec.model, infected), tablesFrom(document, tables));
}

/** Reads a study from the text or bytes of a YAML or JSON file. Unless a model is given, it must name a bundled one. */
export function parseStudy(
  content: string | Uint8Array,
  file = "study",
  model?: Model,
  tables: TableContents = {},
): Study {
  const document = readDocument({ name: file, content });
  const read = tablesFrom(document, tables);
  return model
    ? checkWithTables(document, ({ infected }) => marked(model, infected), read)
    : pinWithTables(document, bundledModels, read).study;
}

export function bundledStudy(name: string): Study {
  const { content, name: file } = requireBundled("study", name);
  return parseStudy(content, file);
}

function marked(model: Model, infected: readonly string[] | undefined): Model {
  return infected ? parseModel(modelToYaml(model), model.name, infected) : model;
}

function tablesFrom(document: Document, contents: TableContents): (SourcedTable | SplitTable)[] {
  return tableOrders(document).map(({ kind, value: name, read, blame }) => {
    const content = entry(contents, name);
    if (content !== undefined) return read({ file: openTableSync({ name, content }), origin: { name } });
    if (kind === "dataset") return read(bundledTable(name));
    return blame(refusal("not-found/contents", { name }));
  });
}

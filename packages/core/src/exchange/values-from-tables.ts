import { complaint, complaintOf, InputError, type Path, type Warning } from "@wabah/base";
import { readByName, type TableFile } from "@wabah/tables";
import { isMap, parseDocument, visit } from "yaml";
import { Checker } from "../language/document/checker";
import type { Document } from "../language/document/document";
import { keepMembersAsSpelt, refuseLargeFile, type TextDocument } from "../language/document/yaml";
import { membersOf } from "../language/groups/groups";
import { declareGroups } from "../model/groups/declare";
import { nested } from "../model/groups/lists";
import { modelSchema, TABLE_KEYS } from "../model/schema";

/** Opens the table that a parameter names as its `file`. Nothing where there is no such file to be had. */
export type OpenTable = (file: string) => TableFile | undefined;

interface Filling {
  name: string;
  value: unknown;
  /** Where the values came from, unless the author has said so. */
  source?: string;
}

/**
 * The model with the numbers from its tables written into it. A run or the catalogue keeps that text, so it needs no
 * file later, and no change to a file or to the reader of tables can change its numbers.
 */
export function withTableValues<D extends Document | TextDocument>(document: D, open: OpenTable): D {
  const { parameters } = Object(document.value);
  const hasFile = (entry: unknown): boolean => Object.hasOwn(Object(entry), "file");
  if (!Object.values(Object(parameters)).some(hasFile)) return document;

  const warnings = [...document.warnings];
  const fillings = readFillings(document, open, warnings);
  const filled = fillings.map(({ name, ...own }) => {
    const kept = Object.entries(parameters[name]).filter(([key]) => !Object.hasOwn(TABLE_KEYS, key));
    return [name, { ...own, ...Object.fromEntries(kept) }];
  });
  const value = { ...(document.value as object), parameters: { ...parameters, ...Object.fromEntries(filled) } };
  if (!("text" in document)) return { ...document, value, warnings };
  const text = rewritten(document.text, Object.fromEntries(filled));
  refuseLargeFile(document.file ?? "model", text.length);
  return { ...document, value, warnings, text };
}

function readFillings(document: Document, open: OpenTable, warnings: Warning[]): Filling[] {
  const checker = new Checker(document);
  const spec = checker.shape(modelSchema);
  const groups = declareGroups(checker, spec);
  const fillings = Object.entries(spec.parameters ?? {}).flatMap(([name, entry]): Filling[] => {
    if (typeof entry !== "object" || entry.file === undefined || entry.value !== undefined) return [];
    const { file, by: _, sheet, column, where, decimal } = entry;
    const path = ["parameters", name, "file"];
    const by = groups.names.get(name)?.by ?? checker.refuse({ path, ...complaint("wrong-shape/table", { name }) });
    const axes = by.map((group) => ({ name: group, members: membersOf(groups, group) }));
    return blaming(checker, path, file, () => {
      const table = open(file);
      if (!table) return [];
      const values = readByName(table, axes, { sheet, column, where, decimal });
      warnings.push(...table.warnings);
      const sizes = axes.map(({ members }) => members.length);
      return [{ name, value: nested(values, sizes), source: file.split(/[\\/]/).at(-1) }];
    });
  });
  checker.stopIfFaulty();
  return fillings;
}

/** Puts a fault of the table at the place in the model that names it. */
function blaming<T>(checker: Checker, path: Path, file: string, read: () => T[]): T[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [problem] = error.problems;
    // Models are read without waiting, and the reader of old workbooks has to be waited for.
    const fault = problem.key === "format/not-loaded" ? complaint("format/old-values") : complaintOf(problem);
    const place = problem.line === undefined ? file : `${file}:${problem.line}`;
    checker.report({ ...complaint("about/file", { file: place, fault }), code: fault.code, path });
    return [];
  }
}

/** Comments, and everything but these parameters, stay as they were written. */
function rewritten(text: string, parameters: Readonly<Record<string, object>>): string {
  const document = parseDocument(text, { schema: "core", stringKeys: true });
  keepMembersAsSpelt(document.contents);
  for (const [name, entry] of Object.entries(parameters)) {
    const { by, value, ...labels } = entry as Record<string, unknown>;
    const node = document.createNode({ by, ...labels, value });
    visit(node, {
      Seq(_, list) {
        list.flow = list.items.every((item) => !Object.hasOwn(Object(item), "items"));
      },
    });
    const before = document.getIn(["parameters", name], true);
    document.setIn(["parameters", name], node);
    // Other parameters may be aliases of this one.
    if (isMap(before)) Object.assign(node, { anchor: before.anchor, comment: before.comment });
  }
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

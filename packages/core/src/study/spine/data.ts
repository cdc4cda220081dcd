import { about, complaint, dateOfEpochDay } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import { type ColumnFormula, checkColumn, studyDays } from "../../methods/data/columns";
import type { SourcedTable } from "../../methods/data/request";
import { coveringStart } from "../../methods/data/spans";
import { type Model, namesOf } from "../../model/model";
import { checkTarget } from "../../model/settings";
import { checkStart } from "../../simulation/protocol";
import type { BasisSpec, StudyData } from "./basis";
import type { Placed } from "./stage";

export interface CheckedData {
  data?: StudyData;
  /** In the shape of `wanted`. */
  columns: ColumnFormula[][];
  inputs: Map<string, ColumnFormula>;
  /** `last`, in a study that runs on from there. */
  onward?: number;
}

/** Settles day 0 and `last`, on which every later expression may depend. `wanted` has the columns of each stage. */
export function checkData(
  checker: Checker,
  model: Model,
  spec: BasisSpec,
  tables: readonly SourcedTable[],
  wanted: readonly (readonly Placed[])[],
  { counted, ending }: Record<"counted" | "ending", readonly Placed[]>,
): CheckedData {
  if (tables.length === 0) {
    const key =
      wanted.flat()[0]?.[1][0] ??
      (Object.keys(spec.inputs ?? {}).length > 0 ? "inputs" : spec.each !== undefined && "each");
    if (key) checker.refuse({ path: [key], spot: "key", ...complaint("missing-key/data", { key }) });
    return { columns: wanted.map(() => []), inputs: new Map() };
  }
  const firstDates = tables.flatMap(({ dated, days }) => (dated ? [days[0]] : []));
  checkStart(checker, spec.start ?? (firstDates.length > 0 ? dateOfEpochDay(Math.min(...firstDates)) : undefined));

  const parameters = new Set(namesOf(model.parameters));
  const formulaOf = ([column, path]: Placed): ColumnFormula => checkColumn(checker, tables, parameters, path, column);
  const followed = Object.entries(spec.inputs ?? {}).filter(([name]) =>
    checkTarget(checker, model, ["inputs", name], name, parameters),
  );
  const inputOf = ([name, column]: [string, string]): ColumnFormula => formulaOf([column, ["inputs", name]]);
  const leading = wanted.flat().length > 0 ? counted.map(formulaOf) : followed.map(inputOf);
  if (checker.start) checkStart(checker, coveringStart(leading, checker.start, spec.start !== undefined));

  const columns = wanted.map((own) => own.map(formulaOf));
  const inputs = new Map(followed.map((input) => [input[0], inputOf(input)]));
  const formulas = [...columns.flat(), ...inputs.values()];
  const used = new Set(formulas.flatMap((formula) => [...formula.columns.values()].map(({ column }) => column)));
  const spans =
    formulas.length > 0 ? formulas.map(({ filled }) => filled) : tables.map((table) => studyDays(table, checker.start));
  const closing = ending.length > 0 ? ending.map((column) => formulaOf(column).filled) : spans;
  const last = Math.max(...closing.map((days) => days[days.length - 1]));
  if (last <= 0) {
    const values = { day: checker.dayPhrase(last) };
    if (spec.start) checker.refuse({ path: ["start"], ...complaint("no-rows/after-start", values) });
    checker.refuse({ path: ["data"], ...complaint("no-rows/after-first", values) });
  }
  checker.last = last;

  const kept = tables.map((table) => ({ ...table, columns: table.columns.filter((column) => used.has(column)) }));
  for (const table of kept) {
    for (const warning of [...table.warnings, ...table.columns.flatMap((column) => column.warnings)])
      checker.warnings.push(about(warning, "about/table", { name: table.origin.name, warning }));
  }
  const first = Math.min(...spans.map(([day]) => day));
  const where = [...new Set([spec.data ?? []].flat().flatMap((request) => Object.values(request.where ?? {})))];
  return { data: { tables: kept, first, last, where }, columns, inputs, onward: ending.length > 0 ? last : undefined };
}

import { message, refusal, refuseLargeData } from "@wabah/base";
import type { FoundTable } from "@wabah/core/workbench";
import {
  addDataset,
  checkDataset,
  findDataset,
  listDatasets,
  lossWarnings,
  namedTable,
  removeDataset,
} from "@wabah/store";
import {
  mergeReadings,
  openTableFile,
  previewTable,
  type Reading,
  readingSchema,
  readTable,
  type TableJson,
  tableJson,
} from "@wabah/tables";
import * as z from "zod";
import { archive } from "../server/archive";
import { flag, readUpload } from "./input";
import { route } from "./route";
import * as shapes from "./shapes";

const reading = {
  ...readingSchema.shape,
  year: z.coerce.number().pipe(readingSchema.shape.year.unwrap()).optional(),
  sum: flag.optional().describe(`${readingSchema.shape.sum.description}`),
  count: flag.optional().describe(`${readingSchema.shape.count.description}`),
  where: z
    .union([z.string(), z.array(z.string())])
    .transform((texts) =>
      Object.fromEntries([texts].flat().map((text) => [text.split("=")[0], text.split("=").slice(1).join("=")])),
    )
    .optional()
    .describe("COLUMN=VALUE. It may be given several times."),
};

const names = z.array(z.string());
const previewed = {
  rows: z.int(),
  main: z.string().describe("The column to show first."),
  people: z.string().optional().describe("The column that has the population, if its name says so."),
  sheets: names,
  groups: z.array(z.object({ name: z.string(), values: names.optional() })).describe("Columns for `where` and `by`."),
  dateColumns: names.describe("For a list of cases, the dates that they can be counted by."),
  stored: z.looseObject({}).describe("The options that the dataset was stored with."),
  questions: z
    .array(
      z.looseObject({
        option: z.string(),
        isGuess: z.boolean(),
        answers: z.array(z.object({ set: z.looseObject({}), effect: z.looseObject({ rows: z.int() }).optional() })),
      }),
    )
    .describe("What the file leaves open. Each answer has the options to set, and the table that they would give."),
};

const upload = (request: Request): ReturnType<typeof readUpload> =>
  readUpload(request, (bytes) => refuseLargeData(bytes));

function read({ file, reading: stored }: Pick<FoundTable, "file" | "reading">, given: Reading): TableJson {
  return tableJson(readTable(file, mergeReadings(stored, given)));
}

export const DATA_ROUTES = [
  route({
    method: "GET",
    path: "/data",
    summary: "List the datasets and their versions",
    answer: shapes.answer({ datasets: z.array(shapes.dataset) }),
    handle: () => ({ datasets: listDatasets(archive()) }),
  }),
  route({
    method: "POST",
    path: "/data",
    summary: "Upload a table as a dataset's next version",
    query: { name: z.string().optional().describe("Needed here, or as a field of the form."), ...reading },
    body: "file",
    status: 201,
    answer: shapes.answer({ name: z.string(), status: z.enum(["added", "updated", "unchanged"]), version: z.int() }),
    async handle({ request, query: { name: given, ...options } }) {
      const { fields, ...file } = await upload(request);
      const name = given ?? fields.name;
      if (name === undefined) throw refusal("missing-key/dataset-name");
      const before = findDataset(archive(), name);
      const checked = await checkDataset({ name, file, reading: options });
      const unfollowed = before?.path || before?.url ? [message("source-replaced/upload", { name })] : [];
      const lost = await lossWarnings(archive(), checked);
      return { name, ...addDataset(archive(), checked), warnings: [...unfollowed, ...lost, ...checked.warnings] };
    },
  }),
  route({
    method: "GET",
    path: "/data/{name}",
    summary: "Read a dataset, or NAME@N for one of its versions",
    query: reading,
    answer: shapes.answer(shapes.table),
    handle: async ({ part, query }) => read(await namedTable(archive(), part), query),
  }),
  route({
    method: "DELETE",
    path: "/data/{name}",
    summary: "Remove a dataset with all its versions",
    answer: shapes.removed,
    handle({ part }) {
      removeDataset(archive(), part);
      return { removed: true };
    },
  }),
  route({
    method: "POST",
    path: "/previews/data",
    summary: "Read the last rows of an upload or of a dataset, and store nothing",
    query: { dataset: z.string().optional().describe("A stored dataset, in place of a body."), ...reading },
    body: "file",
    bodyIsOptional: true,
    answer: shapes.preview({ ...shapes.table, ...previewed }),
    previewSeconds: 30,
    async handle({ request, query: { dataset, ...options } }) {
      const found: Pick<FoundTable, "file" | "reading"> =
        dataset === undefined
          ? { file: await openTableFile(await upload(request)) }
          : await namedTable(archive(), dataset);
      return { ...previewTable(found.file, mergeReadings(found.reading, options)), stored: found.reading };
    },
  }),
];

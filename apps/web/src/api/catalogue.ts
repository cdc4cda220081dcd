import { availableParallelism } from "node:os";
import { phrase, refusal, refuseLargeData } from "@wabah/base";
import { describeModel } from "@wabah/core";
import {
  isXml,
  markingAdvice,
  modelSchema,
  rankingsOf,
  readDocument,
  refuseLargeFile,
  studySchema,
} from "@wabah/core/workbench";
import { MODEL_FORMS, modelWriter } from "@wabah/reports";
import {
  addToCatalogue,
  catalogueText,
  checkNewName,
  type Kind,
  listCatalogue,
  modelAddition,
  namedModel,
  namedStudy,
  pinRevision,
  type Revision,
  removeFromCatalogue,
  storeRevision,
} from "@wabah/store";
import * as z from "zod";
import { archive } from "../server/archive";
import { commaList, flag, readBody, readUpload } from "./input";
import { download } from "./output";
import { type Route, route } from "./route";
import { queued } from "./runs";
import * as shapes from "./shapes";

const replace = flag.default(true).describe("With false, a name that is taken gives 409.");
const from = z
  .string()
  .optional()
  .describe("A stored study, whose copies of the files that it names by a path may be used.");

function checkName(kind: Kind, name: string, mayReplace: boolean): void {
  checkNewName(archive(), kind, name);
  if (!mayReplace && listCatalogue(archive(), kind).some((entry) => entry.name === name)) {
    throw refusal("exists/in-catalogue", { kind: phrase(`kind/${kind}`), name });
  }
}

async function revisionIn(request: Request, from: string | undefined): Promise<Revision> {
  return pinRevision(archive(), { name: "request", content: await readBody(request) }, from);
}

function listAndRemove(kind: Kind, plural: string): Route[] {
  return [
    route({
      method: "GET",
      path: `/${plural}`,
      summary: `List the bundled and stored ${plural}`,
      answer: shapes.answer({ [plural]: shapes.catalogue }),
      handle: () => ({ [plural]: listCatalogue(archive(), kind) }),
    }),
    route({
      method: "DELETE",
      path: `/${plural}/{name}`,
      summary: `Remove a stored ${kind}`,
      answer: shapes.removed,
      handle({ part }) {
        removeFromCatalogue(archive(), kind, part);
        return { removed: true };
      },
    }),
  ];
}

export const CATALOGUE_ROUTES = [
  ...listAndRemove("model", "models"),
  route({
    method: "POST",
    path: "/models",
    summary: "Store a model, given as JSON, YAML or SBML",
    query: { infected: commaList(z.string()).optional(), name: z.string().optional(), replace },
    body: modelSchema,
    status: 201,
    answer: shapes.stored,
    async handle({ request, query }) {
      const isForm = request.headers.get("content-type")?.startsWith("multipart/");
      const file = await readUpload(request, (bytes, opening) =>
        isForm || isXml(opening) ? refuseLargeData(bytes) : refuseLargeFile("request", bytes),
      );
      const { model, addition } = modelAddition(file, query);
      checkName("model", model.name, query.replace);
      const status = addToCatalogue(archive(), "model", addition);
      return { name: model.name, status, warnings: [...model.warnings, ...markingAdvice(model)] };
    },
  }),
  route({
    method: "GET",
    path: "/models/{name}",
    summary: "Describe a model",
    answer: shapes.answer({
      name: z.string(),
      compartments: z.array(z.looseObject({ name: z.string() })),
      parameters: z.array(z.looseObject({ name: z.string(), value: z.number() })),
    }),
    handle({ part }) {
      const model = namedModel(archive(), part);
      return { ...describeModel(model), warnings: model.warnings };
    },
  }),
  route({
    method: "GET",
    path: "/models/{name}/rankings",
    summary: "List the parameters whose best order a study can search for",
    answer: shapes.answer({ rankings: z.array(z.looseObject({ name: z.string(), members: z.array(z.string()) })) }),
    handle: ({ part }) => ({ rankings: rankingsOf(namedModel(archive(), part)) }),
  }),
  route({
    method: "GET",
    path: "/models/{name}/export",
    summary: "Download a model as YAML, SBML or LaTeX",
    query: {
      to: z.enum(MODEL_FORMS).default("yaml"),
      bifurcation: z.string().optional().describe("With latex, a parameter whose bifurcations are added."),
    },
    answer: "file",
    handle({ part, query }) {
      const { write, ending } = modelWriter(query.to, query.bifurcation);
      return download(`${part}.${ending}`, "text/plain; charset=utf-8", [write(namedModel(archive(), part))]);
    },
  }),

  ...listAndRemove("study", "studies"),
  route({
    method: "POST",
    path: "/studies",
    summary: "Store a study, given as JSON or YAML",
    query: { replace, from },
    body: studySchema,
    status: 201,
    answer: shapes.stored,
    async handle({ request, query }) {
      const revision = await revisionIn(request, query.from);
      const { name, warnings } = revision.study;
      checkName("study", name, query.replace);
      return { name, status: storeRevision(archive(), revision), warnings };
    },
  }),
  route({
    method: "GET",
    path: "/studies/{name}",
    summary: "Read a study",
    answer: shapes.answer({ name: z.string(), model: z.string() }),
    handle: ({ part }) =>
      readDocument({ name: part, content: catalogueText(archive(), "study", part) }).value as object,
  }),
  route({
    method: "POST",
    path: "/studies/{name}/runs",
    summary: "Queue a bundled or stored study",
    status: 202,
    answer: shapes.run,
    handle: async ({ part }) => queued(await namedStudy(archive(), part)),
  }),
  route({
    method: "POST",
    path: "/previews/study",
    summary: "Check a study, and give what a run of it would pin",
    query: { from },
    body: studySchema,
    answer: shapes.preview({ inputs: z.looseObject({ study: z.string(), model: z.string() }), cores: z.int() }),
    previewSeconds: 10,
    async handle({ request, query }) {
      const { study, inputs } = await revisionIn(request, query.from);
      return { inputs, cores: availableParallelism(), warnings: study.warnings };
    },
  }),
];

import { InputError } from "@wabah/core";
import { faultsOf, readDocument, refuseLargeFile } from "@wabah/core/workbench";
import * as z from "zod";

/** One operation. The router and the OpenAPI document both come from these, so the two cannot drift apart. */
export interface Route<Query extends z.ZodRawShape = z.ZodRawShape> {
  method: "GET" | "POST" | "PATCH" | "DELETE";
  /** Under /api, with a `{name}` for at most one part. */
  path: string;
  summary: string;
  query?: Query;
  body?: z.ZodType | "file";
  status?: 200 | 201 | 202;
  answer: z.ZodType | "file";
  handle(call: { request: Request; part: string; query: z.output<z.ZodObject<Query>> }): object | Promise<object>;
}

export function route<Query extends z.ZodRawShape = Record<never, never>>(definition: Route<Query>): Route {
  return definition as Route;
}

const STATUSES: Readonly<Record<string, number>> = { exists: 409, ended: 409 };

export async function dispatch(routes: readonly Route[], request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const matches = routes.flatMap((candidate) => {
    const match = pathname.match(`^/api${candidate.path.replace(/\{\w+\}/, "([^/]+)")}$`);
    return match ? [{ ...candidate, part: match[1] }] : [];
  });
  const found = matches.find(({ method }) => method === request.method.replace("HEAD", "GET"));
  if (!found) {
    const errors = [
      { code: "not-found", message: `there is no ${request.method} ${pathname}`, remedy: "See /api/openapi.json." },
    ];
    const allow = matches.map(({ method }) => method).join(", ");
    return json({ errors }, allow ? { status: 405, headers: { allow } } : { status: 404 });
  }
  try {
    const given = Object.keys(found.query ?? {}).map((key) => {
      const values = searchParams.getAll(key).filter(Boolean);
      return [key, values.length > 1 ? values : values[0]];
    });
    const query = checked(z.object(found.query ?? {}), Object.fromEntries(given));
    const answer = await found.handle({ request, part: decodeURIComponent(found.part ?? ""), query });
    return answer instanceof Response ? answer : json(answer, { status: found.status });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ code, path }] = error.problems;
    const isMissing = code === "not-found" && path === undefined && found.part !== undefined;
    return json({ errors: error.problems }, { status: isMissing ? 404 : (STATUSES[code] ?? 400) });
  }
}

export function json(body: object, init?: ResponseInit): Response {
  return Response.json({ warnings: [], ...body }, init);
}

export function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  throw new InputError(...faultsOf(result.error.issues).map(({ spot: _, ...problem }) => problem));
}

/** For a form that checks itself as it is typed. Faults are to be expected there, and come with status 200. */
export async function previewing(preview: () => object | Promise<object>): Promise<object> {
  try {
    return await preview();
  } catch (error) {
    if (error instanceof InputError) return { errors: error.problems };
    throw error;
  }
}

/** Keeps nothing of a body once `refuseLarge` objects to it. The rest is still read, so that the client gets the answer. */
export async function readBody(
  request: Request,
  refuseLarge = (bytes: number, _opening: Uint8Array): void => refuseLargeFile("request", bytes),
): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  let [size, refusal]: [number, unknown] = [0, undefined];
  const keep = (part: Uint8Array): void => {
    size += part.length;
    try {
      refuseLarge(size, parts[0] ?? part);
      parts.push(part);
    } catch (error) {
      refusal = error;
    }
  };
  await request.body?.pipeTo(new WritableStream({ write: keep }));
  if (refusal) throw refusal;
  return Buffer.concat(parts);
}

export async function readJson<Schema extends z.ZodType>(request: Request, schema: Schema): Promise<z.output<Schema>> {
  return checked(schema, readDocument({ name: "request", content: await readBody(request) }).value);
}

/** A file that is the whole body, or the first file of a form. The form's other fields come with it. */
export async function readUpload(
  request: Request,
  refuseLarge: (bytes: number, opening: Uint8Array) => void,
): Promise<{ name: string; content: Uint8Array; fields: Record<string, string> }> {
  const type = request.headers.get("content-type") ?? "";
  const body = await readBody(request, refuseLarge);
  if (!type.startsWith("multipart/form-data")) return { name: "upload", content: body, fields: {} };
  const form = await new Response(body, { headers: { "content-type": type } }).formData().catch(() => new FormData());
  const file = [...form.values()].find((value) => typeof value !== "string");
  if (!file) throw new InputError({ code: "missing-key", message: "the form has no file", remedy: "Attach one." });
  const fields = Object.fromEntries(
    [...form].filter((field): field is [string, string] => typeof field[1] === "string"),
  );
  return { name: file.name, content: new Uint8Array(await file.arrayBuffer()), fields };
}

export function download(fileName: string, type: string, parts: Iterable<string | Uint8Array>): Response {
  const [iterator, encoder] = [parts[Symbol.iterator](), new TextEncoder()];
  const body = new ReadableStream({
    pull(controller) {
      const { done, value } = iterator.next();
      if (done) controller.close();
      else controller.enqueue(typeof value === "string" ? encoder.encode(value) : value);
    },
  });
  const disposition = `attachment; filename="${fileName.replace(/[^\w.-]+/g, "-")}"`;
  return new Response(body, { headers: { "content-type": type, "content-disposition": disposition } });
}

/** In a query, a list is written `key=a,b` or `key=a&key=b`. */
export function commaList<Item extends z.ZodType<unknown, string>>(item: Item) {
  return z
    .union([z.string(), z.array(z.string())])
    .transform((texts) => [texts].flat().flatMap((text) => text.split(",")))
    .pipe(z.array(item));
}

export const flag = z.stringbool();
export const whole = z.coerce.number().int().min(0);

import { InputError, type Problem } from "@wabah/core";
import { LIMITS, type PinnedStudy, readDocument, refuseLargeFile } from "@wabah/core/workbench";
import { enqueue, requireRun, runJson } from "@wabah/store";
import { archive } from "./archive";

export function json(body: object, init?: ResponseInit): Response {
  return Response.json({ warnings: [], ...body }, init);
}

/** Answers faulty input with its causes. `status` is 404 where the only input is a name in the URL. */
export async function answering(status: 400 | 404, respond: () => Response | Promise<Response>): Promise<Response> {
  try {
    return await respond();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const errors: readonly Problem[] = error.problems;
    return json({ errors }, { status });
  }
}

export function queued(pinned: PinnedStudy): Response {
  const id = enqueue(archive(), pinned);
  const body = { ...runJson(requireRun(archive(), id)), warnings: pinned.study.warnings };
  return json(body, { status: 202, headers: { location: `/api/runs/${id}` } });
}

/** Keeps no more of a body than a model or study file may hold. */
export async function readBody(request: Request): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let size = 0;
  const keep = (part: Uint8Array): void => {
    size += part.length;
    if (size <= LIMITS.fileBytes) parts.push(part);
  };
  await request.body?.pipeTo(new WritableStream({ write: keep }));
  refuseLargeFile("request", size);
  return Buffer.concat(parts);
}

export async function readObject(request: Request): Promise<Record<string, unknown>> {
  const { value } = readDocument({ name: "request", content: await readBody(request) });
  return { ...(value as object) };
}

import { InputError } from "@wabah/core";
import { checkTiming, timingJson } from "@wabah/store";
import { json } from "../../../server/api";

export const dynamic = "force-dynamic";

/** A preview. Half-typed text is to be expected, so its faults come with status 200. */
export function GET(request: Request): Response {
  try {
    const query = new URL(request.url).searchParams;
    return json(timingJson(checkTiming({ cron: query.get("cron"), timezone: query.get("timezone") ?? undefined })));
  } catch (error) {
    if (error instanceof InputError) return json({ errors: error.problems });
    throw error;
  }
}

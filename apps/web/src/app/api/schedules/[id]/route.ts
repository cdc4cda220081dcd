import { editSchedule, removeSchedule, requireSchedule, scheduleJson } from "@wabah/store";
import { answering, json, readObject } from "../../../../server/api";
import { archive } from "../../../../server/archive";

export const dynamic = "force-dynamic";

interface Route {
  params: Promise<{ id: string }>;
}

export function GET(_: Request, { params }: Route): Promise<Response> {
  return answering(404, async () => json(scheduleJson(requireSchedule(archive(), (await params).id))));
}

export function PATCH(request: Request, { params }: Route): Promise<Response> {
  return answering(404, async () => {
    const { id } = requireSchedule(archive(), (await params).id);
    return answering(400, async () => json(scheduleJson(editSchedule(archive(), id, await readObject(request)))));
  });
}

export function DELETE(_: Request, { params }: Route): Promise<Response> {
  return answering(404, async () => {
    removeSchedule(archive(), (await params).id);
    return json({ removed: true });
  });
}

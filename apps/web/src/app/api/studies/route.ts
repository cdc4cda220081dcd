import { listCatalogue } from "@wabah/store";
import { json } from "../../../server/api";
import { archive } from "../../../server/archive";

export const dynamic = "force-dynamic";

export function GET(): Response {
  return json({ studies: listCatalogue(archive(), "study") });
}

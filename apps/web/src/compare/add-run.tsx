import { referenceTo, runTag } from "@wabah/reports";
import { listRuns, type Run, type RunEntry } from "@wabah/store";
import type { ReactNode } from "react";
import { getLocale } from "../locale/on-server";
import { apart } from "../readings/apart";
import { archive } from "../server/archive";
import { type Option, Select } from "../shell/query-fields";
import { RunFields } from "./picker";

const OFFERED = 100;

/**
 * Opens a comparison of these runs with one more. Runs of the same model are offered first. Beside a place, a run with
 * `each` stands for that place, and the other places of its own run are offered too.
 */
export async function AddRun({ runs }: { runs: readonly Run[] }): Promise<ReactNode> {
  const { t, term } = await getLocale();
  const isAlike = ({ model }: RunEntry): number => Number(model === runs[0].model);
  const others = listRuns(archive(), { status: ["succeeded"], limit: OFFERED })
    .filter(({ id }) => !runs.some((run) => run.id === id))
    .sort((a, b) => isAlike(b) - isAlike(a))
    .map(({ id, title, study }): Option => [id, `${t("Run {id}", { id })} · ${term(title ?? study)}`]);
  const { id } = runs.find(({ place }) => place !== undefined) ?? {};
  const places =
    id === undefined
      ? []
      : (await apart("solvedPlaces", id))
          .filter((place) => !runs.some((run) => run.id === id && run.place === place))
          .map((place): Option => [referenceTo({ id, place }), t("Run {id}", { id: runTag(id, place) })]);
  if (others.length + places.length === 0) return null;
  return (
    <form action="/compare" className="controls">
      <RunFields runs={runs} />
      <Select label={t("Compare with")} name="runs" value={undefined} options={[...others, ...places]} />
      <button type="submit">{t("Compare")}</button>
    </form>
  );
}

import { listRuns, type RunEntry } from "@wabah/store";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { archive } from "../server/archive";
import { Select } from "../shell/blocks";

const OFFERED = 100;

/** Opens a comparison of these runs with one more. Runs of the same model are offered first. */
export function AddRun({ runs }: { runs: readonly RunEntry[] }): ReactNode {
  const { t, term } = useLocale();
  const isAlike = ({ model }: RunEntry): number => Number(model === runs[0].model);
  const others = listRuns(archive(), { status: ["succeeded"], limit: OFFERED })
    .filter(({ id }) => !runs.some((run) => run.id === id))
    .sort((a, b) => isAlike(b) - isAlike(a));
  if (others.length === 0) return null;
  return (
    <form action="/compare" className="controls">
      <input type="hidden" name="runs" value={runs.map(({ id }) => id).join()} />
      <Select
        label={t("Compare with")}
        name="runs"
        value={undefined}
        options={others.map(({ id, title, study }) => [id, `${t("Run {id}", { id })} · ${term(title ?? study)}`])}
      />
      <button type="submit">{t("Compare")}</button>
    </form>
  );
}

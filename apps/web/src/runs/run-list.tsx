import { headlineIn } from "@wabah/reports";
import { hasEnded, type RunEntry } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { AutoRefresh } from "../shell/auto-refresh";
import { Worded } from "../shell/messages";
import { Moment } from "../shell/moment";
import { Table } from "../shell/table";
import { Star } from "./actions";
import { Status } from "./status";

/** Runs with boxes to tick for a comparison. */
export function RunList({ runs }: { runs: readonly RunEntry[] }): ReactNode {
  const locale = useLocale();
  const { t, term } = locale;
  if (runs.length === 0) {
    return (
      <p className="lede">
        {t("There are no runs here.")} <Link href="/studies">{t("Choose a study to run")}</Link>
      </p>
    );
  }
  return (
    <form action="/compare">
      {!runs.every(hasEnded) && <AutoRefresh />}
      <Table titles={[t("Run"), t("Study"), t("Result"), t("Status"), t("Queued"), t("Star")]}>
        {runs.map((run) => (
          <tr key={run.id}>
            <td>
              <label>
                <input
                  type="checkbox"
                  name="runs"
                  value={run.id}
                  disabled={run.status !== "succeeded"}
                  aria-label={t("Compare run {id}", { id: run.id })}
                />
                {run.id}
              </label>
            </td>
            <th scope="row" className="prose">
              <Link href={`/runs/${run.id}`} prefetch={false}>
                {term(run.title ?? run.study)}
              </Link>
              <small>{run.title ? run.study : run.model}</small>
            </th>
            <td className="prose">
              {headlineIn(run, locale) ?? <Worded message={run.error} />}
              {run.note && <small>{run.note}</small>}
            </td>
            <td>
              <Status run={run} />
            </td>
            <td className="aside">
              <Moment at={run.createdAt} />
            </td>
            <td className="tight">
              <Star run={run} />
            </td>
          </tr>
        ))}
      </Table>
      <div className="controls">
        <button type="submit">{t("Compare the ticked runs")}</button>
      </div>
    </form>
  );
}

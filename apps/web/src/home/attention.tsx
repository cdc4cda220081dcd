import { countRuns, listRuns } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { Status } from "../runs/status";
import { archive } from "../server/archive";
import { AutoRefresh } from "../shell/auto-refresh";
import { Worded } from "../shell/messages";
import { Moment } from "../shell/moment";

/** Long enough that Monday morning still shows Friday night. */
const NEWS_MS = 4 * 86_400_000;
const MOST = 5;

/** Recent failures, and what is being computed now. */
export function Attention(): ReactNode {
  const { t, term } = useLocale();
  const groups = [
    {
      title: t("Failed in the last four days"),
      tone: "faults",
      filter: { status: ["failed"], from: new Date(Date.now() - NEWS_MS) },
    },
    { title: t("Running now"), tone: "calm", filter: { status: ["running", "queued"] } },
  ] as const;
  return groups.map(({ title, tone, filter }) => {
    const runs = listRuns(archive(), { ...filter, limit: MOST });
    const more = countRuns(archive(), filter) - runs.length;
    if (runs.length === 0) return null;
    return (
      <section key={tone} aria-label={title} className={`warnings ${tone}`}>
        {tone === "calm" && <AutoRefresh />}
        <h2>{title}</h2>
        <ul>
          {runs.map((run) => (
            <li key={run.id}>
              <Link href={`/runs/${run.id}`}>
                {t("Run {id}", { id: run.id })} · {term(run.title ?? run.study)}
              </Link>
              , <Moment at={run.createdAt} />: {run.error ? <Worded message={run.error} /> : <Status run={run} />}
            </li>
          ))}
          {more > 0 && (
            <li>
              <Link href={`/runs?status=${filter.status.join()}`}>{t("{count} more", { count: more })}</Link>
            </li>
          )}
        </ul>
      </section>
    );
  });
}

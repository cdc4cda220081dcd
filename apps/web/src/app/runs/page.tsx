import { countRuns } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { getLocale } from "../../locale/on-server";
import { apart } from "../../readings/apart";
import { runList } from "../../readings/run-list";
import { Filters, runQueryOf } from "../../runs/filters";
import { RunList } from "../../runs/run-list";
import { archive } from "../../server/archive";
import { type PageProps, single } from "../../server/query";
import { titled } from "../../server/title";
import { searchOf } from "../../shell/path";

export const generateMetadata = titled((t) => t("Runs"));

export default async function Runs({ searchParams }: PageProps): Promise<ReactNode> {
  const { t, exact } = await getLocale();
  const query = await searchParams;
  const wish = { filter: runQueryOf(query), wanted: Number(single(query, "page")) };
  // A search reads the words of every run in the archive.
  const { runs, count, page, pages } = wish.filter.search ? await apart("runList", wish) : runList(wish);
  const all = countRuns(archive());
  const link = (to: number, label: string): ReactNode =>
    to >= 1 && to <= pages && <Link href={`/runs?${searchOf({ ...query, page: `${to}` })}`}>{label}</Link>;
  return (
    <>
      <h1>
        {count === all
          ? t("1 run in the archive|{count} runs in the archive", { count })
          : t("1 run of {all} matches|{count} runs of {all} match", { count, all: exact(all) })}
      </h1>
      <Filters query={query} />
      <RunList runs={runs} />
      {pages > 1 && (
        <nav className="controls" aria-label={t("Pages")}>
          {link(page - 1, t("Previous"))}
          <span className="aside">{t("Page {page} of {pages}", { page, pages })}</span>
          {link(page + 1, t("Next"))}
        </nav>
      )}
    </>
  );
}

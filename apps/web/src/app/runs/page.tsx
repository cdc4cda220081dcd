import { countRuns, listRuns } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { getLocale } from "../../locale/on-server";
import { Filters, runQueryOf } from "../../runs/filters";
import { RunList } from "../../runs/run-list";
import { archive } from "../../server/archive";
import { type PageProps, searchOf, single } from "../../server/query";
import { titled } from "../../server/title";

export const generateMetadata = titled((t) => t("Runs"));

const PAGE_SIZE = 25;

export default async function Runs({ searchParams }: PageProps): Promise<ReactNode> {
  const { t, exact } = await getLocale();
  const query = await searchParams;
  const filter = runQueryOf(query);
  const [count, all] = [countRuns(archive(), filter), countRuns(archive())];
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.floor(Number(single(query, "page"))) || 1));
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
      <RunList runs={listRuns(archive(), { ...filter, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE })} />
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

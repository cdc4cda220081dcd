import { counted } from "@wabah/core/format";
import { countRuns, listRuns } from "@wabah/store";
import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { RunList } from "../../runs/run-list";
import { archive } from "../../server/archive";
import { type PageProps, single } from "../../server/query";

export const metadata: Metadata = { title: "Runs" };

const PAGE_SIZE = 50;

export default async function Runs({ searchParams }: PageProps): Promise<ReactNode> {
  const total = countRuns(archive());
  const pages = Math.max(1, Math.ceil(total / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.floor(Number(single(await searchParams, "page"))) || 1));
  return (
    <>
      <h1>{counted(total, "run")} in the archive</h1>
      <RunList runs={listRuns(archive(), { limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE })} />
      {pages > 1 && (
        <nav className="controls" aria-label="Pages">
          {page > 1 && <Link href={`/runs?page=${page - 1}`}>Newer</Link>}
          <span className="aside">
            Page {page} of {pages}
          </span>
          {page < pages && <Link href={`/runs?page=${page + 1}`}>Older</Link>}
        </nav>
      )}
    </>
  );
}

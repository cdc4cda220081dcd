import { pageOfRuns, type RunEntry, type RunQuery } from "@wabah/store";
import { archive } from "../server/archive";

const PAGE_SIZE = 25;
/** So that any offset is a whole number to SQLite. */
const MOST_PAGES = 1e9;

/** One page of the runs that match, or the nearest page that there is. */
export function runList({ filter, wanted }: { filter: RunQuery; wanted: number }): {
  runs: RunEntry[];
  count: number;
  page: number;
  pages: number;
} {
  const pageAt = (page: number): ReturnType<typeof pageOfRuns> =>
    pageOfRuns(archive(), { ...filter, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
  const asked = Math.min(MOST_PAGES, Math.max(1, Math.floor(wanted) || 1));
  const { runs, total: count } = pageAt(asked);
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  return asked > pages ? { runs: pageAt(pages).runs, count, page: pages, pages } : { runs, count, page: asked, pages };
}

import { countRuns, listRuns, type RunEntry, type RunQuery } from "@wabah/store";
import { archive } from "../server/archive";

const PAGE_SIZE = 25;

/** One page of the runs that match, or the nearest page that there is. */
export function runList({ filter, wanted }: { filter: RunQuery; wanted: number }): {
  runs: RunEntry[];
  count: number;
  page: number;
  pages: number;
} {
  const count = countRuns(archive(), filter);
  const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, Math.floor(wanted) || 1));
  const runs = count === 0 ? [] : listRuns(archive(), { ...filter, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE });
  return { runs, count, page, pages };
}

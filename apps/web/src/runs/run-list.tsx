import { hasEnded, type RunEntry } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { AutoRefresh } from "../shell/auto-refresh";
import { Columns, Table } from "../shell/blocks";
import { Moment } from "../shell/moment";

const TONES = { succeeded: "good", failed: "bad", queued: "", running: "", cancelled: "" };

/** Runs with boxes to tick for a comparison. */
export function RunList({ runs }: { runs: readonly RunEntry[] }): ReactNode {
  if (runs.length === 0) {
    return (
      <p className="lede">
        There are no runs yet. <Link href="/studies">Choose a study to run</Link>.
      </p>
    );
  }
  return (
    <form action="/compare">
      {!runs.every(hasEnded) && <AutoRefresh />}
      <Table head={<Columns titles={["Run", "Study", "Result", "Status", "Queued"]} />}>
        {runs.map((run) => (
          <tr key={run.id}>
            <td>
              <label>
                <input
                  type="checkbox"
                  name="runs"
                  value={run.id}
                  disabled={run.status !== "succeeded"}
                  aria-label={`Compare run ${run.id}`}
                />
                {run.id}
                {run.starred && <span title="Starred">★</span>}
              </label>
            </td>
            <th scope="row" className="prose">
              <Link href={`/runs/${run.id}`}>{run.title ?? run.study}</Link>
              <small>{run.title ? run.study : run.model}</small>
            </th>
            <td className="prose">{run.headline ?? run.error?.message}</td>
            <td>
              <span className={`badge ${TONES[run.status]}`}>
                {run.unchanged ? "unchanged" : run.status}
                {run.status === "running" && ` ${Math.floor(run.progress * 100)}%`}
              </span>
            </td>
            <td className="aside">
              <Moment at={run.createdAt} />
            </td>
          </tr>
        ))}
      </Table>
      <div className="controls">
        <button type="submit">Compare the ticked runs</button>
      </div>
    </form>
  );
}

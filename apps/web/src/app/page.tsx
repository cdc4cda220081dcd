import { findRun, listRuns } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { Curves } from "../runs/curves";
import { entrantsOf } from "../runs/entrant";
import { RunList } from "../runs/run-list";
import { archive } from "../server/archive";
import { Section, Warnings } from "../shell/blocks";

const RECENT = 10;

export default function Home(): ReactNode {
  const runs = listRuns(archive(), { limit: RECENT });
  const newest = runs.find(({ status }) => status === "succeeded");
  const latest = newest && findRun(archive(), newest.id);
  return (
    <>
      {latest?.findings ? (
        <>
          <header>
            <p className="eyebrow">Latest result · {latest.title ?? latest.study}</p>
            <h1>{latest.headline}</h1>
            <p className="lede">
              <Link href={`/runs/${latest.id}`}>Open run {latest.id}</Link> for its outcomes, other curves and
              assumptions.
            </p>
          </header>
          <Warnings warnings={latest.findings.summary.warnings} />
          <Curves entrants={entrantsOf([latest])} query={{}} controls={false} />
        </>
      ) : (
        <h1>No recent results</h1>
      )}
      <Section title="Recent runs">
        <RunList runs={runs} />
      </Section>
    </>
  );
}

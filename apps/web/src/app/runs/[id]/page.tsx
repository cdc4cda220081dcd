import { compareScenarios } from "@wabah/core/workbench";
import { findRun } from "@wabah/store";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Batches } from "../../../batches/batches";
import { IntervalTable } from "../../../batches/interval-table";
import { AddRun } from "../../../compare/add-run";
import { Curves } from "../../../runs/curves";
import { entrantsOf } from "../../../runs/entrant";
import { InputTable } from "../../../runs/input-table";
import { OutcomeTable } from "../../../runs/outcome-table";
import { Provenance } from "../../../runs/provenance";
import { PublishedTable } from "../../../runs/published-table";
import { UNFINISHED_TITLES, Unfinished } from "../../../runs/unfinished";
import { archive } from "../../../server/archive";
import type { PageProps } from "../../../server/query";
import { Warnings } from "../../../shell/blocks";
import { QueryForm } from "../../../shell/query-form";

export async function generateMetadata({ params }: PageProps<{ id: string }>): Promise<Metadata> {
  return { title: `Run ${(await params).id}` };
}

export default async function RunPage({ params, searchParams }: PageProps<{ id: string }>): Promise<ReactNode> {
  const run = findRun(archive(), (await params).id);
  if (!run) notFound();
  const summary = run.findings?.summary;
  const query = await searchParams;
  const all = entrantsOf([run]);
  // A large sweep is shown whole by its own chart, and the tables keep to the points that have curves.
  const entrants =
    summary?.sweep && summary.charted.length > 0 ? summary.charted.map((position) => all[position]) : all;
  const { outcomes, inputs } = compareScenarios(entrants);
  return (
    <>
      <header>
        <p className="eyebrow">
          Run {run.id} · {run.title ?? run.study}
        </p>
        <h1>{run.headline ?? UNFINISHED_TITLES[run.status]}</h1>
        {summary ? <p className="lede">{summary.description}</p> : <Unfinished run={run} />}
      </header>
      {summary && (
        <>
          <Warnings warnings={summary.warnings} />
          <QueryForm>
            {run.findings && <Batches findings={run.findings} query={query} />}
            <Curves entrants={entrants} query={query} />
          </QueryForm>
          <OutcomeTable entrants={entrants} outcomes={outcomes} baseline={0} />
          <IntervalTable entrants={entrants} />
          <AddRun runs={[run]} />
          <InputTable entrants={entrants} inputs={inputs} baseline={0} />
          <PublishedTable entrants={entrants} />
        </>
      )}
      <Provenance run={run} />
    </>
  );
}

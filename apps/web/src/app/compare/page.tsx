import type { Warning } from "@wabah/core";
import { counted, headlineOf } from "@wabah/core/format";
import { compareScenarios } from "@wabah/core/workbench";
import { findRun, listRuns, type Run } from "@wabah/store";
import type { Metadata } from "next";
import type { ReactNode } from "react";
import { IntervalTable } from "../../batches/interval-table";
import { AddRun } from "../../compare/add-run";
import { Picker } from "../../compare/picker";
import { Curves } from "../../runs/curves";
import { entrantsOf, MOST_LINES } from "../../runs/entrant";
import { InputTable } from "../../runs/input-table";
import { OutcomeTable } from "../../runs/outcome-table";
import { RunList } from "../../runs/run-list";
import { archive } from "../../server/archive";
import { list, type PageProps, single } from "../../server/query";
import { Warnings } from "../../shell/blocks";
import { QueryForm } from "../../shell/query-form";

export const metadata: Metadata = { title: "Compare" };

export default async function Compare({ searchParams }: PageProps): Promise<ReactNode> {
  const query = await searchParams;
  const asked = list(query, "runs").map((id) => ({ id, run: findRun(archive(), id) }));
  const runs = asked.flatMap(({ run }) => (run?.findings ? [run] : []));
  const leftOut = asked
    .filter(({ run }) => !run?.findings)
    .map(({ id, run }) => ({
      code: "no-result",
      message: run ? `Run ${id} has no result: it is ${run.status}.` : `There is no run ${id}.`,
    }));
  if (runs.length === 0) {
    return (
      <>
        <h1>Choose runs to compare</h1>
        <Warnings warnings={leftOut} />
        <RunList runs={listRuns(archive(), { limit: 50 })} />
      </>
    );
  }

  const keys = list(query, "pick");
  const offered = entrantsOf(runs).filter(
    ({ key, position, summary }) => summary.charted.slice(0, MOST_LINES).includes(position) || keys.includes(key),
  );
  const chosen = offered.filter(({ key }) => keys.includes(key));
  const picked = chosen.length > 0 ? chosen : offered;
  const baseline = Math.max(
    0,
    picked.findIndex(({ key }) => key === single(query, "baseline")),
  );
  const { outcomes, inputs } = compareScenarios(picked, baseline);
  const models = new Set(picked.map(({ summary }) => summary.model.name));
  const named = picked.map(({ label, scenario }) => ({ ...scenario, name: label }));

  return (
    <>
      <header>
        <p className="eyebrow">
          {counted(picked.length, "scenario")} from {counted(runs.length, "run")}, against “{picked[baseline].label}”
        </p>
        <h1>{models.size > 1 ? `${models.size} models side by side` : headlineOf(outcomes, named, named[baseline])}</h1>
      </header>
      <Warnings warnings={[...leftOut, ...cautions(runs)]} />
      <QueryForm key={runs.map(({ id }) => id).join()}>
        <Curves entrants={picked} query={query} />
        <Picker runs={runs} offered={offered} picked={picked} baseline={picked[baseline]} />
      </QueryForm>
      <AddRun runs={runs} />
      <OutcomeTable entrants={picked} outcomes={outcomes} baseline={baseline} />
      <IntervalTable entrants={picked} />
      <InputTable entrants={picked} inputs={inputs} baseline={baseline} />
    </>
  );
}

function cautions(runs: readonly Run[]): Warning[] {
  const differ = (valueIn: (run: Run) => unknown): boolean => new Set(runs.map(valueIn)).size > 1;
  const unlike = [
    differ(({ model }) => model) && "use different models",
    differ(({ findings }) => findings?.summary.days) && "cover different numbers of days",
  ].filter(Boolean);
  return [
    ...(unlike.length > 0
      ? [
          {
            code: "unlike",
            message: `These runs ${unlike.join(" and ")}, so not every difference is due to a scenario.`,
          },
        ]
      : []),
    ...runs.flatMap(({ id, findings }) =>
      (findings?.summary.warnings ?? []).map(({ code, message }) => ({ code, message: `Run ${id}: ${message}` })),
    ),
  ];
}

import { hasSeveralPlaces, referenceTo } from "@wabah/reports";
import { listRuns } from "@wabah/store";
import Link from "next/link";
import type { ReactNode } from "react";
import { AddRun } from "../../compare/add-run";
import { Picker } from "../../compare/picker";
import { getLocale } from "../../locale/on-server";
import { apart } from "../../readings/apart";
import { Blocks } from "../../runs/blocks";
import { Curves } from "../../runs/curves";
import { Downloads } from "../../runs/downloads";
import { RunList } from "../../runs/run-list";
import { archive } from "../../server/archive";
import type { PageProps } from "../../server/query";
import { titled } from "../../server/title";
import { Warnings } from "../../shell/messages";
import { Outline } from "../../shell/outline";
import { searchOf } from "../../shell/path";
import { QueryForm } from "../../shell/query-form";

export const generateMetadata = titled((t) => t("Compare"));

const OFFERED_RUNS = 25;

export default async function Compare({ searchParams }: PageProps): Promise<ReactNode> {
  const { t } = await getLocale();
  const query = await searchParams;
  const { runs, warnings, result } = await apart("comparison", query);
  const across = (
    <Link href={`/compare/across?${searchOf({ model: runs[0]?.model })}`}>
      {t("Plot an outcome against a rate, across all the runs of a model")}
    </Link>
  );
  if (!result) {
    return (
      <>
        <h1>{t("Choose runs to compare")}</h1>
        <p className="lede">{across}</p>
        <Warnings warnings={warnings} />
        <RunList runs={listRuns(archive(), { status: ["succeeded"], limit: OFFERED_RUNS })} />
        <Link href="/runs">{t("See all runs")}</Link>
      </>
    );
  }

  const { headline, offered, baseline, curves, lead, body, appendix, tables } = result;
  const picked = offered.filter(({ isPicked }) => isPicked);
  const pick = picked.map(({ key }) => key);
  return (
    <>
      <header>
        <p className="eyebrow">
          {hasSeveralPlaces(picked)
            ? t("{count} scenarios, each compared within its own place", { count: pick.length })
            : t("1 scenario, “{name}”|{count} scenarios, against “{name}”", {
                count: pick.length,
                name: baseline.label,
              })}
        </p>
        <h1>{headline}</h1>
      </header>
      <Warnings warnings={warnings} />
      <Outline />
      <QueryForm key={runs.map(referenceTo).join()}>
        <Curves curves={curves} query={query} />
        <Picker runs={runs} offered={offered} baseline={baseline} />
      </QueryForm>
      <AddRun runs={runs} />
      <QueryForm>
        <Blocks blocks={[...lead, ...body, ...appendix]} />
      </QueryForm>
      <p>{across}</p>
      <Downloads runs={runs} tables={tables} query={query} choice={{ pick, baseline: baseline.key }} />
    </>
  );
}

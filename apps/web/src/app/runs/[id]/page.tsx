import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { AddRun } from "../../../compare/add-run";
import { NextSteps } from "../../../forecast/next-steps";
import { getLocale } from "../../../locale/on-server";
import { apart } from "../../../readings/apart";
import { RunActions } from "../../../runs/actions";
import { Blocks } from "../../../runs/blocks";
import { Curves } from "../../../runs/curves";
import { Downloads } from "../../../runs/downloads";
import { PlaceHeader } from "../../../runs/place-header";
import { Provenance } from "../../../runs/provenance";
import { Unfinished } from "../../../runs/unfinished";
import type { PageProps } from "../../../server/query";
import { titled } from "../../../server/title";
import { unbrokenHeadline } from "../../../shell/headline";
import { Warnings } from "../../../shell/messages";
import { Outline } from "../../../shell/outline";
import { QueryForm } from "../../../shell/query-form";

export const generateMetadata = titled<{ id: string }>((t, { id }) => t("Run {id}", { id }));

export default async function RunPage({ params, searchParams }: PageProps<{ id: string }>): Promise<ReactNode> {
  const locale = await getLocale();
  const query = await searchParams;
  const { run, result } = await apart("run", { id: (await params).id, query });
  if (!run) notFound();
  const hasPlaces = run.findings?.summary.each !== undefined;
  return (
    <>
      {run.place !== undefined ? (
        <PlaceHeader run={run} />
      ) : (
        <header>
          <p className="eyebrow">
            {locale.t("Run {id}", { id: run.id })} · {locale.term(run.title ?? run.study)}
          </p>
          {result ? <h1>{unbrokenHeadline(run, locale)}</h1> : <Unfinished run={run} />}
          {run.findings?.summary.description && <p className="lede">{locale.term(run.findings.summary.description)}</p>}
          <RunActions run={run} />
          <NextSteps run={run} />
        </header>
      )}
      {result && (
        <>
          <Warnings warnings={result.warnings} />
          <Outline />
          <QueryForm>
            <Blocks blocks={result.lead} />
            {!hasPlaces && (
              <Curves
                curves={result.curves}
                query={query}
                isTitled={result.lead.some(({ kind }) => kind === "section")}
              />
            )}
          </QueryForm>
          <QueryForm>
            <Blocks blocks={result.body} />
          </QueryForm>
          {!hasPlaces && <AddRun runs={[run]} />}
          <QueryForm>
            <Blocks blocks={result.appendix} />
          </QueryForm>
          <Downloads runs={[run]} tables={result.tables} query={query} />
        </>
      )}
      <Provenance run={run} />
    </>
  );
}

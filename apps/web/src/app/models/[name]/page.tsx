import { withTerms } from "@wabah/base";
import { analysisHeadline } from "@wabah/core/format";
import { rankingsOf } from "@wabah/core/workbench";
import Link from "next/link";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { getLocale } from "../../../locale/on-server";
import { AnalysisSections } from "../../../models/analysis";
import { Equations, Inputs } from "../../../models/definition";
import { Diagram } from "../../../models/diagram";
import { LateAnalysis } from "../../../models/late-analysis";
import { LateDiagram, LateEquations, LateInputs } from "../../../models/late-definition";
import { apart, apartWithin } from "../../../readings/apart";
import { type PageProps, single } from "../../../server/query";
import { titled } from "../../../server/title";
import { Bulky } from "../../../shell/bulky";
import { Warnings } from "../../../shell/messages";
import { Outline } from "../../../shell/outline";
import { pathTo, searchOf } from "../../../shell/path";
import { WhatIf } from "../../../what-if/what-if";

export const generateMetadata = titled<{ name: string }>((_, { name }) => decodeURIComponent(name));

/** After this long the analysis is left to the browser. */
const ANALYSIS_SECONDS = 5;
const LARGE = { flows: 40, characters: 10_000 };

export default async function ModelPage({ params, searchParams }: PageProps<{ name: string }>): Promise<ReactNode> {
  const locale = await getLocale();
  const { t } = locale;
  const [name, query] = [decodeURIComponent((await params).name), await searchParams];
  const { text, written } = (await apart("outline", name)) ?? notFound();
  const model = withTerms(written, locale);
  const vary = model.parameters.find((parameter) => parameter.name === single(query, "vary"))?.name;
  const analysis = await apartWithin(ANALYSIS_SECONDS, "analysis", { written, text, vary });
  const isLarge = model.flows.length > LARGE.flows || text.length > LARGE.characters;
  return (
    <>
      <header>
        <p className="eyebrow">{[t("Model {name}", { name }), model.title].filter(Boolean).join(" · ")}</p>
        <h1>{analysis ? analysisHeadline(analysis, locale) : (model.title ?? name)}</h1>
        <p className="lede">{model.description}</p>
        <div className="controls">
          {rankingsOf(model).length > 0 && (
            <Link href={pathTo("models", name, "order")}>{t("Who should go first?")}</Link>
          )}
          <Link href={`/edit/study?${searchOf({ model: name })}`}>{t("Build a study")}</Link>
          <Link href={`/edit/model?${searchOf({ from: name })}`}>{t("Open in the editor")}</Link>
          {["YAML", "SBML", "LaTeX"].map((form) => (
            <a
              key={form}
              href={`${pathTo("api", "models", name, "export")}?${searchOf({ to: form.toLowerCase(), bifurcation: form === "LaTeX" ? vary : undefined })}`}
              download
            >
              {t("Download {form}", { form })}
            </a>
          ))}
        </div>
      </header>
      <Warnings warnings={analysis ? undefined : model.warnings} />
      <Outline />
      <Bulky characters={text.length}>
        <WhatIf
          key={name}
          model={model}
          text={text}
          today={new Date().toLocaleDateString("sv-SE")}
          saved={single(query, "what-if")}
        />
      </Bulky>
      {isLarge ? <LateDiagram model={model} /> : <Diagram model={model} />}
      {isLarge ? <LateEquations model={model} /> : <Equations model={model} />}
      {analysis ? (
        <AnalysisSections model={model} analysis={analysis} />
      ) : (
        <LateAnalysis model={model} text={text} vary={vary} />
      )}
      {isLarge ? <LateInputs model={model} /> : <Inputs model={model} />}
      {model.source && <p className="note source">{t("Source: {source}.", { source: model.source })}</p>}
    </>
  );
}

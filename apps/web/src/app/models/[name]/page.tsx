import { type Analysis, analyze, type Model } from "@wabah/core";
import { analysisHeadline, rankedElasticities } from "@wabah/core/format";
import { namedModel, namedModels } from "@wabah/store";
import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { BifurcationDiagram } from "../../../models/bifurcation";
import { Equations, Inputs } from "../../../models/definition";
import { Diagram } from "../../../models/diagram";
import { Equilibria } from "../../../models/equilibria";
import { Elasticities, Reproduction } from "../../../models/reproduction";
import { archive } from "../../../server/archive";
import { type PageProps, single } from "../../../server/query";
import { Warnings } from "../../../shell/blocks";

/** A page is worked out while its request waits, so larger models get less of it unasked. */
const MOST_ANALYSED = 120;
const MOST_FOLLOWED = 20;

export async function generateMetadata({ params }: PageProps<{ name: string }>): Promise<Metadata> {
  return { title: decodeURIComponent((await params).name) };
}

export default async function ModelPage({ params, searchParams }: PageProps<{ name: string }>): Promise<ReactNode> {
  const name = decodeURIComponent((await params).name);
  if (!namedModels(archive()).find(name)) notFound();
  const model = namedModel(archive(), name);
  const analysis = model.compartments.length <= MOST_ANALYSED ? analyze(model) : undefined;
  const vary = analysis && variedParameter(model, analysis, single(await searchParams, "vary"));
  const followed = vary === undefined ? undefined : analyze(model, { bifurcation: vary });
  const remarks = followed?.warnings.slice(analysis?.warnings.length).map(({ message }) => message) ?? [];
  return (
    <>
      <header>
        <p className="eyebrow">
          Model {model.name}
          {model.title && ` · ${model.title}`}
        </p>
        <h1>
          {analysis ? analysisHeadline(analysis) : "This model is too large to analyse here: use “wabah analyze”"}
        </h1>
        <p className="lede">{model.description}</p>
      </header>
      <Warnings warnings={analysis?.warnings ?? model.warnings} />
      <Diagram model={model} />
      <Equations model={model} />
      {analysis && (
        <>
          <Reproduction analysis={analysis} />
          <Elasticities model={model} analysis={analysis} />
          <Equilibria analysis={analysis} />
          {analysis.r0.value !== null && model.parameters.length > 0 && (
            <BifurcationDiagram model={model} bifurcation={followed?.bifurcation} remarks={remarks} />
          )}
        </>
      )}
      <Inputs model={model} />
      {model.source && <p className="note source">Source: {model.source}.</p>}
    </>
  );
}

/** The one that was asked for, or else the parameter of transmission that raises R0 most. */
function variedParameter(model: Model, analysis: Analysis, asked: string | undefined): string | undefined {
  if (model.parameters.some(({ name }) => name === asked)) return asked;
  if (model.compartments.length > MOST_FOLLOWED) return undefined;
  const raising = rankedElasticities(analysis).flatMap(([name, value]) => (value > 0 ? [name] : []));
  const inF = new Set(
    analysis.nextGeneration?.symbolic?.F.flat().flatMap(({ formula }) => formula.split(/[\s*/+^(),-]+/)),
  );
  return raising.find((name) => inF.has(name)) ?? raising[0];
}

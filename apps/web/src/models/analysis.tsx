import type { Analysis } from "@wabah/core";
import type { ModelOutline } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { Warnings } from "../shell/messages";
import { BifurcationDiagram } from "./bifurcation";
import { Equilibria } from "./equilibria";
import { Elasticities, Reproduction } from "./reproduction";

export function AnalysisSections({ model, analysis }: { model: ModelOutline; analysis: Analysis }): ReactNode {
  return (
    <>
      <Reproduction analysis={analysis} />
      <Warnings warnings={analysis.warnings} />
      <Elasticities model={model} analysis={analysis} />
      <Equilibria analysis={analysis} />
      {analysis.r0.value !== null && model.parameters.length > 0 && (
        <BifurcationDiagram model={model} bifurcation={analysis.bifurcation} />
      )}
    </>
  );
}

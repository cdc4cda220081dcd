"use client";

import { analysisHeadline } from "@wabah/core/format";
import type { ModelOutline } from "@wabah/core/workbench";
import { type ReactNode, useMemo } from "react";
import { useLocale } from "#locale";
import { useEngine } from "../engine/use-engine";
import { Faults } from "../shell/messages";
import { AnalysisSections } from "./analysis";

export function LateAnalysis({
  model,
  text,
  vary,
}: {
  model: ModelOutline;
  text: string;
  vary: string | undefined;
}): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const { result, errors, isStale } = useEngine(
    "analyze",
    useMemo(() => ({ text, bifurcation: vary }), [text, vary]),
  );
  return (
    <div aria-busy={isStale}>
      {isStale && <p role="status">{t("Working out R0 and the equilibria. A large model can take some seconds.")}</p>}
      <Faults errors={errors} />
      {result && <p className="lede">{analysisHeadline(result, locale)}.</p>}
      {result && <AnalysisSections model={model} analysis={result} />}
    </div>
  );
}

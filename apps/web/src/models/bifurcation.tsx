import type { Locale } from "@wabah/base";
import { bifurcationNote, stabilityWord } from "@wabah/core/format";
import type { Bifurcation, ModelOutline } from "@wabah/core/workbench";
import type { ChartLine } from "@wabah/reports/chart";
import { parameterLabel } from "@wabah/reports/words";
import type { ReactNode } from "react";
import { useLocale } from "#locale";
import { LineChart } from "../chart/line-chart";
import { Select } from "../shell/query-fields";
import { QueryForm } from "../shell/query-form";
import { Section } from "../shell/section";
import { parameterOptions } from "./parameter-options";

/** With no `bifurcation`, it only offers the choice of a parameter. */
export function BifurcationDiagram({
  model,
  bifurcation,
}: {
  model: ModelOutline;
  bifurcation?: Bifurcation;
}): ReactNode {
  const locale = useLocale();
  const { t } = locale;
  const parameter = model.parameters.find(({ name }) => name === bifurcation?.parameter);
  const branches = bifurcation?.branches ?? [];
  const lines = [...branches.flatMap((branch, index) => linesOf(branch, index, locale)), ...hopfDots(branches, locale)];
  const note = t(
    "The equilibria as one parameter varies. At a forward bifurcation the disease dies out once R0 is below 1; at a backward one it can persist there.",
  );
  return (
    <Section anchor="bifurcation-diagram" title={t("Bifurcation diagram")} note={note} manner="folded">
      <QueryForm>
        <div className="controls">
          <Select
            label={t("Vary")}
            name="vary"
            value={parameter?.name}
            options={[...(parameter ? [] : [["", t("choose")] as const]), ...parameterOptions(model.parameters)]}
          />
        </div>
        {bifurcation && <p>{bifurcationNote(bifurcation, locale)}</p>}
        {bifurcation && parameter && lines.length > 0 && (
          <LineChart
            height={320}
            lines={lines}
            x={{
              title: parameterLabel(model.parameters, parameter.name) + (parameter.unit ? ` (${parameter.unit})` : ""),
            }}
            y={{ title: t("Infected at equilibrium") }}
            marks={[
              { x: parameter.value, label: t("now") },
              ...(bifurcation.critical === null ? [] : [{ x: bifurcation.critical, label: "R0 = 1" }]),
            ]}
          />
        )}
      </QueryForm>
    </Section>
  );
}

function hopfDots(branches: Bifurcation["branches"], { t, number }: Locale): ChartLine[] {
  const points = branches.flatMap((branch) => branch.points).filter(({ period }) => period);
  return points.map(({ value, infected, period }, index) => ({
    key: `hopf.${index}`,
    label: t("Hopf point: cycles of {days} days", { days: number(period, 4) }),
    color: "var(--ink)",
    dots: "only",
    points: [{ x: value, y: infected }],
  }));
}

/** A branch as stretches of one stability, each of which runs one way along the parameter. */
function linesOf({ kind, points }: Bifurcation["branches"][number], branch: number, locale: Locale): ChartLine[] {
  const stretches: { stability: (typeof points)[number]["stability"]; points: typeof points }[] = [];
  for (const [index, point] of points.slice(1).entries()) {
    const previous = points[index];
    const stability = point.stability === "marginal" ? previous.stability : point.stability;
    const last = stretches.at(-1);
    if (last?.stability === stability && !previous.fold) last.points.push(point);
    else stretches.push({ stability, points: [previous, point] });
  }
  return stretches.map(({ stability, points: own }, index) => ({
    key: `${branch}.${index}`,
    label: `${kind === "endemic" ? locale.t("endemic") : locale.t("disease-free")}, ${stabilityWord(stability, locale)}`,
    color: kind === "endemic" ? "var(--hue-3)" : "var(--hue-1)",
    dash: stability === "stable" ? undefined : "6 5",
    points: own.map(({ value, infected }) => ({ x: value, y: infected })).sort((a, b) => a.x - b.x),
  }));
}

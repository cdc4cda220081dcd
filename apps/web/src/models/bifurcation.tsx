import type { Model } from "@wabah/core";
import { bifurcationNote } from "@wabah/core/format";
import type { Bifurcation } from "@wabah/core/workbench";
import type { ReactNode } from "react";
import { type ChartLine, LineChart } from "../chart/line-chart";
import { Section } from "../shell/blocks";
import { QueryForm } from "../shell/query-form";
import { parameterLabel } from "./parameter-label";

const NOTE =
  "The equilibria as one parameter varies. At a forward bifurcation the disease dies out once R0 is below 1; at a backward one it can persist there.";

/** `remarks` say what could not be worked out. With no `bifurcation`, it only offers the choice of a parameter. */
export function BifurcationDiagram({
  model,
  bifurcation,
  remarks,
}: {
  model: Model;
  bifurcation?: Bifurcation;
  remarks: readonly string[];
}): ReactNode {
  const parameter = model.parameters.find(({ name }) => name === bifurcation?.parameter);
  const lines = bifurcation?.branches.flatMap(linesOf) ?? [];
  return (
    <Section title="Bifurcation diagram" note={NOTE}>
      <QueryForm>
        <div className="controls">
          <label>
            Vary
            <select name="vary" defaultValue={parameter?.name ?? ""}>
              {!parameter && <option value="">Choose a parameter</option>}
              {model.parameters.map(({ name }) => (
                <option key={name} value={name}>
                  {parameterLabel(model.parameters, name)}
                </option>
              ))}
            </select>
          </label>
        </div>
        {bifurcation && (
          <p>{[bifurcation.critical !== null && bifurcationNote(bifurcation), ...remarks].filter(Boolean).join(" ")}</p>
        )}
        {bifurcation && parameter && lines.length > 0 && (
          <LineChart
            height={320}
            lines={lines}
            x={{
              title: parameterLabel(model.parameters, parameter.name) + (parameter.unit ? ` (${parameter.unit})` : ""),
            }}
            y={{ title: "Infected at equilibrium" }}
            marks={[
              { x: parameter.value, label: "now" },
              ...(bifurcation.critical === null ? [] : [{ x: bifurcation.critical, label: "R0 = 1" }]),
            ]}
          />
        )}
      </QueryForm>
    </Section>
  );
}

/** A branch as stretches of one stability, each of which runs one way along the parameter. */
function linesOf({ kind, points }: Bifurcation["branches"][number], branch: number): ChartLine[] {
  const stretches: { stability: string; points: typeof points }[] = [];
  for (const [index, point] of points.slice(1).entries()) {
    const previous = points[index];
    const stability = point.stability === "marginal" ? previous.stability : point.stability;
    const last = stretches.at(-1);
    if (last?.stability === stability && !previous.fold) last.points.push(point);
    else stretches.push({ stability, points: [previous, point] });
  }
  return stretches.map(({ stability, points: own }, index) => ({
    key: `${branch}.${index}`,
    label: `${kind}, ${stability}`,
    color: kind === "endemic" ? "var(--hue-3)" : "var(--hue-1)",
    dash: stability === "stable" ? undefined : "6 5",
    points: own.map(({ value, infected }) => ({ x: value, y: infected })).sort((a, b) => a.x - b.x),
  }));
}

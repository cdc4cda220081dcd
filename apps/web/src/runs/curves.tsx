import { daysBetween, labelOf } from "@wabah/core/format";
import { type Band, groupBy, type SeriesDescription } from "@wabah/core/workbench";
import { readBands, readCurves, readTimes } from "@wabah/store";
import type { ReactNode } from "react";
import { type ChartLine, LineChart } from "../chart/line-chart";
import { pointsOf } from "../chart/points";
import { archive } from "../server/archive";
import { type Query, single } from "../server/query";
import { type Entrant, MOST_LINES } from "./entrant";

const GROUPS = {
  compartment: "Compartments",
  flow: "Flows",
  definition: "Definitions",
  rt: "Transmission",
  added: "Added by the study",
};
const RT_NOTE = "Rt is the number of people whom one case would infect on that day. Above 1, infections grow.";

/** The chart of one series, with controls that belong in a `QueryForm`. */
export function Curves({
  entrants,
  query,
  controls = true,
}: {
  entrants: readonly Entrant[];
  query: Query;
  controls?: boolean;
}): ReactNode {
  const shown = entrants.filter(({ summary, position }) => summary.charted.includes(position)).slice(0, MOST_LINES);
  if (shown.length === 0)
    return <p className="note">A sweep keeps the curves of some of its points, and none of these.</p>;
  const available = [
    ...groupBy(
      shown.flatMap(({ summary }) => summary.series),
      ({ name }) => name,
    ).values(),
  ].map(([first]) => first);
  const named = (name: string | undefined): SeriesDescription | undefined =>
    available.find((series) => series.name === name);
  const series = named(single(query, "series")) ?? named(shown[0].summary.focus) ?? available[0];
  const log = single(query, "scale") === "log";

  const starts = shown.map(({ summary }) => summary.start);
  const start = starts.includes(undefined) || single(query, "align") === "day" ? undefined : starts.toSorted()[0];
  const lines = linesOf(shown, series.name, start);
  const meanings = new Set(
    shown.flatMap(({ summary }) => summary.series.filter(({ name }) => name === series.name).map(titleOf)),
  );
  const notes = [
    series.kind === "rt" && RT_NOTE,
    entrants.length > shown.length && `${shown.length} of the ${entrants.length} scenarios are drawn.`,
    lines.some(({ bands }) => bands) &&
      "A shaded curve is the median of the draws on each day, with bands that hold 50% and 95% of them.",
    lines.length < shown.length &&
      `${shown.length - lines.length} of the scenarios have no series named ${series.name}.`,
    meanings.size > 1 && `The models differ in what they call ${series.name}: ${[...meanings].join("; ")}.`,
    new Set(starts).size > 1 &&
      starts.includes(undefined) &&
      "Not every run has a start date, so the curves are aligned on day 0.",
  ];

  return (
    <section aria-label="Curves">
      {controls && (
        <div className="controls">
          <label>
            Series
            <select name="series" defaultValue={series.name} key={series.name}>
              {[...groupBy(available, ({ kind }) => GROUPS[kind])].map(([group, members]) => (
                <optgroup key={group} label={group}>
                  {members.map((member) => (
                    <option key={member.name} value={member.name}>
                      {member.label ? `${member.label} (${member.name})` : member.name}
                    </option>
                  ))}
                </optgroup>
              ))}
            </select>
          </label>
          <label>
            <input type="checkbox" name="scale" value="log" defaultChecked={log} />
            Log scale
          </label>
          {new Set(starts).size > 1 && !starts.includes(undefined) && (
            <label>
              <input type="checkbox" name="align" value="day" defaultChecked={start === undefined} />
              Align on day 0
            </label>
          )}
        </div>
      )}
      <LineChart
        lines={lines}
        x={{ title: start ? "Date" : "Day", start }}
        y={{ title: meanings.size > 1 ? series.name : titleOf(series), log }}
        marks={series.kind === "rt" ? [{ y: 1, label: "Rt = 1" }] : []}
      />
      {notes.some(Boolean) && <p className="note">{notes.filter(Boolean).join(" ")}</p>}
    </section>
  );
}

function titleOf(series: SeriesDescription): string {
  return series.unit ? `${labelOf(series)} (${series.unit})` : labelOf(series);
}

/** With a `start`, each run is shifted so that equal dates line up. */
function linesOf(entrants: readonly Entrant[], series: string, start: string | undefined): ChartLine[] {
  return [...groupBy(entrants, ({ run }) => String(run)).values()].flatMap((group) => {
    const [{ result, summary }] = group;
    const times = readTimes(archive(), result);
    const curves = readCurves(
      archive(),
      result,
      series,
      group.map(({ position }) => position),
    );
    const bands = readBands(archive(), result, series);
    const shift = start && summary.start ? daysBetween(start, summary.start) : 0;
    return group.flatMap(({ key, label, stroke, position }) => {
      const band = bands.find(({ scenario }) => scenario === position);
      if (band) return [{ key, label, ...stroke, ...shaded(band, shift) }];
      const curve = curves.get(position);
      return curve ? [{ key, label, ...stroke, points: pointsOf(times, curve, shift) }] : [];
    });
  });
}

function shaded(
  { time, quantiles: [lowest, low, median, high, highest] }: Band,
  shift: number,
): Pick<ChartLine, "points" | "bands"> {
  const between = (from: Float64Array, to: Float64Array): NonNullable<ChartLine["bands"]>[number] =>
    Array.from(time, (day, index) => ({
      x: day + shift,
      y: Number.isNaN(from[index]) ? null : [from[index], to[index]],
    }));
  return { points: pointsOf(time, median, shift), bands: [between(lowest, highest), between(low, high)] };
}

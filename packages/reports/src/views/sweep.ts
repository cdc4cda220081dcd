import { entry, inSentence, range, titleOf } from "@wabah/base";
import type { OutcomeDescription, ScenarioResult, StudyFindings, StudySummary } from "@wabah/core/workbench";
import { type Chart, joined, type Picker, sectionOf } from "../blocks";
import { contourOf, extent, MOST_LINES, pointsOf, strokeOf } from "../chart";
import { inputInSentence, inputTitle } from "../words";
import { chosenOutcome, outcomePickers } from "./outcome-choice";
import type { Reader, View } from "./view";

/** A heat map shows at most this many values along each side. */
const MOST_CELLS = 80;

type Sweep = NonNullable<StudySummary["sweep"]>;

/** Curves over one swept parameter, or a heat map over the first two with any others chosen by the reader. */
export const sweepView: View = {
  place: "lead",
  headline({ summary, scenarios }, { t, number, term }) {
    if (!summary.sweep) return undefined;
    // Over several scenarios, the range would credit the swept inputs with what a scenario does.
    const names = summary.sweep.scenarios;
    const size = scenarios.length / names.length;
    const amounts = summary.outcomes.filter(({ kind }) => kind !== "day");
    for (const [at, name] of names.entries()) {
      const points = scenarios.slice(at * size, (at + 1) * size);
      for (const outcome of amounts) {
        const values = points.flatMap(({ outcomes }) => entry(outcomes, outcome.name) ?? []).sort((a, b) => a - b);
        if (!(values[0] < values[values.length - 1])) continue;
        const finding = t("Over the sweep of {inputs}, {outcome} runs from {low} to {high}", {
          inputs: summary.sweep.axes.map(({ name }) => inputInSentence(summary, name)).join(` ${t("and")} `),
          outcome: inSentence(outcome),
          low: number(values[0]),
          high: number(values.at(-1)),
        });
        return names.length > 1 ? t("{finding} in the scenario “{name}”", { finding, name: term(name) }) : finding;
      }
    }
    return undefined;
  },
  pickers({ summary }, reader) {
    if (!summary.sweep || summary.outcomes.length === 0) return [];
    const slices = summary.sweep.axes.length > 1 ? slicesOf(summary, summary.sweep, reader) : [];
    return [...outcomePickers(summary, reader), ...slices.filter(({ options }) => options.length > 1)];
  },
  ofRun(findings, reader) {
    const { sweep } = findings.summary;
    const outcome = chosenOutcome(findings.summary, reader);
    if (!sweep || !outcome) return [];
    const chart = (sweep.axes.length === 1 ? linesOf : heatMapOf)(findings, sweep, outcome, reader);
    return [{ ...sectionOf("sweep", reader.locale.t("Sweep"), chart), manner: "quiet" }];
  },
};

/** `point` has a scenario's place, and then a place along each axis. */
function resultAt({ scenarios }: StudyFindings, { axes }: Sweep, [scenario, ...places]: number[]): ScenarioResult {
  return scenarios[axes.reduce((index, { values }, axis) => index * values.length + places[axis], scenario)];
}

function risingOrder(values: readonly number[]): number[] {
  return [...values.keys()].sort((a, b) => values[a] - values[b]);
}

function linesOf(findings: StudyFindings, sweep: Sweep, outcome: OutcomeDescription, { locale }: Reader): Chart {
  const [{ name, values, scale }] = sweep.axes;
  const order = risingOrder(values);
  const xs = order.map((place) => values[place]);
  const along = (scenario: number): ScenarioResult[] =>
    order.map((place) => resultAt(findings, sweep, [scenario, place]));
  const lines = sweep.scenarios.slice(0, MOST_LINES).map((key, scenario) => {
    const amounts = along(scenario).map(({ outcomes }) => entry(outcomes, outcome.name) ?? Number.NaN);
    return { key, label: locale.term(key), ...strokeOf(scenario), points: pointsOf(xs, amounts) };
  });

  const excess = along(0).map(({ r0 }) => (r0 ?? Number.NaN) - 1);
  const turn = excess.findIndex((value, at) => at > 0 && value * excess[at - 1] <= 0 && value !== excess[at - 1]);
  const x = xs[turn - 1] + ((xs[turn] - xs[turn - 1]) * excess[turn - 1]) / (excess[turn - 1] - excess[turn]);
  const marks = turn < 0 ? [] : [{ x, label: lines.length > 1 ? `R0 ≈ 1 (${lines[0].label})` : "R0 ≈ 1" }];
  const across = { title: inputTitle(findings.summary, name), log: scale === "log" };
  return { kind: "lines", spec: { lines, x: across, y: { title: titleOf(outcome) }, marks }, height: 340 };
}

/** What a heat map holds still: the scenario, and each axis after the first two. */
function slicesOf(summary: StudySummary, { axes, scenarios }: Sweep, { locale, chosen }: Reader): Picker[] {
  const slices = [
    { label: locale.t("Scenario"), texts: scenarios.map(locale.term) },
    ...axes.slice(2).map(({ name, values }) => ({
      label: inputTitle(summary, name),
      texts: values.map((value) => locale.number(value, 6)),
    })),
  ];
  return slices.map(({ label, texts }, index) => {
    const name = `slice${index}`;
    const options = texts.map((text, place) => [`${place}`, text] as const);
    return { name, label, options, value: options.find(([value]) => value === chosen?.(name))?.[0] ?? "0" };
  });
}

/** At most `MOST_CELLS` of an axis's places, evenly spread from its first to its last. */
function thinned(places: readonly number[]): number[] {
  const count = Math.min(places.length, MOST_CELLS);
  return range(count).map((cell) => places[Math.round((cell * (places.length - 1)) / (count - 1 || 1))]);
}

function heatMapOf(findings: StudyFindings, sweep: Sweep, outcome: OutcomeDescription, reader: Reader): Chart {
  const { t, number, exact } = reader.locale;
  const slices = slicesOf(findings.summary, sweep, reader);
  const [scenario, ...others] = slices.map(({ value }) => Number(value));
  const [x, y] = sweep.axes.map(({ name, values }) => {
    const places = thinned(risingOrder(values));
    return { places, axis: { title: inputTitle(findings.summary, name), values: places.map((at) => values[at]) } };
  });
  const gridOf = (columns: number[], rows: number[]): ScenarioResult[][] =>
    rows.map((row) => columns.map((column) => resultAt(findings, sweep, [scenario, column, row, ...others])));
  const grid = gridOf(x.places, y.places);
  const whole = gridOf(range(sweep.axes[0].values.length), range(sweep.axes[1].values.length)).flat();
  const shown = x.places.length * y.places.length;
  const values = grid.map((row) => row.map(({ outcomes }) => entry(outcomes, outcome.name) ?? Number.NaN));
  const r0 = grid.map((row) => row.map((result) => result.r0 ?? Number.NaN));
  const known = whole.map((result) => result.r0 ?? Number.NaN).filter(Number.isFinite);
  const [low, high] = extent(known).map((end) => number(end));
  const note = joined(
    ...slices.map(({ label, options, value }) => options.length > 1 && `${label}: ${options[Number(value)][1]}.`),
    shown < whole.length &&
      t("The map shows {shown} of the {all} points, evenly spread. The downloads have them all.", {
        shown: exact(shown),
        all: exact(whole.length),
      }),
    known.length > 0 &&
      joined(
        contourOf(r0, 1).length > 0 ? t("The orange line is where R0 = 1.") : t("There is no R0 = 1 contour here."),
        t("R0 runs from {low} to {high}.", { low, high }),
      ),
  );
  const contour = { title: "R0", values: r0, level: 1 };
  return { kind: "heat-map", spec: { title: titleOf(outcome), x: x.axis, y: y.axis, values, contour }, note };
}

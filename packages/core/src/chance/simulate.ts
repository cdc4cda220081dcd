import { byName, complaint, LIMITS, orNull, range, section, seedSchema, spansOf, type Warning } from "@wabah/base";
import * as z from "zod";
import { outcomeColumn } from "../batch/outcomes";
import { mergeReports } from "../batch/report";
import { Checker } from "../language/document/checker";
import { documentOf } from "../language/document/document";
import type { Summary } from "../methods/probability/summary";
import { type Model, namesOf } from "../model/model";
import { outputTimes } from "../simulation/protocol";
import { simulationKeys } from "../simulation/schema";
import { checkSimulation, type Simulation } from "../simulation/simulate";
import { type Chance, chanceOf, checkedScheme, methodSchema, runsSchema, stochasticSchema } from "./check";
import { digestOf, digestSummary, joinedDigests, MOST_KEPT } from "./digest";
import { chanceSolvers } from "./runs";
import { chanceWarnings } from "./warnings";

const optionsSchema = section({
  ...simulationKeys,
  stochastic: z.union([methodSchema, stochasticSchema]),
  runs: runsSchema.optional(),
  seed: seedSchema,
});

export type StochasticOptions = z.input<typeof optionsSchema>;

/** Its `series` and `outcomes` are means over the runs. */
export interface StochasticSimulation extends Pick<Simulation, "time" | "series" | "outcomes"> {
  sd: Simulation["series"];
  intervals: Record<string, Summary>;
  stochastic: Chance & { seed: number };
  warnings: Warning[];
}

const RUNS_AT_ONCE = 2 ** 14;

export function simulateByChance(model: Model, options: unknown): StochasticSimulation {
  const checker: Checker = new Checker(documentOf(options));
  const { stochastic: asked, runs: count, seed = 1, ...spec } = checker.shape(optionsSchema);
  const { runs, method } = chanceOf({ runs: count, ...(typeof asked === "string" ? { method: asked } : asked) });
  const { program, values } = checkSimulation(checker, model, spec);
  const { settings } = values;
  const scheme = checkedScheme(model, settings, program.changes);
  if ("code" in scheme) checker.refuse({ path: ["stochastic"], ...scheme });

  const { seriesNames, protocol } = program;
  const [times, names] = [outputTimes(protocol), namesOf(protocol.outcomes)];
  const limit = LIMITS.storedPoints;
  if (times.length * seriesNames.length > limit)
    checker.refuse({ path: ["step"], ...complaint("limit/stored-points", { limit }) });
  // Welford's running mean and sum of squares, over the runs in which a series has a value.
  const [counts, means, squares] = [0, 1, 2].map(() => new Float64Array(times.length * seriesNames.length));
  const record = (_: number, point: number, series: Float64Array): void => {
    for (let i = 0, at = point * series.length; i < series.length; i++, at++) {
      if (!Number.isFinite(series[i])) continue;
      const gap = series[i] - means[at];
      means[at] += gap / ++counts[at];
      squares[at] += gap * (series[i] - means[at]);
    }
  };

  const run = chanceSolvers(program, scheme, method)({ settings, inputs: [], assignments: new Map() });
  const [points, stride] = [range(times.length), Math.ceil(runs / MOST_KEPT)];
  const parts = spansOf(runs, RUNS_AT_ONCE).map(([first, end]) => {
    const batch = run({ seed, first, count: end - first, rows: new Float64Array(), points, record });
    const digests = names.map((_, at) => digestOf(outcomeColumn([batch], names.length, at), stride, first));
    return { digests, report: batch.report };
  });
  const intervals = names.map((_, at) => digestSummary(joinedDigests(parts.map(({ digests }) => digests[at]))));
  const curves = (valueAt: (at: number) => number): Simulation["series"] =>
    byName(
      seriesNames,
      seriesNames.map((_, i) => points.map((point) => orNull(valueAt(point * seriesNames.length + i)))),
    );
  return {
    time: [...times],
    series: curves((at) => (counts[at] > 0 ? means[at] : Number.NaN)),
    sd: curves((at) => (counts[at] > 1 ? Math.sqrt(squares[at] / (counts[at] - 1)) : Number.NaN)),
    outcomes: byName(
      names,
      intervals.map(({ mean = null }) => mean),
    ),
    intervals: byName(names, intervals),
    stochastic: { runs, method, seed },
    warnings: [
      ...model.warnings,
      ...checker.warnings,
      ...chanceWarnings(mergeReports(parts.map(({ report }) => report))),
    ],
  };
}

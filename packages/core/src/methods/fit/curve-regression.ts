import { about, ComputationError, lazy, message } from "@wabah/base";
import type { Application } from "../../language/expression/tree";
import { namesOf } from "../../model/model";
import { settingFaults } from "../../model/settings";
import { namedValues, type Values, valuesOf } from "../../model/values";
import { totalOf } from "../../simulation/measures";
import type { Subject } from "../../simulation/program";
import { solverFor } from "../../simulation/solve";
import { pieceAt } from "../../solve/trajectory";
import { type FitTask, oneByOne, type Regression } from "./fit";
import { rowKernel } from "./kernel-rows";
import { rowProgram } from "./on-row";
import { valueAt } from "./scale";

/** The values of one solve, with the estimates in place. */
export function valuesWith({ fit, protocol: { model }, settings }: FitTask, estimates: readonly number[]): Values {
  const merged = new Map([
    ...settings,
    ...namesOf(fit.estimates).map((name, index) => [name, estimates[index]] as const),
  ]);
  const values = valuesOf(model, merged);
  if (values.initial.every((value) => value >= 0 && value < Infinity)) return values;
  const [[, fault]] = settingFaults(model, merged);
  throw new ComputationError(about(fault, "negative-initial/estimated", { fault }));
}

/** Matches the solved curves to the data: a level on its day, and a count over its span. */
export function curveRegression(task: FitTask): Regression {
  const rows = rowProgram(task);
  const kernel = rowKernel(task, rows);
  const scalar = scalarRegression(task, rows);
  // A model that is stiff all over would only pay for the kernel's attempts on top of its solves.
  if (!kernel?.(trialSets(task)).some(Boolean)) return scalar;
  return {
    targets: scalar.targets,
    isBatched: true,
    predict: (sets, onFailure) => kernel(sets).map((found, at) => found ?? scalar.predict([sets[at]], onFailure)[0]),
  };
}

/** Values from all over the ranges. An input that is only held has no range, and keeps its own value. */
function trialSets({ fit: { estimates }, protocol, settings }: FitTask): number[][] {
  const given = namedValues(protocol.model, settings);
  return [0.1, 0.4, 0.6, 0.9].map((share) =>
    estimates.map((estimate) =>
      Number.isFinite(estimate.range[0]) ? valueAt(estimate, share) : (given.get(estimate.of) as number),
    ),
  );
}

/** For what the kernel cannot take: a stiff model, one that a threshold holds, or one that fails and must say why. */
export function scalarRegression(task: FitTask, { program, quantities, valuesOn } = rowProgram(task)): Regression {
  const { fit } = task;
  const { protocol } = program;
  const subjectOf = (call: unknown): Subject => program.subjects.get(call as Application) as Subject;
  const solve = lazy(() => solverFor(program));
  const targets = fit.observations.flatMap(({ points }, series) =>
    points.map(({ day, value }, row) => ({ series, row, day, value })),
  );

  const predict = (estimates: readonly number[]): Float64Array => {
    const values = valuesWith({ ...task, protocol }, estimates);
    const { trajectory } = solve()(values);
    const predictions = new Float64Array(targets.length);
    const parameters = values.parameters.slice();
    let at = 0;
    for (const [series, { points, column }] of fit.observations.entries()) {
      const { read, nested } = quantities[series];
      const rates = nested.map((call) => subjectOf(call).read(values.parameters));
      const level = read(parameters);
      for (const { day, since = day } of points) {
        const counts = rates.map((rate) =>
          totalOf({ trajectory }, (piece, t) => rate(piece, t)[0], 100 * protocol.rtol, since, day),
        );
        parameters.set(valuesOn(day, values.parameters), task.protocol.model.parameters.length);
        // A count that ends on a break belongs to the period before it.
        const piece = pieceAt(trajectory, Math.max(since, day - 1e-9));
        const [value] = (counts.length > 0 ? read(parameters, counts) : level)(piece, day);
        if (!Number.isFinite(value)) throw new ComputationError(message("not-finite/prediction", { column, day }));
        predictions[at++] = value;
      }
    }
    return predictions;
  };
  return { targets, predict: oneByOne(predict) };
}

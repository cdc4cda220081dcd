import { complaint } from "@wabah/base";
import type { Checker } from "../../language/document/checker";
import type { Change } from "../../model/change";
import { namedValues, type Settings } from "../../model/values";
import type { Protocol } from "../../simulation/protocol";
import type { ColumnFormula } from "../data/columns";
import { checkLikelihood } from "./check-likelihood";
import { checkObservation } from "./check-observations";
import { checkEuler, eulerRegression } from "./euler-regression";
import { type Estimate, type FitTask, lastKeptDayOf } from "./fit";
import { isSquares } from "./likelihood";
import { checkQuantities, withObservedCurves } from "./quantities";
import type { ShapedFit } from "./schema";

const USUAL_SAMPLES = 4000;

interface Parts {
  protocol: Protocol;
  settings: Settings;
  seed: number;
  estimates: Estimate[];
  /** One for each entry of `observe`. */
  columns: readonly ColumnFormula[];
  changes: readonly Change[];
}

/** The protocol that it returns has a curve for each observed quantity. */
export function checkFit(
  checker: Checker,
  spec: ShapedFit,
  { protocol, settings, seed, estimates, columns, changes }: Parts,
): FitTask {
  const { model } = protocol;
  const samples = spec.posterior === undefined ? 0 : (spec.posterior?.samples ?? USUAL_SAMPLES);
  const {
    method = "least-squares",
    holdOut = 0,
    // Chains know only of the summits that the searches find.
    starts = samples > 0 ? 32 : method === "euler" ? 4 : estimates.length > 4 ? 16 : 8,
  } = spec;
  const quantities = checkQuantities(checker, spec, protocol);
  const parameters = namedValues(model, settings);
  const context = { model, series: protocol.series, changes, method, estimates, parameters };
  const observations = spec.observe.map(({ weight }, index) => {
    const path = ["fit", "observe", index];
    if (weight !== undefined && !isSquares({ method }))
      checker.refuse({ path: [...path, "weight"], ...complaint("conflict/weight", { method }) });
    return checkObservation(checker, context, quantities[index], columns[index], weight ?? 1);
  });

  // The Euler estimator takes the data for the state, so the solved curves begin where the data does.
  const initial = observations.flatMap(({ series, points: [{ day, value }] }) =>
    method === "euler" && day === 0 && value >= 0 ? [[series, value] as const] : [],
  );
  const task = {
    fit: {
      method,
      observations,
      estimates,
      holdOut,
      starts,
      changes,
      samples,
      isProfiled: spec.profile === true,
      needsLikelihood: samples > 0 || estimates.some(({ prior }) => prior),
      isWeighted: spec.observe.some(({ weight }) => weight !== undefined),
    },
    protocol: withObservedCurves(protocol, quantities).protocol,
    settings: new Map([...initial, ...settings]),
    seed,
  };
  if (method === "euler" && samples > 0)
    checker.refuse({ path: ["fit", "posterior"], spot: "key", ...complaint("conflict/posterior-euler") });
  if (method === "euler") checkEuler(checker, task);

  const days = (method === "euler" ? eulerRegression(task).targets : observations.flatMap(({ points }) => points)).map(
    ({ day }) => day,
  );
  const end = lastKeptDayOf(task.fit);
  const count = days.filter((day) => day <= end).length;
  if (count <= estimates.length || end <= 0) {
    const fault = complaint(holdOut > 0 ? "too-few-rows/held-out" : "too-few-rows/fit", {
      count,
      estimates: estimates.length,
    });
    checker.refuse({ path: ["fit", holdOut > 0 ? "holdOut" : "estimate"], ...fault });
  }
  checkLikelihood(checker, task.fit);
  return task;
}

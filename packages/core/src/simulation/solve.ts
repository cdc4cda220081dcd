import { lazy, message, type Warning } from "@wabah/base";
import { bandWeight, RELATIVE_BAND } from "../language/graph/band";
import { substituted } from "../language/graph/graph";
import { compile } from "../language/graph/javascript";
import { largest } from "../language/linear/vector";
import type { Values } from "../model/values";
import { compileEquations } from "../solve/equations";
import type { FixedMethod } from "../solve/fixed-step";
import {
  type AdaptiveOptions,
  Breakdown,
  type Integration,
  integrate,
  integrateFixed,
  type Ode,
} from "../solve/integrate";
import { odeBuilder } from "../solve/ode";
import type { Regime } from "../solve/trajectory";
import { explainBreakdown } from "./breakdown";
import { cutWarnings, type Firing } from "./events/firing";
import { segmentMaker } from "./events/locate";
import { EventRun } from "./events/run";
import { type Program, triggerGaps } from "./program";
import { outputTimes, type Protocol } from "./protocol";
import { stepLimitOf } from "./step-limit";

export interface Solution extends Integration {
  warnings: Warning[];
  /** Each start of an event. */
  firings: readonly Firing[];
}

type Start = Parameters<ReturnType<typeof odeBuilder>>[0];
type Noted = Omit<Solution, "firings">;

/** A threshold's band is far thinner than the usual tolerance. */
const BAND_RTOL = 1e-10;

/** Returns a function that solves the program for given values, or throws a `ComputationError` that says why not. */
export function solverFor(program: Program): (values: Values) => Solution {
  const { graph, dynamics, thresholds, blendedSlopes, protocol, events } = program;
  const { solver, rtol } = protocol;
  const tie = Math.min(Math.max(10 * rtol, 1e-10), 1e-6);
  const odeFor = odeBuilder(graph, compileEquations(graph, blendedSlopes, thresholds), protocol, tie);
  const { jumps, longestStep } = stepLimitOf(program);
  const limitFor = compile([longestStep]);
  // `allocate` has a corner for each rank.
  const seeksCorners = protocol.model.written !== undefined;

  const segmentsOf = events && segmentMaker(events, triggerGaps(program));
  /** That of the latest try at a solve. Each try has its own. */
  let run: EventRun | undefined;
  const startOf = (values: Values): Start => {
    run = events && new EventRun(events, values.parameters, protocol);
    return run ? { ...values, steer: segmentsOf?.(run, values.parameters) } : values;
  };

  const unblended = lazy(() => odeBuilder(graph, compileEquations(graph, dynamics.slopes, []), protocol));
  /** The steps stay as plain as a paper would take them, unless a rule holds the state and they would only flip about. */
  const solveFixed = (values: Values, method: FixedMethod): Noted => {
    const times = outputTimes(protocol);
    if (thresholds.length === 0) return noted(integrateFixed(odeFor(startOf(values)), method, times));
    const followed = attempt(() => noted(integrateFixed(odeFor(startOf(values)), method, times)));
    if (!(followed instanceof Breakdown) && followed.warnings.length > 0) return followed;
    return noted(integrateFixed(unblended()(startOf(values)), method, times));
  };

  const solve = (values: Values): Noted => {
    if (solver === "euler" || solver === "rk4") return solveFixed(values, solver);
    const seed = seedOf(values.initial);
    const atol = Float64Array.from(protocol.model.compartments, ({ infected }) =>
      absoluteTolerance(protocol, seed, infected),
    );
    const limit = new Float64Array(1);
    limitFor(limit, 0, undefined, values.parameters);
    const options = { solver, rtol, atol, jumps, longestStep: limit[0] };
    const followed = attempt(() => noted(integrate(odeFor({ ...startOf(values), seeksCorners }), options)));
    if (!(followed instanceof Breakdown)) return followed;
    const banded = thresholds.length > 0 ? attempt(() => solveInBands(program, startOf(values), options)) : followed;
    if (banded instanceof Breakdown) throw followed;
    return { ...banded, warnings: [message("sliding", { day: followed.t })] };
  };

  return (values) => {
    const solution = attempt(() => solve(values));
    if (solution instanceof Breakdown) throw explainBreakdown(program, values, solution, run?.switches);
    const firings = run?.firings ?? [];
    return { ...solution, firings, warnings: [...solution.warnings, ...(events ? cutWarnings(events, firings) : [])] };
  };
}

function attempt<T>(solve: () => T): T | Breakdown {
  try {
    return solve();
  } catch (error) {
    if (error instanceof Breakdown) return error;
    throw error;
  }
}

function noted(integration: Integration): Noted {
  const held = integration.trajectory.find(({ regime }) => regime?.tie);
  return { ...integration, warnings: held ? [message("sliding", { day: held.start })] : [] };
}

/** For thresholds whose weights cannot be solved for. It is slower, and gives the weights to fewer digits. */
function solveInBands(program: Program, values: Start, options: AdaptiveOptions): Integration {
  const { graph, thresholds, blendedSlopes, protocol } = program;
  const size = blendedSlopes.length;
  const tie = 10 * RELATIVE_BAND;
  const [weights, slopes] = graph.withoutSwitches(() => {
    const bands = thresholds.map((threshold) => bandWeight(graph, threshold, largest(values.initial) || 1));
    return [
      bands,
      substituted(
        graph,
        blendedSlopes,
        thresholds.map(({ weight }, k) => [weight, bands[k]]),
      ),
    ];
  });
  const weigh = compile([graph.constant(tie), ...weights]);
  const ode = odeBuilder(graph, compileEquations(graph, slopes, []), protocol)(values);
  const segmentFrom: Ode["segmentFrom"] = (t, state) => {
    const segment = ode.segmentFrom(t, state);
    const regime: Regime = {
      tie,
      weigh: (point, time) => weigh(point.subarray(size), time, point, values.parameters, segment.switches),
    };
    return { ...segment, regime };
  };
  return integrate({ ...ode, segmentFrom }, { ...options, solver: "stiff", rtol: Math.min(options.rtol, BAND_RTOL) });
}

/** The smallest amount that the model starts with, which sets its scale: one case among millions, or a share. */
export function seedOf(initial: Float64Array): number {
  let smallest = Infinity;
  let most = 0;
  for (const value of initial) {
    if (value > 0 && value < smallest) smallest = value;
    if (value > most) most = value;
  }
  return smallest < Infinity ? Math.max(smallest, 1e-30 * most) : 1;
}

/** A share of rtol times the seed. An infection can grow back from next to nothing, so it is followed much further. */
export function absoluteTolerance({ rtol, atol }: Protocol, seed: number, infected: boolean): number {
  return Math.max(atol ?? rtol * seed * (infected ? 1e-24 : 1e-6), 1e-140);
}

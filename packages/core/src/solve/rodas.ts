import { newtonMatrix } from "./newton-matrix";
import { combine, errorNorm, type Stepper, type System, type Tolerance, vectors } from "./system";
import { defect, denseRows } from "./trajectory";

// Hairer and Wanner, Solving Ordinary Differential Equations II (1996), section VI.4.
const GAMMA = 0.25;
const NODES = [0, 0.386, 0.21, 0.63, 1, 1];
const TIME_WEIGHTS = [0.25, -0.1043, 0.1035, -0.0362, 0, 0];
const LAST_STAGES = [1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895];
const STAGES = [
  [],
  [1.544],
  [0.9466785280815826, 0.2557011698983284],
  [3.314825187068521, 2.896124015972201, 0.9986419139977817],
  LAST_STAGES,
  [...LAST_STAGES, 1],
];
const COUPLING = [
  [],
  [-5.6688],
  [-2.430093356833875, -0.2063599157091915],
  [-0.1073529058151375, -9.594562251023355, -20.47028614809616],
  [7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
  [8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
];
const DENSE = [
  [10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662],
  [-0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872],
];

/** The stiff method: the L-stable Rosenbrock method RODAS, of order 4, on the exact Jacobian. */
export function rodas(system: System, tolerance: Tolerance): Stepper {
  const n = system.size;
  const increments = vectors(STAGES.length, n);
  const [state, next, byTime, slope, work] = vectors(5, n);
  const spare = vectors(2, n);
  const solver = newtonMatrix(system);
  let jacobianIsCurrent = false;
  let rows: Float64Array;

  const factor = (t: number, h: number): boolean => {
    if (!jacobianIsCurrent) solver.linearise(byTime, t, state);
    jacobianIsCurrent = true;
    return solver.factor(1 / (GAMMA * h));
  };

  /** A stiff component lands on its true value after a step of any length, and may stray far on the way there. */
  const interpolationError = (t: number, h: number): number => {
    rows = denseRows(2 + DENSE.length, state, next);
    for (const [index, weights] of DENSE.entries()) {
      combine(work, undefined, 1, weights, increments);
      rows.set(work, (2 + index) * n);
    }
    const errorAt = (x: number): number =>
      errorNorm(solver.solve(defect(work, system, rows, t, h, x, spare)), state, next, tolerance);
    return Math.max(errorAt(0.25), errorAt(0.75));
  };

  return {
    errorOrder: 4,
    state,
    restart(_, y) {
      state.set(y);
      jacobianIsCurrent = false;
    },
    attempt(t, h) {
      if (!factor(t, h)) return Number.NaN;
      for (const [index, increment] of increments.entries()) {
        combine(next, state, 1, STAGES[index], increments);
        system.slope(slope, t + NODES[index] * h, next);
        combine(work, slope, 1 / h, COUPLING[index], increments);
        for (let i = 0; i < n; i++) increment[i] = work[i] + h * TIME_WEIGHTS[index] * byTime[i];
        solver.solve(increment);
      }
      const correction = increments[STAGES.length - 1];
      for (let i = 0; i < n; i++) next[i] += correction[i];
      return Math.max(errorNorm(correction, state, next, tolerance), interpolationError(t, h));
    },
    accept() {
      state.set(next);
      jacobianIsCurrent = false;
      return rows;
    },
    stiffness: (h) => h * solver.fastestRate(),
  };
}

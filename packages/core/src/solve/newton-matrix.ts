import { LinearSolver } from "../language/linear/lu";
import { entryOf, raised, type SparseMatrix } from "../language/linear/sparse";
import { MOST_DENSE, sparseSolver } from "../language/linear/sparse-lu";
import { largest } from "../language/linear/vector";
import type { System } from "./system";

/** `shift I - J`, where J is a system's Jacobian. */
export interface NewtonMatrix {
  /** Takes J at a point, and writes the derivatives by time. */
  linearise(byTime: Float64Array, t: number, y: Float64Array): void;
  /** False when it is singular. */
  factor(shift: number): boolean;
  /** Replaces the right-hand side with the solution, and returns it. */
  solve(x: Float64Array): Float64Array;
  /** The largest diagonal entry of J: how fast the quickest compartment empties, whatever the units of the others. */
  fastestRate(): number;
}

export function newtonMatrix(system: System): NewtonMatrix {
  return system.size > MOST_DENSE && system.sparseJacobian ? sparse(system.sparseJacobian) : dense(system);
}

/** A root has no slope at zero. Error control still holds with that entry left out. */
function finite(entry: number): number {
  return Number.isFinite(entry) ? entry : 0;
}

function dense(system: System): NewtonMatrix {
  const n = system.size;
  const jacobian = new Float64Array(n * n);
  const solver = new LinearSolver(n);
  return {
    linearise(byTime, t, y) {
      system.jacobian(jacobian, byTime, t, y);
      for (const entries of [jacobian, byTime])
        for (let i = 0; i < entries.length; i++) entries[i] = finite(entries[i]);
    },
    factor(shift) {
      for (let i = 0; i < n * n; i++) solver.matrix[i] = -jacobian[i];
      for (let i = 0; i < n; i++) solver.matrix[i * n + i] += shift;
      return solver.factor();
    },
    solve: (x) => solver.solve(x),
    fastestRate() {
      let fastest = 0;
      for (let i = 0; i < n; i++) fastest = Math.max(fastest, Math.abs(jacobian[i * n + i]));
      return fastest;
    },
  };
}

function sparse(jacobianAt: NonNullable<System["sparseJacobian"]>): NewtonMatrix {
  let negated: SparseMatrix = [];
  let solve: ReturnType<typeof sparseSolver>;
  return {
    linearise(byTime, t, y) {
      negated = jacobianAt(byTime, t, y).map(({ at, values }) => ({
        at,
        values: values.map((entry) => -finite(entry)),
      }));
      byTime.set(byTime.map(finite));
    },
    factor(shift) {
      solve = sparseSolver(negated.map((row, i) => raised(row, i, shift)));
      return solve !== undefined;
    },
    solve(x) {
      if (solve) x.set(solve(x));
      return x;
    },
    fastestRate: () => largest(negated.map(entryOf)),
  };
}

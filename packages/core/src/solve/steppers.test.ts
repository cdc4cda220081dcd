import { expect, it } from "vitest";
import { dop853 } from "./dop853";
import { rodas } from "./rodas";
import { interpolate } from "./trajectory";

// y' = y^2 cos t from y(0) = 1/2, which is nonlinear and reads the time.
const system = {
  size: 1,
  slope(out, t, [y]) {
    out[0] = y * y * Math.cos(t);
  },
  jacobian(matrix, byTime, t, [y]) {
    matrix[0] = 2 * y * Math.cos(t);
    byTime[0] = -y * y * Math.sin(t);
  },
};
const exact = (t) => 1 / (2 - Math.sin(t));

function errorsWith(method, steps) {
  const stepper = method(system, { rtol: 1, atol: Float64Array.of(1) });
  const h = 2 / steps;
  let [atSteps, within] = [0, 0];
  stepper.restart(0, Float64Array.of(0.5));
  for (let step = 0; step < steps; step++) {
    stepper.attempt(step * h, h);
    const piece = { start: step * h, end: (step + 1) * h, rows: stepper.accept() };
    atSteps = Math.max(atSteps, Math.abs(stepper.state[0] - exact(piece.end)));
    const t = (step + 0.4) * h;
    within = Math.max(within, Math.abs(interpolate(new Float64Array(1), piece, t)[0] - exact(t)));
  }
  return [atSteps, within];
}

it.each([
  ["dop853", dop853, 8, 8],
  ["rodas", rodas, 4, 40],
])("%s converges with its order, at its steps and between them", (_, method, order, steps) => {
  const [coarse, fine] = [errorsWith(method, steps), errorsWith(method, 2 * steps)];
  for (const index of [0, 1]) expect(Math.log2(coarse[index] / fine[index])).toBeGreaterThan(order - 0.5);
});

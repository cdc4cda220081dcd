import { describe, expect, it } from "vitest";
import { bundledModel, simulate } from "wabah";
import cases from "./fixtures/reference/trajectories.json";

describe.each(["auto", "explicit", "stiff"])("%s against SciPy", (solver) => {
  it.each(cases)("$model with $set and $changes", ({ model, days, set, changes, time, series, peak }) => {
    const outcomes = { top: `peak(${peak.of})`, day: `peak_day(${peak.of})` };
    const result = simulate(bundledModel(model), { solver, days, set, changes, outcomes });
    for (const [name, values] of Object.entries(series)) {
      const errors = time.map((day, index) => Math.abs(result.series[name][day] - values[index]));
      expect(Math.max(...errors), name).toBeLessThanOrEqual(1e-6 * Math.max(...values));
    }
    expect(Math.abs(result.outcomes.top / peak.value - 1)).toBeLessThan(1e-6);
    expect(Math.abs(result.outcomes.day - peak.day)).toBeLessThan(0.01);
    expect(result.warnings.filter(({ code }) => code !== "peak-at-end")).toEqual([]);
  });
});

import { range } from "@wabah/base";
import { thinned } from "../../../chance/digest";
import type { Request } from "../../../chance/runs";
import { quantiles } from "../../../methods/probability/statistics";
import { SHARES } from "../../../methods/probability/summary";
import type { Band } from "../../spine/describe";
import type { BandLayout } from "../uncertainty/bands";
import { quantileCurves } from "../uncertainty/bands";

/** What one chunk keeps of a variant's curves. A cell is one series at one point. */
export interface CurvePart {
  /** For each cell in turn, the same number of its values. */
  values: Float32Array;
  /** In the first chunk: for each cell in turn, its value in each of the first runs. */
  singles?: Float32Array;
}

const SINGLE_RUNS = 12;

export function curveRecorder(
  { points, series }: BandLayout,
  { first, count }: Pick<Request, "first" | "count">,
): { record: Request["record"]; part(stride: number): CurvePart } {
  const cells = series.length * points.length;
  const all = new Float32Array(cells * count).fill(Number.NaN);
  const keeping = (keep: (values: Float32Array) => Float32Array): Float32Array => {
    const kept = range(cells).map((cell) => keep(all.subarray(cell * count, (cell + 1) * count)));
    const joined = new Float32Array(cells * kept[0].length);
    for (const [cell, values] of kept.entries()) joined.set(values, cell * values.length);
    return joined;
  };
  return {
    record(run, point, values) {
      for (let i = 0; i < series.length; i++) {
        const value = values[i];
        if (Number.isFinite(value)) all[(i * points.length + point) * count + run] = value;
      }
    },
    part: (stride) => ({
      values: keeping((values) => thinned(values, stride, first)),
      singles: first === 0 ? keeping((values) => values.subarray(0, SINGLE_RUNS)) : undefined,
    }),
  };
}

export function bandsOf({ times, series }: BandLayout, scenario: number, parts: readonly CurvePart[]): Band[] {
  const cells = series.length * times.length;
  const values = new Float32Array(parts.reduce((total, part) => total + part.values.length / cells, 0));
  const quantilesAt = (cell: number): number[] => {
    let at = 0;
    for (const part of parts) {
      const each = part.values.length / cells;
      values.set(part.values.subarray(cell * each, (cell + 1) * each), at);
      at += each;
    }
    return quantiles(values, SHARES);
  };
  const [{ singles = new Float32Array() }] = parts;
  const count = singles.length / cells;
  return series.map(({ name }, i) => {
    const byTime = Array.from(times, (_, point) => quantilesAt(i * times.length + point));
    return {
      scenario,
      series: name,
      time: times,
      quantiles: quantileCurves(byTime),
      runs: range(count).map((run) => times.map((_, point) => singles[(i * times.length + point) * count + run])),
    };
  });
}

import type { Band, ChartLine, ChartSpec, Point } from "@wabah/reports/chart";

/**
 * A line whose points are in arrays of numbers, where NaN is a gap. React sends those as bytes, and objects one by one.
 */
export interface PackedLine extends Omit<ChartLine, "points" | "bands" | "strands"> {
  points: Float64Array;
  names?: (string | undefined)[];
  bands?: Float64Array[];
  strands?: Float64Array[];
}

export type PackedSpec = Omit<ChartSpec, "lines"> & { lines: PackedLine[] };

export function packed({ points, bands, strands, ...line }: ChartLine): PackedLine {
  return {
    ...line,
    points: flat(points),
    strands: strands?.map(flat),
    names: points.some(({ name }) => name !== undefined) ? points.map(({ name }) => name) : undefined,
    bands: bands?.map((band) => Float64Array.from(band.flatMap(({ x, y }) => [x, ...(y ?? [Number.NaN, Number.NaN])]))),
  };
}

function flat(points: readonly Point[]): Float64Array {
  const values = new Float64Array(2 * points.length);
  for (let index = 0; index < points.length; index++) {
    values[2 * index] = points[index].x;
    values[2 * index + 1] = points[index].y ?? Number.NaN;
  }
  return values;
}

export function unpacked({ points, names, bands, strands, ...line }: PackedLine): ChartLine {
  const pointAt = ([x, y]: Float64Array, index: number): Point => ({
    x,
    y: Number.isNaN(y) ? null : y,
    name: names?.[index],
  });
  const rangeAt = ([x, low, high]: Float64Array): Band[number] => ({ x, y: Number.isNaN(low) ? null : [low, high] });
  return {
    ...line,
    strands: strands?.map((strand) => rowsOf(strand, 2).map(pointAt)),
    points: rowsOf(points, 2).map(pointAt),
    bands: bands?.map((band) => rowsOf(band, 3).map(rangeAt)),
  };
}

function rowsOf(values: Float64Array, width: number): Float64Array[] {
  return Array.from({ length: values.length / width }, (_, row) => values.subarray(width * row, width * (row + 1)));
}

import type { Band, ChartLine, Point } from "@wabah/reports/chart";

/** A line whose points are in arrays of numbers, where NaN is a gap. React sends those as bytes, and objects one by one. */
export interface PackedLine extends Omit<ChartLine, "points" | "bands" | "strands"> {
  points: Float64Array;
  names?: (string | undefined)[];
  bands?: Float64Array[];
  strands?: Float64Array[];
}

export function packed({ points, bands, strands, ...line }: ChartLine): PackedLine {
  const flat = (some: readonly Point[]): Float64Array =>
    Float64Array.from(some.flatMap(({ x, y }) => [x, y ?? Number.NaN]));
  return {
    ...line,
    points: flat(points),
    strands: strands?.map(flat),
    names: points.some(({ name }) => name !== undefined) ? points.map(({ name }) => name) : undefined,
    bands: bands?.map((band) => Float64Array.from(band.flatMap(({ x, y }) => [x, ...(y ?? [Number.NaN, Number.NaN])]))),
  };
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

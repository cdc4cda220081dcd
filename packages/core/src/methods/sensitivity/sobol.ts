import { phrase, range, spansOf, uniformStream } from "@wabah/base";
import { outcomeColumn } from "../../batch/outcomes";
import { type Design, sobolSequence } from "../probability/sobol-sequence";
import { type Interval, quantiles } from "../probability/statistics";
import { diagnosisOf, isConstant, obstacleOf } from "./diagnosis";
import type { Indices, Method, Part, Sampling } from "./method";

// Saltelli et al. (2010), Computer Physics Communications 181: their estimator of the first-order index on centred
// outputs, and Jansen's of the total index.

export interface SobolIndex {
  first: number | null;
  total: number | null;
  firstInterval: Interval | null;
  totalInterval: Interval | null;
}

interface Sums extends Part {
  /** By outcome, and then by block. */
  sums: Float64Array[][];
  shifts: number[];
}

/** Its spans count base samples, and keep only their sums, so that memory does not grow with the size. */
const sampling: Sampling<SobolIndex, Sums> = {
  solves: ({ size, inputs }) => size * (inputs + 2),
  spans: ({ size, inputs }, solvesPerChunk) =>
    spansOf(size, blockSize(size) * Math.ceil(solvesPerChunk / (inputs + 2) / blockSize(size))),
  sampler({ inputs, outcomes: width, size, seed }, solve) {
    const design = sobolDesign(inputs, seed);
    const opening = solve(design, 0, 8 * (inputs + 2));
    const shifts = range(width).map((outcome) => outcomeColumn([opening], width, outcome).find(Number.isFinite) ?? 0);
    return ([from, to]) => {
      const { outcomes, report } = solve(design, from * (inputs + 2), to * (inputs + 2));
      const blocks = spansOf(to - from, blockSize(size));
      const sums = shifts.map((shift, outcome) =>
        blocks.map(([first, last]) =>
          blockSums((point) => outcomes[point * width + outcome], first, last, inputs, shift),
        ),
      );
      return { sums, shifts, report };
    };
  },
  analyse: ({ size, seed }, parts) =>
    parts[0].shifts.map((shift, outcome) =>
      sobolIndices(
        parts.flatMap(({ sums }) => sums[outcome]),
        size,
        shift,
        seed,
      ),
    ),
};

export const sobol: Method<SobolIndex, "samples"> = {
  name: "Sobol",
  size: { key: "samples", usual: 4096, description: "Base samples, each of two more solves than there are inputs." },
  correlations: "refused",
  purpose: phrase("sobol/purpose"),
  measures: [
    {
      field: "first",
      interval: "firstInterval",
      scale: "share",
      heading: phrase("sobol/first"),
      bar: phrase("sobol/alone"),
    },
    {
      field: "total",
      interval: "totalInterval",
      scale: "share",
      heading: phrase("sobol/total"),
      bar: phrase("sobol/together"),
    },
  ],
  shares: { alone: "first", total: "total" },
  caption: (subject) => ({
    title: phrase("sobol/title", { subject }),
    axis: phrase("sobol/axis"),
    notes: [phrase("sobol/note")],
  }),
  ...sampling,
};

const RESAMPLES = 1000;
const MOST_GROUPS = 256;
/** Half the width of the widest 95% interval that counts as converged. */
const PRECISION = 0.05;
/** A block's sums: the count, the outputs and their squares, and then three for each input. */
const [COUNT, SUM, SQUARES, PER_INPUT] = [0, 1, 2, 3];

/** Each base sample is `inputs + 2` points: A, B, and then A with each coordinate in turn taken from B. */
function sobolDesign(inputs: number, seed: number): Design {
  const sequence = sobolSequence(2 * inputs, seed);
  const pair = new Float64Array(2 * inputs);
  let held = -1;
  return (index, out) => {
    const [base, role] = [Math.floor(index / (inputs + 2)), index % (inputs + 2)];
    if (base !== held) sequence(base, pair);
    held = base;
    for (let i = 0; i < inputs; i++) out[i] = pair[role === 1 || role === i + 2 ? inputs + i : i];
  };
}

/** Base samples to a block. The bootstrap draws whole blocks, so only their sums are kept. */
function blockSize(samples: number): number {
  return Math.min(1024, Math.ceil(samples / MOST_GROUPS));
}

/** The sums of one outcome over a block. Outputs are taken less `shift`, a typical value, to keep the sums precise. */
function blockSums(
  output: (point: number) => number,
  from: number,
  to: number,
  inputs: number,
  shift: number,
): Float64Array {
  const sums = new Float64Array(PER_INPUT + 3 * inputs);
  const values = new Float64Array(inputs + 2);
  for (let base = from; base < to; base++) {
    let check = 0;
    for (let role = 0; role < values.length; role++) {
      values[role] = output(base * values.length + role) - shift;
      check += values[role];
    }
    if (Number.isNaN(check)) continue;
    const [a, b] = [values[0], values[1]];
    sums[COUNT]++;
    sums[SUM] += a + b;
    sums[SQUARES] += a * a + b * b;
    for (let i = 0; i < inputs; i++) {
      const change = values[i + 2] - a;
      sums[PER_INPUT + 3 * i] += b * change;
      sums[PER_INPUT + 3 * i + 1] += change;
      sums[PER_INPUT + 3 * i + 2] += change * change;
    }
  }
  return sums;
}

function sobolIndices(
  blocks: readonly Float64Array[],
  drawn: number,
  shift: number,
  seed: number,
): Indices<SobolIndex> {
  const inputs = (blocks[0].length - PER_INPUT) / 3;
  const perGroup = Math.ceil(blocks.length / MOST_GROUPS);
  const groups = range(Math.ceil(blocks.length / perGroup)).map((group) =>
    added(blocks.slice(group * perGroup, (group + 1) * perGroup)),
  );
  const all = added(groups);
  const { centre, variance } = momentsOf(all);
  const obstacle = obstacleOf(all[COUNT], drawn, 2, isConstant(Math.sqrt(variance), centre + shift));
  if (obstacle)
    return {
      indices: range(inputs).map(() => ({ first: null, total: null, firstInterval: null, totalInterval: null })),
      diagnosis: obstacle,
    };

  const random = uniformStream(seed);
  const resamples = range(RESAMPLES).map(() =>
    estimates(added(groups.map(() => groups[Math.floor(random() * groups.length)]))),
  );
  const intervalOf = (position: number): Interval =>
    quantiles(
      Float64Array.from(resamples, (values) => values[position]),
      [0.025, 0.975],
    ) as Interval;
  const best = estimates(all);
  const indices = range(inputs).map((i) => ({
    first: best[i],
    total: best[inputs + i],
    firstInterval: intervalOf(i),
    totalInterval: intervalOf(inputs + i),
  }));

  const widest = Math.max(
    ...indices
      .flatMap(({ firstInterval, totalInterval }) => [firstInterval, totalInterval])
      .map(([low, high]) => (high - low) / 2),
  );
  const converged = widest <= PRECISION;
  const remarks = [
    ...(converged ? [] : [phrase("sobol/uncertain", { reach: Number(widest.toFixed(2)) })]),
    ...(indices.some(({ first }) => first < 0) ? [phrase("sobol/negative")] : []),
  ];
  return { indices, diagnosis: diagnosisOf(converged, all[COUNT], drawn, ...remarks) };
}

/** The first-order indices and then the total ones. */
function estimates(sums: Float64Array): number[] {
  const { centre, variance } = momentsOf(sums);
  const inputs = range((sums.length - PER_INPUT) / 3).map((i) => PER_INPUT + 3 * i);
  const scale = variance > 0 ? sums[COUNT] * variance : Number.NaN;
  return [
    ...inputs.map((at) => (sums[at] - centre * sums[at + 1]) / scale + 0),
    ...inputs.map((at) => sums[at + 2] / 2 / scale),
  ];
}

function momentsOf(sums: Float64Array): { centre: number; variance: number } {
  const centre = sums[SUM] / (2 * sums[COUNT]);
  return { centre, variance: sums[SQUARES] / (2 * sums[COUNT]) - centre * centre };
}

function added(blocks: readonly Float64Array[]): Float64Array {
  const total = new Float64Array(blocks[0].length);
  for (const block of blocks) for (let i = 0; i < total.length; i++) total[i] += block[i];
  return total;
}

import { mix, range, uniformStream } from "@wabah/base";
import { transpose } from "../../language/linear/vector";
import { namesOf } from "../../model/model";
import type { Fitted } from "../fit/conclude";
import { sampleChain } from "../sampling/chain";
import type { Density } from "../sampling/moves";
import { type Replicates, replicatorFor } from "./reported";
import { startOf } from "./starts";
import { type PosteriorTask, posteriorDensity, unknownsReader } from "./unknowns";

export const CHAINS = 4;

/** What one chain drew. */
export interface Chain {
  /** The estimates and then the inputs, and for each its draws in order. */
  names: string[];
  values: Float64Array[];
  /** Likewise for each size of the negative binomial. */
  sizes: Float64Array[];
  replicates: Replicates[];
  solves: number;
}

/** Of each chain's draws, for the bands of the observed series. */
const MOST_REPLICATES = 250;
/** The most moves to a draw, in the kernel and on the scalar solver. A chain that needs more says so by its effective size. */
const MOST_THINNING = { kernel: 128, scalar: 16 };

/** Each chain depends on the task and its number alone. */
export function chainRunner(task: PosteriorTask, fitted: Fitted): (chain: number) => Chain {
  const [density, read, replicate] = [posteriorDensity(task), unknownsReader(task), replicatorFor(task)];
  const mostThinning = density.together > 1 ? MOST_THINNING.kernel : MOST_THINNING.scalar;
  const length = Math.ceil(task.fit.samples / CHAINS);
  const columns = (rows: readonly number[][]): Float64Array[] =>
    transpose(rows).map((column) => Float64Array.from(column));

  return (chain) => {
    const random = uniformStream(mix(task.seed) + chain);
    let solves = 0;
    const counted: Density = {
      ...density,
      logAt(points) {
        solves += points.length;
        return density.logAt(points);
      },
    };
    const draws = sampleChain(counted, startOf(task, fitted, chain), { draws: length, mostThinning }, random).map(read);
    const count = Math.min(length, MOST_REPLICATES);
    return {
      names: namesOf([...task.fit.estimates, ...task.inputs]),
      values: columns(draws.map(({ values }) => values)),
      sizes: columns(draws.map(({ sizes }) => sizes)),
      replicates: replicate(
        range(count).map((at) => draws[Math.floor((at * length) / count)]),
        random,
      ),
      solves,
    };
  };
}

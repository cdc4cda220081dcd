import { listOf, message, phrase, type Value, type Warning } from "@wabah/base";
import type { Fit } from "../fit/fit";
import type { FitResult, Marginal } from "../fit/result";
import { quantileFunction } from "../probability/distribution";

type Convergence = Pick<Marginal, "rhat" | "ess" | "essTail">;

/** Vehtari and others (2021) ask for an R-hat below 1.01 and effective sizes above 400. Far above that, chains are in different places. */
const SOUND = { rhat: 1.01, ess: 400 };
const APART = 1.05;
/** A normal posterior is this far from a normal prior when it is three quarters as wide. */
const LITTLE_LEARNT = 0.07;
/** The share of a prior in each tail where the data is at odds with it. */
const UNEXPECTED = 0.005;

export function isSound({ rhat, ess, essTail }: Convergence): boolean {
  return rhat !== null && rhat <= SOUND.rhat && Math.min(ess, essTail) >= SOUND.ess;
}

/** Few draws differ from their prior by chance. */
export function isOnlyPrior({ learnt, ess }: Marginal): boolean {
  return ess >= 50 && learnt < Math.max(LITTLE_LEARNT, 1.6 / Math.sqrt(ess));
}

/** Quotes only the figures that fall short. The size is rounded down, so that 399.6 does not read as sound. */
export function roughWarning(names: Value, rhat: number, size: number): Warning {
  const ess = Math.floor(size);
  if (rhat <= SOUND.rhat) return message("few-effective-draws/size", { names, ess });
  if (ess >= SOUND.ess) return message("few-effective-draws/rhat", { names, rhat });
  return message("few-effective-draws", { names, rhat, ess });
}

/** `sizes` are the diagnostics of each observation's negative binomial. */
export function posteriorWarnings(fit: Fit, { posterior = {} }: FitResult, sizes: readonly Convergence[]): Warning[] {
  const all: (Convergence & { name: Value })[] = [
    ...Object.entries(posterior).map(([name, marginal]) => ({ ...marginal, name })),
    ...sizes.map((size, i) => ({
      ...size,
      name: phrase("posterior/dispersion", { column: fit.observations[i].column }),
    })),
  ];
  const namesOf = (some: readonly { name: Value }[]): Value => listOf(some.map(({ name }) => name));
  const apart = all.filter(({ rhat }) => rhat === null || rhat > APART);
  const few = all.filter((one) => !isSound(one));
  const rhat = Math.max(...all.map((one) => one.rhat ?? Infinity));
  const ess = Math.min(...all.flatMap((one) => [one.ess, one.essTail]));
  const unmoved = fit.estimates.filter(({ name }) => isOnlyPrior(posterior[name]));
  const atOdds = fit.estimates.filter(({ name, prior }) => {
    if (!prior) return false;
    const [low, high] = [UNEXPECTED, 1 - UNEXPECTED].map(quantileFunction(prior));
    const median = posterior[name].q50 as number;
    return median < low || median > high;
  });
  return [
    apart.length > 0
      ? message("chains-disagree", { names: namesOf(apart), rhat })
      : few.length > 0 && roughWarning(namesOf(few), rhat, ess),
    unmoved.length > 0 && message("only-prior", { names: namesOf(unmoved) }),
    atOdds.length > 0 && message("prior-against-data", { names: namesOf(atOdds) }),
  ].filter((warning) => warning !== false);
}

import { groupBy, sumOf } from "@wabah/base";
import { combined, constantTerm, placeOf, scaled, type Term, termKey, times } from "./term";

/** A term on its way from one compartment to another. */
export interface Transfer {
  from?: string;
  to?: string;
  term: Term;
  /** The terms of the equations that it is part of, each by its `placeOf`. */
  gain?: string;
  loss?: string;
  /** For a birth that equals a loss of which others took a fraction, the compartment that has that loss. */
  outbid?: string;
}

/** A gain or a loss in one equation, and how much of it is still without a partner. */
interface Entry {
  compartment: string;
  term: Term;
  place: string;
  left: number;
  /** The fractions of it that partners have taken. */
  taken: Term[];
}

const ROUNDING = 1e-12;
/** How far a rate that is typed to two digits in one equation, and to more in another, may differ from itself. */
const MISPRINT = 0.05;

/**
 * Pairs the losses of some equations with the gains of others. What is left over is a birth or a death.
 *
 * `rounds` lists the compartments in order of their claim on a loss, so that `kappa * E` reaches I and not a counter
 * of cases that has the same term. `sizeOf` evaluates a term on day 0.
 */
export function pairTerms(
  equations: ReadonlyMap<string, readonly Term[]>,
  rounds: readonly (readonly string[])[],
  sizeOf: (term: Term) => number,
): Transfer[] {
  const entries = (compartment: string, sign: number): Entry[] =>
    (equations.get(compartment) ?? [])
      .filter((term) => Math.sign(term.coefficient) === sign)
      .map((term) => ({
        compartment,
        term: scaled(term, sign),
        place: placeOf(compartment, term),
        left: 1,
        taken: [],
      }));
  const losses = [...equations.keys()].flatMap((compartment) => entries(compartment, -1));
  const lossesByKey = groupBy(losses, ({ term }) => termKey(term));
  const transfers: Transfer[] = [];
  const births: Transfer[] = [];

  /** Pairs all of `part` with `fraction` of `whole`, if that much of it is left. */
  const claim = (part: Entry, whole: Entry, fraction: Term | undefined): boolean => {
    if (!fraction || part.left !== 1 || part.compartment === whole.compartment) return false;
    const size = sizeOf(fraction);
    if (!(size >= 0 && size <= whole.left + ROUNDING)) return false;
    whole.left -= size;
    whole.taken.push(fraction);
    part.left = 0;
    part.taken.push(constantTerm(1));
    return true;
  };

  /** A gain such as `10*I` beside a loss of `0.2*I` is something that I sheds, and nobody leaves I by it. */
  const isShed = ({ term }: Entry, loss: Entry): boolean => {
    const alike = lossesByKey.get(termKey(term)) ?? [];
    return alike.includes(loss) && term.coefficient > (1 + MISPRINT) * sumOf(alike.map((one) => one.term.coefficient));
  };

  const pair = (gain: Entry, loss: Entry): void => {
    const ends = { from: loss.compartment, to: gain.compartment, gain: gain.place, loss: loss.place };
    if (claim(gain, loss, fractionOf(gain.term, loss.term))) transfers.push({ ...ends, term: gain.term });
    else if (!isShed(gain, loss) && claim(loss, gain, fractionOf(loss.term, gain.term)))
      transfers.push({ ...ends, term: loss.term });
  };

  for (const round of rounds) {
    const gains = round.flatMap((compartment) => entries(compartment, 1));
    for (const gain of gains) for (const loss of lossesByKey.get(termKey(gain.term)) ?? []) pair(gain, loss);
    const open = groupBy(losses.filter(isOpen), ({ compartment }) => compartment);
    for (const gain of gains.filter(isOpen)) {
      const sources = new Set([...gain.term.powers.keys()].flatMap(({ reads }) => [...reads]));
      for (const source of sources) for (const loss of open.get(source) ?? []) pair(gain, loss);
    }
    for (const gain of gains) {
      const rival = lossesByKey.get(termKey(gain.term))?.find((loss) => loss.taken.length > 0 && isOpen(loss));
      const outbid = gain.left === 1 ? rival?.compartment : undefined;
      births.push(...remainder(gain).map((term) => ({ to: gain.compartment, term, gain: gain.place, outbid })));
    }
  }
  const deaths = losses.flatMap((loss) =>
    remainder(loss).map((term) => ({ from: loss.compartment, term, loss: loss.place })),
  );
  return [...births, ...transfers, ...deaths];
}

function isOpen(entry: Entry): boolean {
  return remainder(entry).length > 0;
}

/** `part / whole`, when that could be a fraction: `f` or `1 - f`, but not `S / N` or one rate over another. */
function fractionOf(part: Term, whole: Term): Term | undefined {
  if ([...whole.powers].some(([atom, power]) => part.powers.get(atom) !== power)) return undefined;
  const fraction = times(part, whole, -1);
  if (fraction.powers.size === 0) return fraction;
  const sharesRate =
    [...whole.powers.keys()].some(({ reads }) => reads.size === 0) ||
    (fraction.coefficient === 1 && whole.coefficient !== 1);
  const countsPeople = [...fraction.powers.keys()].some(({ expr, reads }) => expr.kind === "name" && reads.size > 0);
  return sharesRate && !countsPeople ? fraction : undefined;
}

function remainder({ term, taken }: Entry): Term[] {
  const rest = combined([constantTerm(1), ...taken.flatMap(opened).map((part) => scaled(part, -1))]);
  return rest.map((part) => times(part, term));
}

/** Multiplies out the shares in a fraction, so that `f` and `1 - f` add up to 1. */
function opened(fraction: Term): Term[] {
  let terms = [constantTerm(fraction.coefficient)];
  for (const [atom, power] of fraction.powers) {
    const factors = power === 1 && atom.inside ? atom.inside : [{ coefficient: 1, powers: new Map([[atom, power]]) }];
    terms = terms.flatMap((left) => factors.map((right) => times(left, right)));
  }
  return terms;
}

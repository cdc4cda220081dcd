import { type Complaint, complaint, type Phrase, phrase, range } from "@wabah/base";
import { evaluate } from "../../language/expression/evaluate";
import { apply, type Expr, named, namesIn, sum } from "../../language/expression/tree";
import { type Flow, flowPhrase, indexByName, type Model, namesOf } from "../../model/model";

/** One kind of event, and what it adds to each compartment that it touches. */
export interface Reaction {
  /** That of the flow or definition whose value is its rate. */
  name?: string;
  rate: Expr;
  changes: readonly (readonly [position: number, amount: number])[];
  /** Left open for one of a model's own `reactions`. */
  infection?: boolean;
  subject: Phrase;
}

export interface Scheme {
  reactions: Reaction[];
  /** What one individual adds to each compartment. It is 1, but for a concentration. */
  units: number[];
  /** The parameters that the amounts were worked out from. */
  sizedBy: Set<string>;
}

/** Amounts such as 0.7 and 0.25 are whole multiples of the smallest one over at most this. */
const MOST_PARTS = 100;

/**
 * Each flow is a reaction that moves one person. Where the model names `reactions`, whatever flows or terms are
 * multiples of one of them happen together. `values` has every name's value on day 0.
 */
export function schemeOf(model: Model, values: ReadonlyMap<string, number>): Scheme | Complaint {
  const { compartments, flows, equations, reactions: names = [] } = model;
  const positions: ReadonlyMap<string | undefined, number> = indexByName(compartments);
  const ofFlow = ({ name, rate, from, to, infection }: Flow): Reaction => ({
    name,
    rate,
    infection,
    changes: [[positions.get(from), -1] as const, [positions.get(to), 1] as const].flatMap(([position, amount]) =>
      position === undefined ? [] : [[position, amount] as const],
    ),
    subject: flowPhrase({ from, to }),
  });
  if (names.length === 0) return { reactions: flows.map(ofFlow), units: compartments.map(() => 1), sizedBy: new Set() };

  const rateOf = ({ name, rate }: Flow): Expr => (name !== undefined && names.includes(name) ? named(name) : rate);
  const isTied = (flow: Flow): boolean => names.some((name) => namesIn(rateOf(flow)).has(name));
  const [tied, free] = equations ? [[], []] : [flows.filter(isTied), flows.filter((flow) => !isTied(flow))];
  const slopes = compartments.map(({ name }, position) => {
    const gains = tied.filter(({ to }) => to === name).map(rateOf);
    const losses = tied.filter(({ from }) => from === name).map((flow) => apply("negate", rateOf(flow)));
    return equations?.[position].expr ?? sum([...gains, ...losses]);
  });

  const [sizedBy, parameters] = [new Set<string>(), new Set(namesOf(model.parameters))];
  const changes = names.map((): [number, number][] => []);
  const units: number[] = [];
  for (const [position, slope] of slopes.entries()) {
    const read = factorsIn(model, slope, names);
    const amounts = read.every((name) => parameters.has(name)) ? amountsIn(slope, names, values) : undefined;
    const unit = amounts && unitOf(amounts);
    if (!amounts || !unit) return complaint("conflict/not-reactions", { name: compartments[position].name });
    for (const name of read) sizedBy.add(name);
    for (const [index, amount] of amounts.entries()) if (amount !== 0) changes[index].push([position, amount]);
    units.push(unit);
  }
  const own = names.map((name, index) => ({
    name,
    rate: model.derived.find((formula) => formula.name === name)?.expr as Expr,
    changes: changes[index],
    subject: phrase("chance/reaction", { name }),
  }));
  return { reactions: [...own, ...free.map(ofFlow)], units, sizedBy };
}

/** The parameters, compartments and time that a slope reads, other than through its reactions. */
function factorsIn({ derived }: Model, slope: Expr, reactions: readonly string[]): string[] {
  const formulas = new Map(derived.map(({ name, expr }) => [name, expr]));
  const read = namesIn(slope);
  for (const name of read)
    if (formulas.has(name) && !reactions.includes(name)) namesIn(formulas.get(name) as Expr, read);
  return [...read].filter((name) => !formulas.has(name));
}

/** The multiple of each reaction in a slope, if it is a sum of such multiples. */
function amountsIn(slope: Expr, names: readonly string[], values: ReadonlyMap<string, number>): number[] | undefined {
  const at = (rateOf: (index: number) => number): number =>
    evaluate(slope, new Map([...values, ...names.map((name, index) => [name, rateOf(index)] as const)]));
  const read = namesIn(slope);
  const amounts = names.map((name, own) => (read.has(name) ? at((index) => Number(index === own)) : 0));
  const terms = amounts.map((amount, index) => amount * (index + 2));
  const gap = terms.reduce(
    (rest, term) => rest - term,
    at((index) => index + 2),
  );
  return at(() => 0) === 0 && Math.abs(gap) <= 1e-9 * Math.hypot(...terms) ? amounts : undefined;
}

function unitOf(amounts: readonly number[]): number | undefined {
  const least = Math.min(...amounts.filter(Boolean).map(Math.abs));
  const fits = (unit: number): boolean =>
    amounts.every((amount) => Math.abs(amount / unit - Math.round(amount / unit)) < 1e-9);
  return amounts.every(Number.isInteger)
    ? 1
    : range(MOST_PARTS)
        .map((parts) => least / (parts + 1))
        .find(fits);
}

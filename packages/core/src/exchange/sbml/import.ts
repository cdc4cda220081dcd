import { listOf, message, phrase, type Warning } from "@wabah/base";
import { constantOf } from "../../language/expression/evaluate";
import { printExpression } from "../../language/expression/print";
import { apply, type Expr, namesIn, numeral, sum } from "../../language/expression/tree";
import type { ModelSpec } from "../../model/schema";
import { eventChanges } from "./event-changes";
import { eventTargets, timedEvents } from "./events";
import { factsOf } from "./facts";
import { isOne } from "./operators";
import { modelIn, notesOf } from "./outline";
import { ownChangesIn } from "./own-changes";
import { eventsOf, isFlow, isUneven, type Reaction, rateOf, readReactions } from "./reactions";
import { type Quantity, readSymbols, type Symbols } from "./symbols";
import { type Timeline, timelineOf } from "./timeline";
import { type Element, malformed, unsupported } from "./xml";

export interface Imported {
  spec: ModelSpec;
  /** Where each name was declared. */
  offsets: Map<string, number>;
  warnings: Warning[];
}

type Flow = NonNullable<ModelSpec["flows"]>[number];
type Sections = { [Key in "compartments" | "parameters" | "definitions"]-?: NonNullable<ModelSpec[Key]> };

/**
 * An SBML document as the keys of a model file. Species and whatever has a rate rule become compartments, numbers
 * become parameters, and every other formula becomes a definition. Events become the model's own changes, unless
 * they all set parameters at fixed times, which definitions can do.
 */
export function importSbml(root: Element, fallbackName: string): Imported {
  const { model: whole, warnings } = modelIn(root);
  const { model = whole, changes: exported } = ownChangesIn(whole) ?? {};
  const symbols = readSymbols(model);
  const reactions = readReactions(model, symbols);
  const targets = eventTargets(model, symbols);
  const reacting = new Set(reactions.flatMap(({ effects }) => effects.map(({ species }) => species)));
  const asFormulas = timedEvents(model, symbols, targets, reacting);
  const timeline = asFormulas?.timeline ?? timelineOf(symbols, new Set([...reacting, ...targets]), new Map());
  const events = asFormulas ? undefined : eventChanges(model, symbols, timeline);
  const facts = factsOf(model);

  const all = [...symbols.quantities.values()];
  // Only a parameter or a compartment can be set, and only a compartment can start from a formula.
  const isSetFormula = (quantity: Quantity): boolean =>
    !!events && targets.has(quantity) && typeof textOf(timeline.atStart(quantity.initial ?? numeral(0))) !== "number";
  const states = all.filter((one) => one.rate || (one.element.name === "species" && !one.rule) || isSetFormula(one));
  const flows = facts || suitsFlows(reactions, states, timeline) ? flowsOf(reactions, states) : undefined;
  const formulas = [
    ...all.flatMap(({ initial, rule, rate }) => [initial, rule, rate]),
    ...(asFormulas?.formulas.values() ?? []),
    ...(events?.formulas ?? []),
    ...reactions.flatMap(({ effects }) => effects.map(({ factor }) => factor)),
  ];
  const read = new Set(formulas.flatMap((expr) => (expr ? [...namesIn(expr)] : [])));
  const inRates = new Set(
    all.flatMap(({ rule, rate }) => [rule, rate].flatMap((expr) => (expr ? [...namesIn(expr)] : []))),
  );
  const assigned: string[] = [];
  const sections: Sections = { compartments: {}, parameters: {}, definitions: {} };

  for (const quantity of all) {
    const { name, element, labels, rule, rate } = quantity;
    const own = factsOf(element)?.attributes ?? {};
    if (element.name === "compartment" && (rate || (rule && !timeline.isFixed(rule)))) {
      throw unsupported(element, phrase("feature/varying-size", { name }));
    }
    // An empty name marks what an export made up because SBML demands it.
    if (flows?.absorbed.has(quantity) || (own.name === "" && element.name === "compartment" && !read.has(name)))
      continue;
    if (rule) {
      sections.definitions[name] = { value: textOf(rule), ...labels };
      continue;
    }
    const initial = initialOf(quantity, read.has(name) || states.includes(quantity), symbols);
    if (!initial) continue;
    if (states.includes(quantity)) {
      sections.compartments[name] = {
        initial: textOf(timeline.beforeEvents(initial)),
        infected: own.infected === "true" || undefined,
        ...labels,
      };
      continue;
    }
    const key = asFormulas?.earlier.get(quantity) ?? name;
    const value = textOf(timeline.atStart(initial));
    const range = own.range?.split(" ").map((end) => (end === "null" ? null : end)) as [string, string] | undefined;
    if (typeof value === "number") sections.parameters[key] = { value, range, ...labels };
    else sections.definitions[key] = { value, ...labels };
    if (typeof value !== "number" && inRates.has(name)) assigned.push(name);
    const formula = asFormulas?.formulas.get(quantity);
    if (formula) sections.definitions[name] = { value: textOf(formula), ...labels };
  }
  Object.assign(sections.parameters, events?.parameters);
  Object.assign(sections.definitions, events?.definitions);
  if (assigned.length > 0) warnings.push(message("initial-assignment", { names: listOf(assigned, 8) }));
  if (states.length === 0)
    sections.compartments[symbols.fresh("nothing")] = { initial: 0, label: "No species or rate rule" };

  const people = states.filter(({ element }) => factsOf(element)?.attributes.people === "true").map(({ name }) => name);
  const { name, description = notesOf(model), source, days } = facts?.attributes ?? {};
  const spec: ModelSpec = {
    name: name ?? model.attributes.id ?? fallbackName,
    title: model.attributes.name,
    description,
    source,
    days: days === undefined ? undefined : Number(days),
    ...sections,
    people: people.length > 0 ? people : undefined,
    ...(flows ? { flows: flows.list } : { equations: equationsOf(reactions, states) }),
    changes: exported ?? events?.changes,
    reactions: facts?.attributes.reactions?.split(" ") ?? eventsOf(reactions, flows?.absorbed),
    outcomes: Object.fromEntries(
      facts?.children
        .filter((child) => child.name === "outcome")
        .map(({ attributes: { name: key = "", value = "", ...labels } }) => [key, { value, ...labels }]) ?? [],
    ),
  };
  return {
    spec,
    offsets: new Map(all.map((quantity) => [quantity.name, quantity.element.offset])),
    warnings: [...warnings, ...symbols.warnings],
  };
}

/** Nothing for a quantity that has no value and that nothing needs. */
function initialOf({ name, element, initial }: Quantity, isNeeded: boolean, { warnings }: Symbols): Expr | undefined {
  if (initial) return initial;
  if (element.name === "speciesReference") return numeral(1);
  if (element.name === "compartment") {
    if (isNeeded) warnings.push(message("no-size", { name }));
    return numeral(1);
  }
  if (isNeeded) throw malformed(element, phrase("flaw/no-value", { tag: element.name, name }));
  return undefined;
}

/** A formula of numbers alone is given as its number, unless that is infinite or NaN. */
function textOf(expr: Expr): string | number {
  const value = constantOf(expr) ?? Number.NaN;
  return Number.isFinite(value) ? value + 0 : printExpression(expr);
}

/**
 * Files that were made from equations often write one move as two reactions, a loss and a gain. Read as flows, that gain
 * would count as new infections. Such a model goes through its equations, whose terms are then paired up.
 */
function suitsFlows(reactions: readonly Reaction[], states: readonly Quantity[], { expanded }: Timeline): boolean {
  const isLoneGain = ({ quantity, effects: [first, second] }: Reaction): boolean => {
    const names = namesIn(expanded(quantity.rule as Expr));
    return !!first && !second && !first.isLoss && states.some(({ name }) => names.has(name));
  };
  return states.every(({ rate }) => !rate) && reactions.every((reaction) => isFlow(reaction) && !isLoneGain(reaction));
}

/** `absorbed` are the reactions whose flows carry their names, and so need no definition. */
function flowsOf(
  reactions: readonly Reaction[],
  states: readonly Quantity[],
): { list: Flow[]; absorbed: Set<Quantity> } | undefined {
  if (!reactions.every(isFlow) || states.some(({ rate }) => rate)) return undefined;
  const moving = reactions.filter(({ effects }) => effects.length > 0);
  const absorbed = new Set(
    moving.flatMap(({ quantity, effects }) => (effects.every(({ factor }) => isOne(factor)) ? quantity : [])),
  );
  const list = moving.flatMap((reaction): Flow | Flow[] => {
    const { quantity, effects } = reaction;
    const [from, to] = [true, false].map((isLoss) => effects.find((effect) => effect.isLoss === isLoss)?.species);
    if (isUneven(reaction)) {
      // The move carries the whole gain, so that it is a new infection only if its source is not infected.
      const [loss, gain] = effects
        .toSorted((a, b) => Number(b.isLoss) - Number(a.isLoss))
        .map((effect) => rateOf(reaction, effect));
      return [
        { from: from?.name, to: to?.name, rate: textOf(gain) },
        {
          from: from?.name,
          rate: textOf(sum([loss, apply("negate", gain)])),
          description: "The rest of what the source loses",
        },
      ];
    }
    if (!absorbed.has(quantity)) return { from: from?.name, to: to?.name, rate: textOf(rateOf(reaction, effects[0])) };
    const own = factsOf(quantity.element)?.attributes ?? {};
    const infection =
      to && own.infection && factsOf(to.element)?.attributes.infected === "true" ? own.infection === "true" : undefined;
    return {
      name: own.name === "" ? undefined : quantity.name,
      from: from?.name,
      to: to?.name,
      rate: textOf(quantity.rule as Expr),
      infection,
      ...quantity.labels,
    };
  });
  return { list, absorbed };
}

function equationsOf(reactions: readonly Reaction[], states: readonly Quantity[]): ModelSpec["equations"] {
  const terms = new Map(states.map((state): [Quantity, Expr[]] => [state, state.rate ? [state.rate] : []]));
  for (const reaction of reactions) {
    for (const effect of reaction.effects) {
      const rate = rateOf(reaction, effect);
      terms.get(effect.species)?.push(effect.isLoss ? apply("negate", rate) : rate);
    }
  }
  return Object.fromEntries([...terms].map(([{ name }, own]) => [name, textOf(sum(own))]));
}

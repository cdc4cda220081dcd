import { printExpression } from "../../language/expression/print";
import { type Expr, named, namesIn } from "../../language/expression/tree";
import { GREEK_NAMES } from "../../language/notation/greek";
import { indexByName, type Labels, type Model, namesOf } from "../../model/model";
import { changesAsEvents } from "./changes-as-events";
import { type Facts, writeFacts } from "./facts";
import { flattened } from "./flatten";
import { nameTaker } from "./names";
import { writeOwnChanges } from "./own-changes";
import { writeEvent } from "./write-event";
import { writeMath } from "./write-math";
import { tag } from "./xml";

/** Level 3 Version 2. Compartments become species that are counted in amounts, and flows become reactions. */
export function modelToSbml(given: Model): string {
  const model = flattened(given);
  const { compartments, parameters, definitions, flows, outcomes } = model;
  const names = namesOf([...compartments, ...parameters, ...model.derived]);
  const fresh = nameTaker(names.filter((name) => asId(name) === name));
  const ids = new Map(names.map((name) => [name, asId(name) === name ? name : fresh(asId(name))]));
  const idOf = (name: string): string => ids.get(name) ?? name;
  const [modelId, population] = [fresh(asId(model.name)), fresh("population")];
  const { live, helpers, events } = changesAsEvents(model, (wanted) => fresh(asId(wanted)));
  const math = (expr: Expr): string[] => writeMath(expr, idOf);
  const list = (name: string, items: string[][]): string[] | undefined =>
    items.length > 0 ? tag(`listOf${name}`, {}, items.flat()) : undefined;
  const item = (
    kind: string,
    { name, label, unit, description, source }: Labels & { name?: string },
    attributes: Facts,
    facts: Facts = {},
    ...children: (string[] | undefined)[]
  ): string[] => {
    const id = name === undefined ? fresh("flow") : idOf(name);
    return tag(
      kind,
      { id, name: label, ...attributes },
      writeFacts({ name: name === id ? undefined : (name ?? ""), unit, description, source, ...facts }),
      ...children,
    );
  };

  const species = compartments.map((compartment) => {
    const { initial, infected } = compartment;
    const attributes = {
      compartment: population,
      initialAmount: initial.kind === "number" ? initial.value : undefined,
    };
    return item(
      "species",
      compartment,
      { ...attributes, hasOnlySubstanceUnits: true, boundaryCondition: false, constant: false },
      { infected: infected || undefined, people: model.people?.includes(compartment.name) || undefined },
    );
  });
  const places = indexByName(compartments);
  const reactions = flows.map((flow) => {
    const { from, to, rate, infection } = flow;
    const side = (name: string | undefined): string[][] =>
      name === undefined ? [] : [tag("speciesReference", { species: idOf(name), stoichiometry: 1, constant: true })];
    const modifiers = [...namesIn(rate)]
      .filter((name) => places.has(name) && name !== from && name !== to)
      .sort((a, b) => (places.get(a) as number) - (places.get(b) as number));
    return item(
      "reaction",
      flow,
      { reversible: false },
      { infection },
      list("Reactants", side(from)),
      list("Products", side(to)),
      list(
        "Modifiers",
        modifiers.map((name) => tag("modifierSpeciesReference", { species: idOf(name) })),
      ),
      tag("kineticLaw", {}, math(live(rate))),
    );
  });

  const ruled = [
    ...definitions.map(({ name, expr }) => ({ name, rule: live(expr) })),
    ...helpers.flatMap(({ name, rule }) => (rule ? { name, rule } : [])),
  ];
  const rules = list(
    "Rules",
    ruled.map(({ name, rule }) => tag("assignmentRule", { variable: idOf(name) }, math(rule))),
  );
  const eventList = list(
    "Events",
    events.map((event) => writeEvent(event, idOf)),
  );
  const started = [
    ...compartments,
    ...helpers.flatMap(({ name, standsFor, rule }) => (standsFor && !rule ? { name, initial: named(standsFor) } : [])),
  ];

  const { name, title, description, source, days } = model;
  const body = tag(
    "model",
    { id: modelId, name: title, timeUnits: "day", substanceUnits: "item", extentUnits: "item" },
    writeFacts(
      { name, description, source, days, reactions: model.equations ? undefined : model.reactions?.join(" ") },
      ...outcomes.map(({ expr, ...labels }) => tag("wabah:outcome", { ...labels, value: printExpression(expr) })),
      ...writeOwnChanges(model, [rules, eventList]),
    ),
    list("UnitDefinitions", [
      tag(
        "unitDefinition",
        { id: "day" },
        list("Units", [tag("unit", { kind: "second", exponent: 1, scale: 0, multiplier: 86_400 })]),
      ),
    ]),
    list("Compartments", [
      tag(
        "compartment",
        { id: population, spatialDimensions: 3, size: 1, units: "dimensionless", constant: true },
        writeFacts({ name: "" }),
      ),
    ]),
    list("Species", species),
    list("Parameters", [
      ...parameters.map((parameter) =>
        item(
          "parameter",
          parameter,
          { value: parameter.value, constant: true },
          { range: parameter.range?.map(String).join(" ") },
        ),
      ),
      ...definitions.map((definition) => item("parameter", definition, { constant: false })),
      ...helpers.map(({ name: id, standsFor, rule }) =>
        tag(
          "parameter",
          { id, value: standsFor || rule ? undefined : 0, constant: false },
          writeFacts({ serves: standsFor ? idOf(standsFor) : "" }),
        ),
      ),
    ]),
    list(
      "InitialAssignments",
      started.flatMap(({ name: symbol, initial }) =>
        initial.kind === "number" ? [] : [tag("initialAssignment", { symbol: idOf(symbol) }, math(initial))],
      ),
    ),
    rules,
    list("Reactions", reactions),
    eventList,
  );
  const root = tag("sbml", { xmlns: "http://www.sbml.org/sbml/level3/version2/core", level: 3, version: 2 }, body);
  return ['<?xml version="1.0" encoding="UTF-8"?>', ...root, ""].join("\n");
}

/** An id has only ASCII letters, digits and underscores. */
function asId(name: string): string {
  const spelt = [...name.normalize("NFKD")].map((letter) => GREEK_NAMES.get(letter) ?? letter).join("");
  return spelt
    .replace(/\p{M}/gu, "")
    .replace(/\W/g, "_")
    .replace(/^(?=\d)/, "_");
}

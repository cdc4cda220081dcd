import { describe, expect, it } from "vitest";
import { codesOf, expectClose, problemsOf } from "../../../test-support";
import { analyze } from "../../analysis/analyze";
import { suggestInfected } from "../../analysis/suggest-infected";
import { BUNDLED_MODELS, bundledModel } from "../../api/bundled";
import { defineModel } from "../../model/check";
import { describeModel } from "../../model/describe";
import { simulate } from "../../simulation/simulate";
import { parseModel } from "../read-model";
import { modelToYaml } from "../yaml";
import { modelToSbml } from "./export";

const TIME = '<csymbol definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol>';
const term = (part) =>
  typeof part === "number" ? `<cn>${part}</cn>` : part.startsWith("<") ? part : `<ci> ${part} </ci>`;
const op = (name, ...args) => `<apply><${name}/>${args.map(term).join("")}</apply>`;
const math = (part) => `<math xmlns="http://www.w3.org/1998/Math/MathML">${term(part)}</math>`;
const list = (name, ...items) => `<listOf${name}>${items.join("\n")}</listOf${name}>`;
const sbml = (body, root = "") =>
  `<?xml version="1.0"?>\n<sbml level="3" version="2" ${root}><model id="m">\n${body}</model></sbml>`;
const parameters = (values) =>
  list("Parameters", ...Object.entries(values).map(([id, value]) => `<parameter id="${id}" value="${value}"/>`));
const rule = (kind, variable, part) => `<${kind}Rule variable="${variable}">${math(part)}</${kind}Rule>`;
const event = (trigger, variable, value, { delay, initial = true } = {}) =>
  `<event id="e"><trigger initialValue="${initial}">${math(trigger)}</trigger>${delay ? `<delay>${math(delay)}</delay>` : ""}${list("EventAssignments", `<eventAssignment variable="${variable}">${math(value)}</eventAssignment>`)}</event>`;
/** x is the integral of k, which starts at 1. */
const ramp = (...events) =>
  sbml(parameters({ x: 0, k: 1, a: 2, b: 4 }) + list("Rules", rule("rate", "x", "k")) + list("Events", ...events));
const reaction = (id, from, to, law) =>
  `<reaction id="${id}">${Object.entries({ Reactants: from, Products: to })
    .map(([side, names]) => list(side, ...names.map((name) => `<speciesReference species="${name}"/>`)))
    .join("")}<kineticLaw>${math(law)}</kineticLaw></reaction>`;

describe("events", () => {
  it.each([
    ["at a time", [event(op("gt", TIME, 4), "k", 3)], {}, 4 + 18],
    ["written the other way round, and delayed", [event(op("leq", 4, TIME), "k", 3, { delay: 2 })], {}, 6 + 12],
    ["with the time in a sum", [event(op("geq", op("minus", TIME, "b"), 0), "k", 3)], {}, 4 + 18],
    ["at an instant", [event(op("eq", TIME, 4), "k", 0)], {}, 4],
    ["that hold after their window", [event(op("and", op("lt", "a", TIME), op("lt", TIME, "b")), "k", 0)], {}, 2],
    ["with an empty window", [event(op("and", op("lt", "a", TIME), op("lt", TIME, "b")), "k", 0)], { a: 5 }, 10],
    ["that read the time once", [event(op("geq", TIME, "b"), "k", TIME)], {}, 4 + 24],
    [
      "that build on one another",
      [event(op("gt", TIME, 6), "k", op("times", "k", 3)), event(op("gt", TIME, 2), "k", op("times", "k", 2))],
      {},
      2 + 8 + 24,
    ],
    [
      "whose times are set in the other order",
      [event(op("gt", TIME, "a"), "k", 2), event(op("gt", TIME, "b"), "k", 0)],
      { a: 8 },
      4 + 4,
    ],
    ["that are true from the start", [event(op("geq", TIME, 0), "k", 5)], {}, 10],
    ["that turn true at the start", [event(op("geq", TIME, -1), "k", 5, { initial: false })], {}, 50],
    ["that wait for the state", [event(op("gt", "x", "b"), "k", 3)], { b: 5 }, 5 + 15],
    ["that set the state, after a delay", [event(op("geq", TIME, "b"), "x", TIME, { delay: 2 })], { b: 5 }, 5 + 3],
    ["that read the state", [event(op("eq", TIME, 4), "k", "x")], {}, 4 + 24],
    ["that read the time as the state sets them off", [event(op("gt", "x", 4), "k", TIME)], {}, 4 + 24],
    [
      "that build on their own last firing",
      [event(op("gt", "x", 4), "k", op("times", "k", 2)), event(op("eq", TIME, 5), "x", 0)],
      {},
      4 + 12,
    ],
    [
      "whose trigger holds at the start, and later anew",
      [event(op("lt", "x", 1), "k", 3), event(op("eq", TIME, 4), "x", 0)],
      {},
      18,
    ],
    ["whose trigger counts as false before the start", [event(op("lt", "x", 1), "k", 3, { initial: false })], {}, 30],
  ])("%s", (_, events, set, expected) =>
    expectClose(simulate(parseModel(ramp(...events)), { days: 10, set }).series.x[10], expected, 1e-9),
  );
});

it.each([
  ["tan", [0.3], Math.tan(0.3)],
  ["tanh", [400], 1],
  ["coth", [0.3], 1 / Math.tanh(0.3)],
  ["arcsin", [-1], -Math.PI / 2],
  ["arccos", [0.3], Math.acos(0.3)],
  ["arcsec", [-2], Math.acos(-0.5)],
  ["arcsinh", [-3], Math.asinh(-3)],
  ["arccsch", [-3], Math.asinh(-1 / 3)],
  ["arccoth", [3], Math.atanh(1 / 3)],
  ["ceiling", [-1.5], -1],
  ["factorial", [5], 120],
  ["rem", [-7, 2], -1],
  ["quotient", [-7, 2], -3],
  ["root", ["<degree><cn>3</cn></degree>", -8], -2],
  ["log", ["<logbase><cn>2</cn></logbase>", 8], 3],
  ["log", ['<cn type="e-notation">1<sep/>3</cn>'], 3],
  ["xor", ["<true/>", "<true/>", "<true/>"], 1],
  ["lt", [1, 2, 3], 1],
])("reads %s%j", (name, args, expected) => {
  const model = parseModel(sbml(parameters({ y: 0 }) + list("Rules", rule("assignment", "y", op(name, ...args)))));
  expectClose(simulate(model, { days: 1 }).series.y[0], expected, 1e-14);
});

describe("an epidemic in a compartment of size 4", () => {
  const species = list(
    "Species",
    ...Object.entries({ S: 400, E: 0, I: 1, R: 0 }).map(
      ([id, amount]) => `<species id="${id}" compartment="c" initialAmount="${amount}"/>`,
    ),
  );
  const common =
    list("Compartments", '<compartment id="c" size="4"/>') + species + parameters({ t: 0.01, k: 0.5, g: 0.25 });
  const [infection, onset] = [
    reaction("v", ["S", "I"], ["E", "I"], op("times", "c", "t", "S", "I")),
    op("times", "c", "k", "E"),
  ];
  const recovery = reaction("r", ["I"], ["R"], op("times", "c", "g", "I"));

  it.each([
    ["one reaction for each move", [reaction("o", ["E"], ["I"], onset)]],
    ["a move written as a loss and a gain", [reaction("o", ["E"], [], onset), reaction("p", [], ["I"], onset)]],
  ])("with %s has R0 = t S / g, in concentrations", (_, moves) => {
    const text = sbml(common + list("Reactions", infection, ...moves, recovery));
    const model = parseModel(text, "m.xml", suggestInfected(parseModel(text)));
    expect(model.compartments.filter(({ infected }) => infected).map(({ name }) => name)).toEqual(["E", "I"]);
    expect(model.warnings).toMatchObject([{ code: "renamed", message: expect.stringContaining('"t_"') }]);
    for (const read of [model, parseModel(modelToYaml(model))])
      expectClose(analyze(read).r0.value, (0.01 * 100.25) / 0.25, 1e-12);
    expect(simulate(model, { days: 1, series: { amount: "S * c" } }).series.amount[0]).toBe(400);
  });
});

it("makes initial assignments before the events of time 0, also through rules", () => {
  const model = parseModel(
    sbml(
      parameters({ x: 0, k: 1, p: 0, q: 0 }) +
        list("InitialAssignments", `<initialAssignment symbol="x">${math("q")}</initialAssignment>`) +
        list(
          "Rules",
          rule("assignment", "q", op("plus", "p", "k")),
          rule("assignment", "p", op("times", 2, "k")),
          rule("rate", "x", "k"),
        ) +
        list("Events", event(op("geq", TIME, 0), "k", 5, { initial: false })),
    ),
  );
  expectClose(simulate(model, { days: 10 }).series.x[10], 3 + 50, 1e-9);
  expectClose(simulate(model, { days: 10, set: { k_initial: 2 } }).series.x[10], 6 + 50, 1e-9);
});

const doubling = Array.from({ length: 40 }, (_, n) => {
  const inner = n === 0 ? "x" : `<apply><ci>f${n - 1}</ci><ci>x</ci></apply>`;
  return `<functionDefinition id="f${n}">${math(`<lambda><bvar><ci>x</ci></bvar>${op("power", inner, inner)}</lambda>`)}</functionDefinition>`;
});

it.each([
  [sbml(list("Rules", `<algebraicRule>${math(0)}</algebraicRule>`)), /algebraic rule/],
  [
    sbml(
      parameters({ x: 0 }) +
        list("Rules", rule("rate", "x", `<apply>${TIME.replace("/time", "/delay")}<ci>x</ci><cn>1</cn></apply>`)),
    ),
    /delay/,
  ],
  [ramp(event(op("gt", "x", 4), "k", 3, { delay: 1 })), /event "e", which has a delay/],
  [
    ramp(event(op("and", op("eq", TIME, 4), op("gt", "x", 1)), "k", 3)),
    /event "e", whose trigger holds for an instant/,
  ],
  [ramp(event(op("gt", TIME, 4), "k", "x", { delay: 1 })), /keeps the changing value of x/],
  [ramp(event(op("gt", TIME, 4), "k", 2), event(op("gt", TIME, 4), "k", 3)), /same time/],
  [
    sbml(list("Compartments", '<compartment id="c" size="1"/>') + list("Rules", rule("rate", "c", 1))),
    /compartment c, whose size varies/,
  ],
  [sbml(list("Reactions", '<reaction id="r" fast="true"/>')), /fast reaction r/],
  [sbml(list("Reactions", '<reaction id="r"/>')), /no kinetic law/],
  [sbml(list("Constraints", "<constraint/>")), /constraint/],
  [sbml("", 'xmlns:comp="urn:comp" comp:required="true"'), /package comp/],
  [sbml(parameters({ x: "1,5" })), /"1,5" is not a number/],
  [sbml(parameters({ x: 1 }) + list("Rules", rule("assignment", "x", "x"))), /itself|circular/],
  [
    sbml(
      list("FunctionDefinitions", ...doubling) +
        parameters({ x: 1 }) +
        list("Rules", rule("rate", "x", "<apply><ci>f39</ci><ci>x</ci></apply>")),
    ),
    /limit/,
  ],
  [sbml("").replace("<sbml", '<!DOCTYPE sbml [<!ENTITY a "b">]><sbml').replace('id="m"', 'id="&a;"'), /DOCTYPE/],
  [sbml("").replace('id="m"', 'id="&a;"'), /entity/],
  [sbml("").replace('level="3"', 'level="1"'), /Level 1/],
  [sbml("<listOfSpecies>"), /not valid XML/],
])("refuses by name, with its line (%#)", (text, cause) => {
  expect(problemsOf(() => parseModel(text))[0]).toMatchObject({
    message: expect.stringMatching(cause),
    line: expect.any(Number),
  });
});

describe("a round trip", () => {
  // Groups come back written out, under other names.
  const plain = BUNDLED_MODELS.map(bundledModel).filter(({ written }) => !written);
  const odd = defineModel({
    name: "a <b> & “c”",
    compartments: {
      Sü: { initial: "n - 1", label: 'x "<y>"\n&' },
      flow: { initial: 1, infected: true },
      population: 0,
    },
    parameters: { n: 1e21, β: 3e-22, beta: 0.1 },
    definitions: {
      on: "(t > 2 and not t > 5) + if(beta, atan(1), 0) / 2 / 3 - 1 - min(-1, -2)",
      weekly: "mod(t - 40.5, 7) + round(t / 4) + ceil(t / 7) + tanh(t / 50)",
    },
    flows: [
      { from: "Sü", to: "flow", rate: "on * β * Sü * flow" },
      { name: "out", from: "flow", to: "population", rate: "beta * flow" },
    ],
  });

  it.each([...plain, odd])("keeps $name", (model) => {
    const back = parseModel(modelToSbml(model));
    const [before, after] = [model, back].map((one) => simulate(one, { days: 30 }));
    expect([Object.keys(after.series), codesOf(back)]).toEqual([Object.keys(before.series), []]);
    for (const [name, values] of Object.entries(before.series)) expectClose(after.series[name][30], values[30], 1e-7);
    const kept = ({ name, title, days, compartments, parameters: own, outcomes, flows }) => ({
      name,
      title,
      days,
      compartments,
      own,
      outcomes,
      marks: flows.map(({ infection }) => infection),
    });
    expect(kept(describeModel(back))).toEqual(kept(describeModel(model)));
  });
});

it("gives no number for events that build on one another in another order than the file's", () => {
  const model = parseModel(ramp(...["a", "b"].map((time) => event(op("geq", TIME, time), "k", op("times", "k", 2)))));
  expect(codesOf(model)).toContain("event-order");
  expectClose(simulate(model, { days: 10, set: { a: 3 } }).series.x.at(-1), 3 + 2 + 24, 1e-9);
  expect(() => simulate(model, { days: 10, set: { a: 6 } })).toThrow(/not a number/);
});

it.each([1, 0.25, 4])("counts a move to a compartment of size %d as no new infection", (size) => {
  const species = Object.entries({ S: ["home", 1000], I: ["home", 1], H: ["ward", 0] }).map(
    ([id, [compartment, amount]]) => `<species id="${id}" compartment="${compartment}" initialAmount="${amount}"/>`,
  );
  const text = sbml(
    list("Compartments", '<compartment id="home" size="1"/>', `<compartment id="ward" size="${size}"/>`) +
      list("Species", ...species) +
      list(
        "Reactions",
        reaction("infection", ["S"], ["I"], op("times", 0.0005, "S", op("plus", "I", op("times", "ward", "H")))),
        reaction("admission", ["I"], ["H"], op("times", 0.1, "I")),
        reaction("recovery", ["I"], [], op("times", 0.1, "I")),
        reaction("discharge", ["H"], [], op("times", 0.2, "ward", "H")),
      ),
  );
  // Five days at home, and for half of the cases five more on the ward.
  expectClose(analyze(parseModel(text, "m", ["I", "H"])).r0.value / (0.0005 * 7.5), 1000, 2e-3);
});

import { formatProblem } from "@wabah/base";
import { describe, expect, it } from "vitest";
import { codesOf, problemsOf } from "../../test-support";
import { BUNDLED_MODELS, bundledModel } from "../api/bundled";
import { parseModel } from "../exchange/read-model";
import { modelToYaml } from "../exchange/yaml";
import { simulate } from "../simulation/simulate";
import { defineModel } from "./check";
import { describeModel } from "./describe";

const SIR = `name: sir
compartments:
  S: N - I0
  I: { initial: I0, infected: true }
  R: 0
parameters:
  N: 1000
  I0: 1
  beta: { value: 0.5, range: [0, null] }
  gamma: 0.1
definitions:
  force: beta * I / N
flows:
  - { name: infections, from: S, to: I, rate: force * S }
  - { from: I, to: R, rate: gamma * I }
outcomes:
  peak: peak(I)
`;

const faultIn = (from, to) => problemsOf(() => parseModel(SIR.replace(from, to), "sir.yaml"))[0];

describe("bad input", () => {
  it("gives the file, line, column, cause and remedy", () => {
    expect(formatProblem(faultIn("gamma * I", "I * gama"))).toBe(
      'sir.yaml:15:33  unknown name "gama" in the rate of I -> R. Did you mean "gamma"?',
    );
  });

  it.each([
    ["an unknown key", "parameters:", "paramters:", "unknown-key", 6, /"parameters"/],
    ["an unknown inner key", "infected: true", "infectd: true", "unknown-key", 4, /"infected"/],
    ["an unknown compartment", "to: R", "to: r", "unknown-name", 15, /"R"/],
    ["an unknown name in quotes", "beta * I / N", '"bta * I / N"', "unknown-name", 12, /"beta"/],
    ["a circular definition", "beta * I / N", "infections / S", "circular", 12, /force -> infections -> force/],
    ["a circular initial value", "N - I0", "N - S", "circular", 3, /S -> S/],
    ["circular outcomes", "peak: peak(I)", "a: b\n  b: at(I, a)", "circular", 17, /a -> b -> a/],
    ["a repeated key", "  I0: 1\n", "  I0: 1\n  N: 5\n", "duplicate-name", 9, /"N"/],
    ["one name for two things", "  gamma: 0.1", "  gamma: 0.1\n  R: 2", "duplicate-name", 11, /compartments/],
    ["a value out of range", "value: 0.5", "value: -0.5", "out-of-range", 9, /at least 0/],
    ["a negative initial value", "R: 0", "R: -1", "negative-initial", 5, /R is negative/],
    ["an initial value that works out negative", "I0: 1", "I0: 2000", "negative-initial", 3, /-1000/],
    ["a decimal comma", "gamma: 0.1", "gamma: 0,1", "decimal-comma", 10, /0\.5/],
    ["a decimal comma in braces", "value: 0.5", "value: 0,5", "decimal-comma", 9, /"0,5"/],
    ["a decimal comma in a list", "[0, null]", "[0,1, null]", "decimal-comma", 9, /"0,1"/],
    ["a comma in an unquoted rate", "gamma * I", "min(gamma, I)", "unquoted-comma", 15, /"min\(gamma, I\)"/],
    ["the name t", "gamma: 0.1", "gamma: 0.1\n  t: 1", "reserved-name", 11, /time/],
    ["a name with a space", "gamma: 0.1", "gamma: 0.1\n  my rate: 1", "bad-name", 11, /letter/],
    ["a parameter made of others", "gamma: 0.1", "gamma: beta / 5", "unknown-name", 10, /definitions/],
    ["an infinite value", "N: 1000", "N: 1 / 0", "not-finite", 7, /finite/],
    ["YAML's own infinity", "N: 1000", "N: .inf", "wrong-value", 7, /number/],
    ["an empty value", "gamma: 0.1", "gamma:", "wrong-value", 10, /empty/],
    ["a missing rate", ", rate: gamma * I", "", "missing-key", 15, /"rate"/],
    ["a flow to itself", "from: I, to: R", "from: I, to: I", "bad-flow", 15, /itself/],
    ["a series as an outcome", "peak(I)", "I", "misplaced-name", 17, /final\(I\)/],
    ["a measure in a rate", "gamma * I", "peak(I)", "misplaced-measure", 15, /outcome/],
    ["a tab", "  R: 0", "\tR: 0", "yaml", 5, /tab/],
    ["both flows and equations", "outcomes:", "equations: { S: 0 }\noutcomes:", "conflict", 16, /one of/],
  ])("refuses %s", (_, from, to, code, line, text) => {
    const problem = faultIn(from, to);
    expect(problem).toMatchObject({ code, line, file: "sir.yaml" });
    expect(formatProblem(problem)).toMatch(text);
  });

  it("reports several faults at once", () => {
    const text = SIR.replace("gamma * I", "gama * I").replace("beta * I", "bet * I");
    expect(problemsOf(() => parseModel(text)).map(({ line }) => line)).toEqual([12, 15]);
  });

  it.each(["", "# nothing", "[1, 2]", "just words", "{", "\0\0\0", "[".repeat(50_000)])(
    "refuses a file that is no model (%#)",
    (text) => {
      expect(problemsOf(() => parseModel(new TextEncoder().encode(text), "x.yaml"))[0].file).toBe("x.yaml");
    },
  );
});

describe("limits", () => {
  const sized = (count) => ({
    name: "m",
    flows: [],
    compartments: Object.fromEntries(Array.from({ length: count }, (_, i) => [`X${i}`, 1])),
  });

  it("takes 10,000 compartments and no more", () => {
    expect(defineModel(sized(10_000)).compartments).toHaveLength(10_000);
    expect(() => defineModel(sized(10_001))).toThrow(/limit of 10,000/);
  });

  it("counts the compartments of a large file before it parses them", () => {
    const lines = Array.from({ length: 20_000 }, (_, i) => `  X${i}:\n    initial: 1\n`);
    const text = (count) =>
      `name: m\ncompartments: # all\n${lines.slice(0, count).join("")}parameters:\n${lines.slice(count, 8000).join("").replaceAll("initial", "value")}flows: []`;
    expect(problemsOf(() => parseModel(text(20_000)))).toMatchObject([
      { line: 2, message: "20,000 compartments pass the limit of 10,000" },
    ]);
    expect(() => parseModel(JSON.stringify(sized(20_000)))).toThrow("20,000 compartments");
    expect(parseModel(text(1000)).compartments).toHaveLength(1000);
  });

  it("refuses a file over 2 MB", () => expect(() => parseModel(`${SIR}#${"x".repeat(2 ** 21)}`)).toThrow(/2 MB/));

  it("refuses aliases that multiply", () => {
    const levels = Array.from(
      { length: 12 },
      (_, i) => `l${i + 1}: &l${i + 1} [${Array(9).fill(`*l${i}`).join(", ")}]`,
    );
    expect(() => parseModel(["l0: &l0 x", ...levels].join("\n"))).toThrow(/aliases expand past the limit/);
  });

  it("follows a long chain of definitions that doubles at each link", () => {
    const definitions = Object.fromEntries(
      Array.from({ length: 20_000 }, (_, i) => [`d${i}`, `(d${i + 1} + d${i + 1}) / 2`]),
    );
    const model = defineModel({
      name: "m",
      compartments: { X: 1 },
      definitions: { ...definitions, d20000: "X" },
      equations: { X: "-d0" },
    });
    expect(simulate(model, { days: 1 }).series.X[1]).toBeCloseTo(Math.exp(-1), 7);
  });
});

describe("files as people save them", () => {
  const expected = describeModel(parseModel(SIR));
  const utf16 = (text) => Buffer.from(text, "utf16le");
  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${SIR}`)],
    ["CRLF", Buffer.from(SIR.replaceAll("\n", "\r\n"))],
    ["UTF-16 LE", utf16(`\ufeff${SIR}`)],
    ["UTF-16 BE", utf16(`\ufeff${SIR}`).swap16()],
    ["UTF-16 with no mark", utf16(SIR)],
    [
      "pasted signs",
      Buffer.from(SIR.replace("N - I0", "N − I0").replace("beta * I", "beta × I").replace("gamma * I", "gamma·I")),
    ],
    ["a Markdown fence", Buffer.from(["```yaml", `${SIR}\`\`\``].join("\n"))],
    ["an empty title", Buffer.from(`title:\n${SIR}`)],
    ["no-break spaces", Buffer.from(SIR.replaceAll("  ", "\u00a0\u00a0"))],
    ["arithmetic for a value", Buffer.from(SIR.replace("0.1", "1 / 10"))],
  ])("reads %s", (_, bytes) => expect(describeModel(parseModel(bytes))).toEqual(expected));

  it("reads Windows-1252 and says so", () => {
    const model = parseModel(
      Buffer.from(SIR.replace("beta * I", "beta \xd7 I").replace("N - I0", "N \x96 I0"), "latin1"),
    );
    expect(describeModel(model)).toEqual(expected);
    expect(codesOf(model)).toEqual(["encoding"]);
  });

  it("reads JSON that is indented with tabs", () => {
    const spec = {
      name: "m",
      compartments: { X: 1 },
      parameters: { k: 1e-7 },
      flows: [{ from: "X", rate: "min(k, X)" }],
    };
    expect(parseModel(JSON.stringify(spec, null, "\t"))).toEqual(defineModel(spec));
  });

  it("leaves every name to the user", () => {
    const names = ["pi", "E", "lambda", "constructor", "toString", "Math", "state", "out", "exp", "λ"];
    const parameters = Object.fromEntries(names.map((name) => [name, 1]));
    const model = defineModel({
      name: "m",
      compartments: { valueOf: 0 },
      parameters,
      equations: { valueOf: names.join(" + ") },
    });
    expect(simulate(model, { days: 1 }).series.valueOf[1]).toBeCloseTo(names.length, 10);
  });
});

describe("new infections", () => {
  const marks = (text) => parseModel(text).flows.map(({ infection }) => infection);
  it("are found through definitions", () => expect(marks(SIR)).toEqual([true, false]));
  it("do not include imported cases", () => expect(marks(SIR.replace("force * S", "0.1 * S"))).toEqual([false, false]));
  it("can be overridden", () =>
    expect(marks(SIR.replace("force * S", "force * S, infection: false"))).toEqual([false, false]));
});

it.each(BUNDLED_MODELS)("%s has labels, units, ranges and origins, and survives export", (name) => {
  const model = bundledModel(name);
  expect(model.name).toBe(name);
  expect(model.warnings).toEqual([]);
  for (const item of [...model.compartments, ...model.parameters]) {
    expect(item).toMatchObject({
      label: expect.any(String),
      unit: expect.any(String),
      source: expect.stringMatching(/^(published|inferred|assumed)/),
    });
  }
  for (const { range } of model.parameters) expect(range).toHaveLength(2);
  expect(describeModel(parseModel(modelToYaml(model)))).toEqual(describeModel(model));
});

import { describe, expect, it } from "vitest";
import { analyze } from "../../analysis/analyze";
import { readDocument } from "../../language/document/yaml";
import { simulate } from "../../simulation/simulate";
import { defineModel } from "../check";

const groups = { age: ["0-4", "5-69", "70+"], region: ["Mataram", "Lombok Barat"] };
const people = [
  [1, 2],
  [30, 40],
  [500, 600],
];

/** A model in which nothing happens, unless `rest` says so. */
function still(rest = {}) {
  return defineModel({
    name: "still",
    groups,
    flows: [],
    ...rest,
    compartments: { S: { by: ["age", "region"], initial: "people" }, ...rest.compartments },
    parameters: {
      people: { by: ["age", "region"], value: people },
      w: { by: "age", value: [1, 10, 100] },
      M: {
        by: ["age", "age"],
        value: [
          [1, 2, 3],
          [4, 5, 6],
          [7, 8, 9],
        ],
      },
      ...rest.parameters,
    },
  });
}

const outcome = (text, model = still(), options = {}) =>
  simulate(model, { days: 1, ...options, outcomes: { x: text } }).outcomes.x;

function faultOf(work) {
  try {
    work();
  } catch (error) {
    return error.problems[0];
  }
}

describe("an expression over groups", () => {
  it.each([
    ["final(S)", 1173],
    ["final(S[70+])", 1100],
    ["final(S[0–4])", 3],
    ["final(S[Lombok  Barat,5-69])", 40],
    ["final(S[region=Mataram])", 531],
    ["final(sum(w * S))", 3 + 700 + 110000],
    ["sum(w * final(S))", 3 + 700 + 110000],
    ["final(sum(S, age))", 1173],
    ["final(sum(S[Mataram] / sum(S, region)))", 1 / 3 + 3 / 7 + 5 / 11],
    ["M[0-4, 70+]", 3],
    ["sum(w * M[5-69])", 654],
    ["sum(w * M[*, 5-69])", 852],
    ["sum(w * mix(M, w))", 321 + 6540 + 98700],
    ["sum(mix(M, 1) * w)", 6 + 150 + 2400],
    ["sum(mix(M, people))", 12 * 3 + 15 * 70 + 18 * 1100],
  ])("gives %s", (text, value) => {
    expect(outcome(text)).toBeCloseTo(value, 9);
  });

  it.each([
    ["w", "wrong-shape/unsummed", "age"],
    ["final(S[70])", "unknown-member", "age, region"],
    ["final(S[0-4, 70+])", "wrong-shape/picked-twice", "age"],
    ["sum(w, region)", "wrong-shape/sum", "region"],
    ["sum(M * w, age)", "wrong-shape/sum-of-matrix", "age"],
    ["sum(people, age)", "wrong-shape/unsummed-call", "region"],
    ["sum(mix(w, w))", "wrong-shape/mix", "w"],
    ["sum(w, 1)", "arguments/sum", "sum"],
    ["peeple[0-4]", "unknown-name/expression", "peeple"],
    ["S[0-4]", "misplaced-name/expression", "S"],
  ])("refuses %s", (text, key, named) => {
    expect(faultOf(() => outcome(text))).toMatchObject({ key, message: expect.stringContaining(named) });
  });

  it("leaves the functions' names free for parameters, and a flow's for an outcome", () => {
    const model = still({
      parameters: { sum: 2, mix: 3, allocate: 5 },
      definitions: { k: "w" },
      outcomes: { k: "sum * mix * allocate * sum(w)" },
    });
    expect(outcome("k + final(k[70+])", model)).toBe(3430);
  });

  it("asks which group is meant where two have the member", () => {
    const rest = {
      groups: { ...groups, ward: ["Mataram", "Bima"] },
      compartments: {
        X: {
          by: ["region", "ward"],
          initial: [
            [1, 2],
            [4, 8],
          ],
        },
      },
    };
    expect(faultOf(() => outcome("final(X[Mataram])", still(rest))).key).toBe("ambiguous-member");
    expect(outcome("final(X[ward=Mataram])", still(rest))).toBe(5);
  });
});

describe("a model with groups", () => {
  it.each([
    [{ parameters: { p: { by: "age", value: [1, 2] } } }, "wrong-shape/list", "age"],
    [{ parameters: { p: { by: ["age", "region"], value: [1, 2, 3] } } }, "wrong-shape/flat-list", "region"],
    [{ parameters: { p: { by: "aeg", value: 1 } } }, "unknown-group", "aeg"],
    [{ parameters: { p: { value: [1, 2] } } }, "wrong-shape/no-groups", "p"],
    [{ parameters: { p: { by: "age", value: [1, 2, -3], range: [0, null] } } }, "out-of-range/parameter", "p[70+]"],
    [{ compartments: { X: "w" } }, "wrong-shape/stray", "age"],
    [{ flows: [{ to: "S[0-4]", rate: "w" }] }, "wrong-shape/stray", "age"],
    [{ flows: [{ from: "S", to: "S[0-4]", rate: "S" }] }, "bad-flow/to-itself", "S[0-4, Mataram]"],
    [{ compartments: { X: 1 }, flows: [{ from: "X", to: "S", rate: "w * X" }] }, "wrong-shape/unsplit", "region"],
    [{ flows: [{ from: "S", rate: "allocate(1, S, -S)" }] }, "misplaced-name/rank", "S"],
    [{ moves: [{ along: "age", rate: "M" }] }, "wrong-shape/stray-matrix", "age"],
    [{ groups: { ...groups, sex: ["f", "f"] } }, "duplicate-name/member", "sex"],
  ])("refuses %j", (rest, key, named) => {
    expect(faultOf(() => still(rest))).toMatchObject({ key, message: expect.stringContaining(named) });
  });

  it("asks for quotes round a member inside YAML's braces", () => {
    expect(faultOf(() => readDocument({ name: "model", content: "flows: [{ to: S[child] }]" })).key).toBe("yaml/pick");
  });

  it("takes a list, a member or an expression in a set, and lets the member have the last word", () => {
    const w = (set) => outcome("w[0-4] + 10 * w[5-69] + 100 * w[70+]", still(), { set });
    expect(w({ w: [3, 2, 1] })).toBe(123);
    expect(w({ w: "[3, 2, 1]" })).toBe(123);
    expect(w({ "w[70+]": "w / 25", w: 2 })).toBe(422);
    expect(outcome("sum(w * M[70+])", still(), { set: { "M[70+]": "2 * M[0-4]" } })).toBe(642);
    expect(outcome("at(sum(w), 1)", still(), { changes: [{ day: 0.5, set: { w: "2 * w" } }] })).toBe(222);
  });

  it("ages people to the next member, and counts none of them as new", () => {
    const model = still({
      compartments: { D: { by: "age", initial: 1 } },
      moves: [{ along: "age", rate: "1 / w", except: ["D"] }],
    });
    expect(outcome("final(S[0-4])", model)).toBeCloseTo(3 / Math.E, 6);
    expect(outcome("final(S)", model)).toBeCloseTo(1173, 6);
    expect(outcome("final(D[0-4])", model)).toBe(1);
    expect(outcome("final(new(S[70+]))", model)).toBe(0);
  });

  it("finds the same R0 from equations as from flows", () => {
    const common = {
      name: "two",
      groups: { age: ["young", "old"] },
      compartments: {
        S: { by: "age", initial: [100, 300] },
        I: { by: "age", initial: 0, infected: true },
        H: { initial: 0, infected: true },
      },
      parameters: {
        c: {
          by: ["age", "age"],
          value: [
            [2, 3],
            [1, 4],
          ],
        },
        N: { by: "age", value: [100, 300] },
      },
    };
    const infections = "0.1 * S * mix(c, I / N)";
    const flows = [
      { from: "S", to: "I", rate: infections },
      { from: "I", to: "H", rate: "I / 4" },
      { from: "H", rate: "H" },
    ];
    const equations = { S: `-${infections}`, I: `${infections} - I / 4`, H: "sum(I / 4) - H" };
    // The eigenvalues of c are 5 and 1.
    for (const rest of [{ flows }, { equations }, { equations, newInfections: [infections] }])
      expect(analyze(defineModel({ ...common, ...rest })).r0.value).toBeCloseTo(2, 9);
    // R0 is in proportion to the matrix as a whole.
    const model = defineModel({ ...common, flows });
    expect(analyze(model).elasticities.c).toBeCloseTo(1, 9);
    expect(outcome("elasticity(c)", model)).toBeCloseTo(1, 9);
  });
});

describe("allocate", () => {
  const given = (supply, demand, rank) => {
    const model = still({
      parameters: { demand: { by: "age", value: demand }, rank: { by: "age", value: rank } },
      definitions: { jabs: `allocate(${supply}, demand, rank)` },
    });
    return groups.age.map((member) => outcome(`final(jabs[${member}])`, model));
  };

  it.each([
    [12, [5, 10, 20], [1, 2, 3], [5, 7, 0]],
    [12, [5, 10, 20], [3, 2, 1], [0, 0, 12]],
    [20, [5, 10, 20], [-1, 2.5, 2.5], [5, 5, 10]],
    [99, [5, 10, 20], [1, 1, 1], [5, 10, 20]],
    [12, [0, -4, 20], [1, 1, 2], [0, 0, 12]],
    [0, [0, 0, 0], [1, 1, 1], [0, 0, 0]],
    [-1, [5, 10, 20], [1, 2, 3], [0, 0, 0]],
  ])("shares %d among %j in the order %j", (supply, demand, rank, wanted) => {
    expect(given(supply, demand, rank)).toEqual(wanted);
  });

  it("shares one supply across regions, and each region's own within it", () => {
    const model = still({
      parameters: { stock: { by: "region", value: [11, 100] } },
      definitions: { national: "allocate(38, S, w)", local: "allocate(stock, S, w)" },
    });
    expect(outcome("final(national[5-69, Mataram])", model)).toBeCloseTo(15, 12);
    expect(outcome("final(local[5-69, Mataram])", model)).toBeCloseTo(10, 12);
    expect(outcome("final(local[70+, Lombok Barat])", model)).toBeCloseTo(58, 12);
  });

  it.each([
    ["are changed on a day", "rank", [{ day: 4, set: { rank: [2, 1] } }], [960, 940]],
    ["cross on a ramp", "rank", [{ day: 0, over: 8, set: { rank: [2, 1] } }], [960, 940]],
  ])("follows ranks that %s", (_, rank, changes, left) => {
    const model = defineModel({
      name: "queue",
      groups: { age: ["a", "b"] },
      compartments: { S: { by: "age", initial: 1000 } },
      parameters: { rank: { by: "age", value: [1, 2] } },
      flows: [{ from: "S", rate: `allocate(10, S, ${rank})` }],
    });
    for (const [index, member] of ["a", "b"].entries())
      expect(outcome(`final(S[${member}])`, model, { days: 10, changes })).toBeCloseTo(left[index], 4);
  });
});

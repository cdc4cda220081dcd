import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { workplace } from "./support/wabah";

/** X falls as 1000 exp(-k t), and the data is that of k = 0.1. */
const FILES = {
  "decay.yaml": `name: decay
compartments: { X: 1000 }
parameters: { k: { value: 0.3, label: Rate of <i>leaving</i> }, idle: 1, shift: 0 }
flows: [{ from: X, rate: (k + shift) * X }]
outcomes: { left: { value: final(X), label: Those left }, half: "first_day(X < 500)" }
`,
  "counts.csv": ["day,x", ...[0, 1, 2, 3, 4].map((day) => `${day},${1000 * Math.exp(-0.1 * day)}`)].join("\n"),
  "whole.yaml": `name: whole
model: decay.yaml
days: 10
data: { file: counts.csv }
fit: { observe: [{ model: X, column: x }], estimate: { k: [0.01, 1] } }
scenarios: [{ name: as fitted, published: { left: { value: 368, note: My own note } } }, { name: faster, set: { k: 2 * k } }]
targets: [{ name: halve it, adjust: shift, within: [0, 1], until: left <= 1000 * exp(-2) }]
vary: { shift: { uniform: [-0.09, 0.1] }, idle: { uniform: [0, 1] } }
uncertainty: { samples: 32 }
sensitivity: { sobol: { samples: 8 }, prcc: { samples: 32 }, morris: { trajectories: 8 } }
`,
  "grid.yaml": `name: grid
model: sir-vaccination
sweep: { alpha: [0.3, 0.6, 0.9], theta: [0, 0.6], sigma: [0.03, 0.06] }
`,
};

describe("a result", () => {
  const { run, json } = workplace(FILES, afterAll);
  beforeAll(async () => {
    for (const study of ["whole.yaml", "grid.yaml", "mataram-endemic"]) await json("run", study);
  });
  const terminal = async (id, language) => (await run("runs", "show", id, "--language", language)).stdout;
  const report = async (id, language) =>
    (await run("runs", "export", id, "--to", "html", "--language", language)).stdout;

  describe.each([
    ["the terminal", terminal],
    ["the report", report],
  ])("in %s", (_, show) => {
    it.each([
      ["en", ["Outcomes", "Uncertainty", "Sensitivity", "Targets", "Fit to the data", "Published against", "Stage"]],
      [
        "id",
        ["Luaran", "Ketidakpastian", "Sensitivitas", "Sasaran", "Kecocokan dengan data", "Angka publikasi", "Tahap"],
      ],
    ])("has every stage, and its author's words as they are, in %s", async (language, titles) => {
      const text = await show(1, language);
      for (const part of [...titles, "Sobol total", "PRCC", "Morris μ*", "Those left", "My own note"])
        expect(text).toContain(part);
      expect(text).toMatch(language === "en" ? /needs shift = 0\.1/ : /memerlukan shift = 0,1/);
      expect(text).toMatch(language === "en" ? /367\.879|367\.9/ : /367,879|367,9/);
    });

    it("has a bundled study's texts in Indonesian", async () => {
      const text = await show(3, "id");
      for (const part of [
        "Titik kesetimbangan endemik Mataram",
        "sesudah vaksinasi",
        "nilai eigen dominan",
        "sangat peka",
      ])
        expect(text).toContain(part);
      expect(text).not.toMatch(/\b(paper|assumed|people|published)\b/);
    });
  });

  it("has a chart for each method in the report, where text stays text", async () => {
    const text = await report(1, "en");
    for (const title of [
      "What explains the variation",
      "Which way each input",
      "Morris screening",
      "One input at a time",
    ])
      expect(text).toContain(`<figcaption>${title}`);
    expect(text).toContain("Rate of &#60;i&#62;leaving");
    expect(text).not.toContain("<i>");
  });

  it("has a sweep's heat map in the report, which says what it holds still", async () => {
    const text = await report(2, "en");
    expect(text.match(/<rect [^>]*color-mix/g)).toHaveLength(6);
    expect(text).toContain('class="contour"');
    expect(text).toContain("σ: 0.03.");
  });

  it("has its warnings in the reader's language, wherever they are shown", async () => {
    const warning = "tambah jumlah sampel";
    const table = (...flags) => run("runs", "export", 1, "--table", "warnings", ...flags);
    expect((await run("runs", "show", 1, "--language", "id")).stderr).toContain(warning);
    expect((await run("runs", "compare", 1, 3, "--language", "id")).stderr).toMatch(/Simulasi 1: Sobol.*tambah jumlah/);
    expect((await report(1, "id")).match(/<ul class="warnings">.*?<\/ul>/)[0]).toContain(warning);
    expect((await table("--language", "id")).stdout).toContain(warning);
    expect((await table()).stdout).toContain("take more samples");
  });
});

describe("a rerun", () => {
  const rerunAfter = async (statements) => {
    const place = workplace();
    await place.json("run", "vaccination-threshold");
    (await place.open()).$client.exec(statements);
    const before = await place.json("runs", "show", 1);
    const rerun = await place.json("runs", "rerun", 1);
    expect(await place.json("runs", "show", 1)).toEqual(before);
    return { ...place, found: [rerun.matches, ...rerun.warnings.map(({ code }) => code)] };
  };
  const OLDER = "UPDATE runs SET engine = '0.0.9';";
  const OUTCOME = "UPDATE outcomes SET value = 2 * value WHERE name = 'deaths';";
  const CURVE = "UPDATE curves SET points = zeroblob(length(points)) WHERE series = 'R' AND scenario = 3;";

  it("says that the engine was corrected when an older one gave other numbers", async () => {
    const { found, run } = await rerunAfter(OLDER + OUTCOME);
    expect(found).toEqual([false, "engine-corrected"]);
    expect((await run("runs", "show", 2)).stderr).toMatch(/differ from run 1.*engine was corrected.*0\.0\.9/);
    expect((await run("runs", "export", 2, "--to", "html", "--language", "id")).stdout).toContain("telah dikoreksi");
  });

  it.each([
    ["a curve alone differs", OLDER + CURVE, [false, "engine-corrected"]],
    ["an older engine gave the same numbers", OLDER, [true]],
    ["only words differ", `${OLDER} UPDATE results SET summary = replace(summary, 'Peak', 'Top');`, [true]],
    ["the engine is the same", OUTCOME, [false]],
    ["the original's engine is the later", `UPDATE runs SET engine = '10.0.0'; ${OUTCOME}`, [false]],
  ])("tells when %s", async (_, statements, expected) => {
    expect((await rerunAfter(statements)).found).toEqual(expected);
  });
});

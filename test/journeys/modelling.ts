import { bundledModel, modelToSbml } from "@wabah/core";
import { expect, it } from "vitest";
import { downloaded, openPage, textFile, typeInto, visit } from "../support/browser";

export function modelling(place) {
  it("writes a model, with its faults marked and its R0 following, and keeps it over a reload", async () => {
    const page = await openPage(place.url);
    await visit(page, "/models");
    await page.getByRole("link", { name: "Copy school-influenza" }).click();
    await page.getByRole("heading", { name: /^R0 is 3:/ }).waitFor();
    const editor = page.getByRole("textbox", { name: "Model file" });
    const text = (rate) =>
      `name: mine\ncompartments: { S: 99, I: { initial: 1, infected: true } }\nparameters: { beta: 1, gamma: 0.25 }\nflows:\n  - { from: S, to: I, rate: beta * S * I / 100, label: <img src=x> }\n  - { from: I, to: S, rate: ${rate} * I }\n`;
    await typeInto(editor, text("gama"));
    expect(await page.locator(".cm-lintRange-error").innerText()).toBe("gama");
    await page
      .getByRole("alert")
      .getByText(/Line 6: .*Did you mean "gamma"/)
      .waitFor();
    await typeInto(editor, text("gamma"));
    await page.getByRole("heading", { name: /^R0 is 4:/ }).waitFor();
    expect([
      await page.locator(".diagram .compartment").count(),
      await page.locator(".cm-lintRange-error").count(),
    ]).toEqual([2, 0]);

    await visit(page);
    await page.getByRole("heading", { name: /^R0 is 4:/ }).waitFor();
    await page.getByRole("button", { name: "Save" }).click();
    await page.waitForURL("/models/mine");
    expect((await place.json("analyze", "mine")).r0.value).toBeCloseTo(4, 12);
  });

  it("reads faults and warnings in Indonesian, from the browser's engine and from the server", async () => {
    const page = await openPage(place.url, { locale: "id-ID" });
    await visit(page, "/edit/model");
    await typeInto(
      page.locator(".cm-content"),
      "name: m\ncompartments: { X: 1 }\nparameters: { gamma: 1 }\nflows: [{ from: X, rate: gama * X }]",
    );
    await page
      .getByRole("alert")
      .getByText(/^Baris 4: .*Apakah maksud Anda "gamma"/)
      .waitFor();
    await page.locator(".cm-lintRange-error").hover();
    expect(await page.locator(".cm-diagnosticText").innerText()).toContain("Apakah maksud Anda");

    await visit(page, "/edit/study?model=siqrt");
    await page.getByRole("alert").getByText('Apakah maksud Anda "siqrd"?').waitFor();
    await visit(page, "/compare?runs=999");
    await page.getByText("Simulasi 999 tidak ada.").waitFor();
  });

  it("downloads a drawing whose title and labels hold characters that XML cannot", async () => {
    const flows = [{ from: "X", rate: "X", label: "c\u0002d" }];
    const model = { name: "odd", title: "a\u0001b", compartments: { X: { initial: 1, label: "e\uffff" } }, flows };
    await fetch(`${place.url}/api/models`, { method: "POST", body: JSON.stringify(model) });
    const page = await openPage(place.url);
    await visit(page, "/models/odd");
    const button = page.getByRole("region", { name: "Flow diagram" }).getByRole("button", { name: /as SVG$/ });
    const files = [
      `${await downloaded(page, button)}`,
      await (await fetch(`${place.url}/api/models/odd/export?to=sbml`)).text(),
    ];
    for (const xml of files) {
      const fault = (text) =>
        new DOMParser().parseFromString(text, "text/xml").querySelector("parsererror")?.textContent;
      expect(await page.evaluate(fault, xml)).toBeUndefined();
      expect(xml).toContain("a\ufffdb");
    }
  });

  it("opens an SBML file, and ticks its infected compartments", async () => {
    const page = await openPage(place.url);
    await visit(page, "/edit/model");
    await page
      .getByLabel("Open a YAML, JSON or SBML file")
      .setInputFiles(textFile("m.xml", modelToSbml(bundledModel("school-influenza")).replace(' infected="true"', "")));
    await page.getByRole("heading", { name: "Mark the infected compartments to get R0" }).waitFor();
    await page.getByRole("button", { name: "Tick those" }).click();
    await page.getByRole("heading", { name: /^R0 is 3:/ }).waitFor();
    await page.getByRole("checkbox", { name: "I", exact: true }).uncheck();
    await page.getByRole("heading", { name: "Mark the infected compartments to get R0" }).waitFor();
  });

  it("has a large model analysed in the browser", async () => {
    const stages = Array.from({ length: 20 }, (_, stage) => `I${stage}`);
    const model = {
      name: "chain",
      compartments: {
        S: 99,
        ...Object.fromEntries(stages.map((name, stage) => [name, { initial: Number(stage === 0), infected: true }])),
      },
      parameters: { beta: 0.1 },
      flows: [
        { from: "S", to: "I0", rate: `beta * S * (${stages.join(" + ")}) / 100` },
        ...stages.map((from, stage) => ({ from, to: stages[stage + 1] ?? "S", rate: from })),
      ],
    };
    await fetch(`${place.url}/api/models`, { method: "POST", body: JSON.stringify(model) });
    const page = await openPage(place.url);
    await visit(page, "/models/chain");
    await page.getByRole("heading", { name: "Equilibria" }).click();
    await page.getByRole("heading", { name: "Endemic equilibrium: stable" }).waitFor();
  });
}

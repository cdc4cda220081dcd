import { join } from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { expectClose } from "../../packages/core/test-support";
import reference from "../fixtures/reference/boarding-school-fit.json";
import { openPage, readChart, textFile, typeInto, visit } from "../support/browser";
import { ROOT } from "../support/wabah";

/** The peak of a closed SIR model. */
const peakOf = (r0, people = 763, susceptible = 762) =>
  people - (people / r0) * (1 + Math.log((r0 * susceptible) / people));

export function authoring(place) {
  const finishedRun = async (page) => {
    await page.getByRole("region", { name: "Outcomes" }).waitFor();
    return place.json("runs", "show", page.url().split("/").at(-1));
  };

  it("asks what if, pins the answer, and saves it as a study", async () => {
    const page = await openPage(place.url);
    await visit(page, "/models/school-influenza");
    await expect.poll(() => page.workers(), { timeout: 30_000 }).toHaveLength(1);
    const panel = page.getByRole("region", { name: "What if" });
    const shows = (row, pattern) =>
      expect.poll(() => panel.getByRole("row").nth(row).innerText(), { timeout: 30_000 }).toMatch(pattern);

    // The slider is logarithmic, from a tenth of 1.5 to ten times it, so 30 of its 200 steps double it.
    await panel.getByRole("slider", { name: /^Transmission rate/ }).fill("130");
    await shows(2, new RegExp(`β = 2.99\\s+5.98\\s+5.97\\s+${Math.round(peakOf(5.98))}`));
    await panel.getByLabel("Value of Transmission rate").clear();
    await page.keyboard.type("0.5 * beta");
    await panel.getByText("Type a number").waitFor();
    await page.keyboard.press("Tab");
    expect(await panel.getByLabel("Value of Transmission rate").inputValue()).toBe("2.99");
    await panel.getByLabel("Value of Transmission rate").fill("2,5");
    await shows(2, new RegExp(`β = 2.5\\s+5\\s+4.99\\s+${Math.round(peakOf(5))}`));
    expectClose(Math.max(...(await readChart(panel))[1].points.map(({ value }) => value)), peakOf(5), 0.03);
    await panel.getByLabel("Scenario's name").fill("faster");
    await panel.getByRole("button", { name: "Pin as a scenario" }).click();

    await panel.getByLabel("Date of day 0").fill("1978-01-21");
    await panel.getByRole("button", { name: "Add an intervention" }).click();
    await panel.getByLabel("From", { exact: true }).fill("1978-01-21");
    await panel.getByRole("combobox", { name: "Parameter" }).selectOption("beta");
    await panel.getByLabel("New value").fill("0");
    await page.waitForURL(/value%22%3A0%7D/);
    await visit(page);
    await shows(3, /β = 0 \(21 Jan 1978\)\s+0\s+0\s+1\s/);

    await panel.getByRole("button", { name: "Save as a study" }).click();
    await page.getByRole("button", { name: "Save and run" }).click();
    const { scenarios } = await finishedRun(page);
    for (const [index, peak] of [peakOf(3), peakOf(5), 1].entries())
      expectClose(scenarios[index].outcomes.peak, peak, 1e-6);
  });

  it("builds a study with forms, and loses nothing between them and the YAML", async () => {
    const page = await openPage(place.url);
    await visit(page, "/edit/study?tab=yaml");
    const editor = page.getByRole("textbox", { name: "Study file" });
    await typeInto(
      editor,
      "# Keep me.\nname: built\nmodel: school-influenza # and me\nrtol: 1e-9\nscenarios: [{ name: usual }]\n",
    );
    await page.getByRole("button", { name: "Forms" }).click();

    await page.getByRole("button", { name: "Add a scenario" }).click();
    const scenario = page.getByRole("group", { name: "Scenario 2" });
    await scenario.getByRole("button", { name: "Set a value" }).click();
    await scenario.getByRole("combobox", { name: "Input" }).selectOption("gamma");
    await scenario.getByLabel("Value", { exact: true }).fill("0,5 * gamma");
    const [sweep, sampling] = ["Sweep", "Uncertainty and sensitivity"].map((name) =>
      page.getByRole("region", { name }),
    );
    await sweep.getByRole("button", { name: "Sweep an input" }).click();
    await sweep.getByRole("combobox", { name: "Input" }).selectOption("I0");
    await sweep.getByLabel("Steps").fill("3");
    await sampling
      .getByLabel(/^Uncertainty: /)
      .last()
      .check();
    await page.getByRole("alert").getByText("has nothing to vary").waitFor();
    await sampling.getByRole("button", { name: "Vary an input" }).click();
    await sampling.getByRole("combobox", { name: "Input" }).selectOption("beta");
    await sampling.getByLabel("Samples").fill("50");
    await sampling.getByRole("checkbox", { name: /^Morris/ }).check();
    // Two scenarios at three points, each once and for 50 draws; 100 trajectories of two; a tornado of three.
    await page.getByText("509 solves, a few seconds").waitFor();

    await page.getByRole("button", { name: "YAML" }).click();
    const text = (await editor.locator(".cm-line").allInnerTexts()).join("\n");
    expect(text).toMatch(/^# Keep me\.\n.*# and me/s);
    expect(parse(text)).toEqual({
      name: "built",
      model: "school-influenza",
      rtol: 1e-9,
      scenarios: [{ name: "usual" }, { name: "Scenario 2", set: { gamma: "0.5 * gamma" } }],
      sweep: { I0: { from: 0.5, to: 2, steps: 3 } },
      uncertainty: { samples: 50 },
      vary: { beta: { uniform: [1, 2.25] } },
      sensitivity: { morris: { trajectories: 100 } },
    });
    await page.getByRole("button", { name: "Save and schedule" }).click();
    await page.getByRole("button", { name: "Add schedule" }).click();
    await page.getByRole("region", { name: "2 · built" }).waitFor();
  });

  it("uploads a spreadsheet, settles how it is read, and fits a model to a column", async () => {
    const page = await openPage(place.url);
    const rows = reference.I.flatMap((count, row) => [
      `${row + 13} Januari;Asrama;${count}`,
      `${row + 13} Januari;Desa;1`,
    ]);
    await visit(page, "/data");
    await page
      .getByLabel("File")
      .setInputFiles(textFile("flu.csv", ["Laporan harian", "Tanggal;Tempat;Sakit", ...rows].join("\r\n")));
    await page.getByRole("alert").getByText("have no year").waitFor();
    await page.getByLabel("Year of the first date").fill("1978");
    await page.getByRole("combobox", { name: "Rows whose Tempat is" }).selectOption("Asrama");
    await page.getByText("14 rows, from 13 Jan 1978 to 26 Jan 1978.").waitFor();
    await page.getByRole("button", { name: "Store it" }).click();
    await page.getByRole("link", { name: "Fit a model to it" }).click();

    await page.getByRole("combobox", { name: "Model", exact: true }).selectOption("school-influenza");
    const days = page.getByLabel("Days", { exact: true });
    expect(await days.inputValue()).toBe("last + 90");
    await days.fill("last");
    await page.getByLabel("Date of day 0").fill("1978-01-12");
    await page.getByText("1 solve, ").waitFor();
    await page.getByLabel("Fit the model to it").check();
    await page.getByRole("combobox", { name: "What it is in the model" }).selectOption({ label: "In bed, on the day" });
    await page.getByRole("button", { name: "Estimate an input" }).click();
    await page
      .getByRole("group", { name: "N", exact: true })
      .getByRole("combobox", { name: /^Input/ })
      .selectOption("gamma");
    await page.getByRole("button", { name: "Save and run" }).click();
    const { fit } = await finishedRun(page);
    for (const name of ["beta", "gamma"]) expectClose(fit.parameters[name].value, reference[name], 1e-5);
    const section = page.getByRole("region", { name: "Fit to the data" });
    expect(await section.innerText()).toContain("1.669 (1.614 to 1.726)");
    expect(await section.locator("path.dots").count()).toBe(2);
  });

  it("is offered a running total's rises, and a span that follows the data", async () => {
    await place.json("data", "add", join(ROOT, "docs/examples/laporan.csv"), "--name", "laporan");
    const page = await openPage(place.url);
    await visit(page, "/edit/study?model=siqrd");
    await page.getByRole("combobox", { name: "Dataset" }).selectOption("laporan");
    await page.getByLabel("Fit the model to it").check();
    expect(await page.getByRole("combobox", { name: "Column", exact: true }).inputValue()).toBe("diff([Total kasus])");
    expect(await page.getByLabel("Days", { exact: true }).inputValue()).toBe("last + 90");
  });

  it("is told before an old draft or an upload replaces what is stored", async () => {
    const store = (days) =>
      fetch(`${place.url}/api/studies`, {
        method: "POST",
        body: JSON.stringify({ name: "shared", model: "siqrd", days }),
      });
    await store(100);
    const page = await openPage(place.url);
    await visit(page, "/edit/study?from=shared");
    await page.getByLabel("Title").fill("mine");
    await store(200);
    await visit(page);
    await page.getByText("The stored version has changed").waitFor();

    await fetch(`${place.url}/api/data?name=kasus`, { method: "POST", body: "date,n\n2020-03-13,1" });
    await visit(page, "/data");
    await page.getByLabel("File").setInputFiles(textFile("kasus.csv", "date,m\n2020-03-13,2"));
    await page.getByText("This becomes its next version").waitFor();
  });
}

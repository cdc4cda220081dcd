import { join } from "node:path";
import { expect, it } from "vitest";
import { BUNDLED_MODELS, bundledModel } from "wabah";
import trajectories from "../fixtures/reference/trajectories.json";
import { follow, hydrated, openPage, readChart, visit } from "../support/browser";
import { ROOT } from "../support/wabah";

const MARKUP = "<img src=x onerror=alert(1)>";
const LATER = `name: later
title: ${MARKUP}
model: staged-vaccination
start: 2023-08-10
set: { gamma2: 0.09 }
scenarios: [{ name: ${MARKUP} }]
`;

export function browsing(place) {
  const highest = ({ points }) => points.reduce((best, point) => (point.value > best.value ? point : best));

  it("charts the vaccination scenarios and compares them with another run", async () => {
    place.write("later.yaml", LATER);
    const later = await place.json("run", "later.yaml");
    const page = await openPage(place.url);
    const chart = page.getByRole("region", { name: "Curves" });
    await visit(page, "/runs");
    await page.getByRole("link", { name: "Faster first doses, second doses or boosters" }).click();
    await page.getByRole("heading", { name: "First doses ×100: peak 99.6% lower, 397,000 fewer deaths" }).waitFor();

    // A curve is drawn to a thousandth of a pixel, and sampled once a day.
    const curves = await readChart(chart);
    expect(curves).toHaveLength(7);
    for (const [index, curve] of curves.entries()) {
      const { time, series } = trajectories[index];
      for (const [at, day] of time.entries())
        expect(Math.abs(curve.points[day].value - series.I[at])).toBeLessThan(100);
    }
    expect(await page.getByRole("region", { name: "Outcomes" }).getByRole("row").nth(2).innerText()).toMatch(
      /7\.04 M.*−62%.*−156,000/s,
    );

    await page.getByRole("combobox", { name: "Series" }).selectOption("D");
    await chart.getByText("Dead from COVID-19 (people)").first().waitFor();
    await visit(page);
    expect((await readChart(chart))[0].points[500].value).toBeCloseTo(trajectories[0].series.D.at(-1), -1);

    await page.getByLabel("Compare with").selectOption(String(later.id));
    await page.getByRole("button", { name: "Compare" }).click();
    await page.waitForURL(/\/compare/);
    await hydrated(page);
    const overlaid = await readChart(chart);
    expect(overlaid.map(({ name }) => name).at(-1)).toBe(`${MARKUP} (run ${later.id})`);
    // It starts 100 days later, so the axis spans 600.
    const { value, across } = highest(overlaid[7]);
    expect(value / trajectories[4].peak.value).toBeCloseTo(1, 3);
    expect(Math.round(across * 600)).toBe(100 + Math.round(trajectories[4].peak.day));

    const inputs = page.getByRole("region", { name: "What differs in the inputs" });
    expect(await inputs.innerText()).toMatch(/Start\s+2023-08-10\s+2023-05-02/);
    expect(await inputs.innerText()).not.toMatch(/Transmission rate/);

    await page.getByLabel("boosters ×100", { exact: true }).uncheck();
    await expect.poll(async () => (await readChart(chart)).length, { timeout: 30_000 }).toBe(7);
    await page.getByRole("combobox", { name: "Baseline" }).selectOption(`${later.id}.0`);
    await page.getByText(`Differences are from “${MARKUP}`).waitFor();
    expect(await page.locator("main img").count()).toBe(0);
  });

  it("runs a study at a click, and shows its result when it is ready", async () => {
    const page = await openPage(place.url);
    await visit(page, "/studies");
    const icon = await page.locator("link[rel=icon][href='/icon.svg']").elementHandle();
    await page.getByRole("button", { name: "Run it: jakarta-restrictions" }).click();
    const curves = await readChart(page.getByRole("region", { name: "Curves" }));
    expect(highest(curves[0]).value / trajectories[7].peak.value).toBeCloseTo(1, 3);
    // A page that is without one for a moment makes the browser look for an icon elsewhere.
    expect(await icon.evaluate(({ isConnected }) => isConnected)).toBe(true);
  });

  it("shows a model's diagram, formula, equilibria and a backward bifurcation", async () => {
    await place.json("models", "add", join(ROOT, "docs/examples/backward.yaml"));
    const page = await openPage(place.url);
    await visit(page, "/models/backward?vary=beta");
    await page.getByRole("heading", { name: "R0 is 0.8, yet the disease can persist" }).waitFor();
    expect(await page.locator(".diagram .compartment").count()).toBe(3);
    await page.getByRole("navigation", { name: "On this page" }).getByRole("link", { name: "Equilibria" }).click();
    await page.waitForURL(/#equilibria$/);
    await visit(page);
    await page
      .getByRole("heading", { name: /^Endemic equilibrium/ })
      .first()
      .waitFor();
    expect(await page.getByRole("heading", { name: /^Endemic equilibrium/ }).count()).toBe(2);
    const branches = await readChart(page.getByRole("region", { name: "Bifurcation diagram" }));
    expect(branches.map(({ name }) => name).sort()).toEqual([
      "disease-free, stable",
      "disease-free, unstable",
      "endemic, stable",
      "endemic, unstable",
    ]);

    // A model with groups has no formula for R0.
    for (const name of BUNDLED_MODELS.filter((one) => !bundledModel(one).written)) {
      await follow(page, `/models/${name}`);
      await page.getByRole("region", { name: "What moves R0" }).locator(".recharts-bar-rectangle").first().waitFor();
      expect(
        await page.getByRole("region", { name: "Basic reproduction number" }).locator(".mfrac").count(),
      ).toBeGreaterThan(0);
      expect(await page.locator(".katex-error").count()).toBe(0);
    }
  });

  it("charts sensitivity, uncertainty, a sweep and its R0 = 1 contour", async () => {
    const { runs } = await place.json("runs", "list");
    const page = await openPage(place.url);
    await visit(page, `/runs/${runs.find(({ study }) => study === "vaccination-sensitivity").id}?outcome=deaths`);
    await page.getByRole("heading", { name: /^First-dose rate matters most/ }).waitFor();
    await page.locator(".recharts-area-area").nth(1).waitFor();
    expect(await page.getByRole("region", { name: "Sensitivity" }).locator("figure").count()).toBe(4);

    place.write(
      "grid.yaml",
      "{ name: grid, model: sir-vaccination, sweep: { alpha: { from: 0.3, to: 0.9, steps: 13 }, theta: { from: 0, to: 0.6, steps: 7 } } }",
    );
    await visit(page, `/runs/${(await place.json("run", "grid.yaml")).id}`);
    expect(await page.locator(".heat-map .cell").count()).toBe(91);
    expect(await page.locator(".heat-map .contour").count()).toBe(1);
  });

  it("adds, runs, edits, pauses and removes a schedule", async () => {
    const page = await openPage(place.url);
    await visit(page, "/schedules");
    expect((await place.json("schedules", "list")).schedules.map(({ study }) => study)).toEqual([
      "vaccination-rates",
      "vaccination-sensitivity",
    ]);
    const form = page.getByRole("region", { name: "New schedule" });
    await form.getByLabel("Study").selectOption("vaccination-threshold");
    await form.getByLabel("Time zone").fill("WITA");
    await form.locator("input[type=time]").fill("03:15");
    await form.getByText(/At 03:15.*Asia\/Makassar.*Next:( \d+\s\w+\s\d+\s03:15[,.]){5}/).waitFor();
    await form.getByRole("button", { name: "Add schedule" }).click();

    const card = page.getByRole("region", { name: /^3 · / });
    await card.getByRole("button", { name: "Run now" }).click();
    await card.getByText(/succeeded\. 90% a day/).waitFor();
    await card.getByRole("button", { name: "Edit" }).click();
    await card.getByLabel("Repeat").selectOption("custom");
    await card.getByRole("textbox", { name: "Cron" }).fill("61 * * * *");
    await card.getByText(/cannot be read/).waitFor();
    await card.getByRole("textbox", { name: "Cron" }).fill("0 4 * * 1");
    await card.getByRole("button", { name: "Save" }).click();
    await card.getByRole("button", { name: "Edit" }).waitFor();
    await card.getByRole("button", { name: "Pause" }).click();
    await card.getByText("It is paused.").waitFor();
    expect((await place.json("schedules", "list")).schedules[2]).toMatchObject({
      cron: "0 4 * * 1",
      timezone: "Asia/Makassar",
      paused: true,
    });
    await card.getByRole("button", { name: "Remove" }).click();
    await card.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
    await card.waitFor({ state: "detached" });
    expect(await page.getByText("No worker is running").count()).toBe(0);
  });
}

import axe from "axe-core";
import { beforeAll, expect, it } from "vitest";
import { follow, openPage, unfold, visit } from "../support/browser";

const SERIOUS = ["serious", "critical"];

export function everyone(place) {
  let paths = [];
  beforeAll(async () => {
    await place.json("schedules", "run", 1);
    const { runs } = await place.json("runs", "list");
    const kinds = [
      "nightly-forecast",
      "dose-rate-sweep",
      "vaccination-sensitivity",
      "who-first",
      "school-outbreak",
    ].map((name) => runs.find(({ study }) => study === name).id);
    paths = [
      ...[
        "/",
        "/runs",
        "/compare",
        `/compare?runs=1,2,${kinds.at(-1)}`,
        "/compare/across",
        "/schedules",
        "/schedules/1",
        "/studies",
        "/models",
        "/models/sveir",
        "/outbreak",
      ],
      ...kinds.map((id) => `/runs/${id}`),
      ...[
        "/data",
        "/data/synthetic-cases",
        "/data/synthetic-weekly/forecast",
        "/edit/model?from=siqrd",
        "/edit/study?from=nightly-forecast",
        "/edit/study?from=vaccination-sensitivity&tab=yaml",
      ],
    ];
  });

  it.each([
    ["by links, in English, on a wide light screen", follow, { locale: "en-GB" }],
    [
      "loaded afresh, in Indonesian, on a dark phone",
      visit,
      { locale: "id-ID", colorScheme: "dark", viewport: { width: 375, height: 700 } },
    ],
  ])("fits, and has no serious fault of accessibility, %s", { timeout: 300_000 }, async (_, goTo, options) => {
    const page = await openPage(place.url, options);
    await page.addInitScript(axe.source);
    const faults = [];
    for (const [index, path] of paths.entries()) {
      await (index === 0 ? visit : goTo)(page, path);
      await page.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
      await unfold(page);
      const violations = await page.evaluate(async (impacts) => {
        await document.fonts.ready;
        // Charts take their size from the layout, and so are drawn a frame after the rest.
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        const lesser = window.axe._audit.rules.filter(({ impact }) => impact && !impacts.includes(impact));
        const rules = Object.fromEntries(lesser.map(({ id }) => [id, { enabled: false }]));
        return (await window.axe.run({ resultTypes: ["violations"], selectors: false, rules })).violations;
      }, SERIOUS);
      faults.push(
        ...violations
          .filter(({ impact }) => SERIOUS.includes(impact))
          .map(({ id, nodes }) => `${path}: ${id} at ${nodes[0].html.slice(0, 150)}`),
      );
      const { width, language, cut, idle } = await page.evaluate(() => ({
        width: document.documentElement.scrollWidth,
        language: document.documentElement.lang,
        idle: [...document.querySelectorAll("select[name]:not(form *)")].map(({ name }) => name),
        cut: [...document.querySelectorAll(".scroll:has(> table)")]
          .filter((frame) => frame.checkVisibility() && frame.scrollWidth > frame.clientWidth)
          .map((frame) => frame.querySelector("tr").textContent),
      }));
      faults.push(...idle.map((name) => `${path}: choosing a ${name} does nothing`));
      if (options.viewport) faults.push(...cut.map((titles) => `${path}: the table of ${titles} is cut off`));
      if (width > page.viewportSize().width || language !== options.locale.slice(0, 2))
        faults.push(`${path}: ${width} wide in ${language}`);
    }
    expect(faults, faults.join("\n")).toEqual([]);
  });

  it("can be reached, and switched to Indonesian numbers and dates, by keyboard alone", async () => {
    const page = await openPage(place.url);
    const tabTo = async (target) => {
      for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(60);
        await page.keyboard.press("Tab");
      }
    };
    await visit(page, "/models/staged-vaccination");
    await tabTo(page.getByRole("button", { name: "Bahasa Indonesia" }));
    await page.keyboard.press("Enter");
    const slider = page.getByRole("slider", { name: /^Laju penularan/ });
    await tabTo(slider);
    await page.keyboard.press("ArrowRight");
    await page.getByRole("row", { name: /^β = 0,512/ }).waitFor();
    await page.keyboard.press("Tab");
    await page.keyboard.type("0,25");
    await page.getByRole("row", { name: /^β = 0,25 / }).waitFor();

    await visit(page, "/");
    await page
      .getByRole("heading", {
        level: 3,
        name: "Dosis pertama ×100: puncak 99,6% lebih rendah, kematian berkurang 397.000",
      })
      .first()
      .waitFor();
    await tabTo(page.getByRole("link", { name: /^Buka simulasi/ }));
    await page.keyboard.press("Enter");
    expect(await page.getByRole("region", { name: "Luaran" }).innerText()).toMatch(/18,6 jt\s+111 · 21 Agu 2023/);
  });
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import readWorkbook from "read-excel-file/node";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { ENDLESS } from "../support/batches";
import { downloaded, hydrated, noBrowser, openPage, readChart, visit } from "../support/browser";
import { workplace } from "../support/wabah";

/** X falls as 1000 exp(-k t), so every number on these pages has a closed form. */
const DECAY = `name: decay
compartments: { X: 1000 }
parameters: { k: { value: 0.1, label: Vaccination rate } }
flows: [{ from: X, rate: k * X }]
outcomes: { left: { value: final(X), label: Left } }
`;
const NIGHTLY = `name: nightly
model: decay.yaml
days: 10
data: { dataset: counts }
fit: { observe: [{ model: X, column: x }], estimate: { k: [0.01, 1] } }
scenarios: [{ name: as fitted }, { name: "=1+1 <b>twice</b>", set: { k: 2 * k } }]
`;
const counts = (k) =>
  ["date,x", ...[0, 1, 2, 3, 4].map((day) => `2024-03-0${day + 1},${1000 * Math.exp(-k * day)}`)].join("\n");

describe.skipIf(noBrowser)("an analyst with three nights in the archive", () => {
  const place = workplace(
    { "decay.yaml": DECAY, "nightly.yaml": NIGHTLY, "counts.csv": counts(0.1), "endless.json": ENDLESS },
    afterAll,
  );
  let url;
  beforeAll(async () => {
    await place.json("data", "add", "counts.csv", "--name", "counts");
    await place.json("schedules", "add", "nightly.yaml", "--cron", "0 2 1 1 *", "--timezone", "UTC");
    for (const table of [counts(0.1), counts(0.2), "<html>"]) {
      place.write("counts.csv", table);
      await place.json("schedules", "run", 1);
      await place.run("worker", "--until-idle");
    }
    await place.json("run", "vaccination-threshold");
    ({ url } = await place.serve());
  });

  it("sees this morning's result, what moved, what failed, what runs and what comes next", async () => {
    const { id } = await place.json("run", "endless.json", "--detach");
    const page = await openPage(url);
    await visit(page, "/");
    const card = page.getByRole("article", { name: "nightly" });
    expect(await card.getByRole("heading").innerText()).toBe("=1+1 <b>twice</b>: left 86% lower");
    expect(await card.innerText()).toMatch(
      /Left: 367\.9 → 135\.3 −63%\s+Data: counts version 1.* → counts version 2.*\s+Vaccination rate: 0\.1 → 0\.2/,
    );
    expect(await readChart(card)).toHaveLength(2);
    expect(await page.getByRole("region", { name: /^Failed/ }).innerText()).toMatch(/Run 3.*web page/);
    expect(await page.getByRole("region", { name: "Next runs" }).innerText()).toMatch(/1 Jan \d{4}.*nightly/);

    await page.getByRole("region", { name: "Running now" }).getByRole("link").click();
    const progress = () => page.getByRole("progressbar").evaluate(({ value }) => value);
    const before = await progress();
    await expect.poll(progress, { timeout: 60_000 }).toBeGreaterThan(before);
    await page.getByRole("button", { name: "Cancel" }).click();
    await page.getByRole("heading", { name: "This run was cancelled" }).waitFor();
    await page.getByRole("button", { name: "Delete" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Keep it" }).click();
    expect((await place.json("runs", "show", id)).status).toBe("cancelled");
    await page.getByRole("button", { name: "Delete" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
    await page.getByRole("heading", { name: "4 runs in the archive" }).waitFor();
  });

  it("compares across runs, over the archive and from night to night", async () => {
    const page = await openPage(url);
    await visit(page, "/runs");
    for (const id of [1, 2]) await page.getByLabel(`Compare run ${id}`).check();
    await page.getByRole("button", { name: "Compare the ticked runs" }).click();
    await page.waitForURL(/compare/);
    await hydrated(page);
    await page.getByRole("combobox", { name: "Baseline" }).selectOption("1.0");
    await page.getByText("Differences are from “as fitted (run 1)”").waitFor();
    expect(await page.getByRole("region", { name: "Outcomes" }).getByRole("row").nth(1).innerText()).toMatch(
      /135\s+−233 · −63%/,
    );
    expect((await place.run("runs", "compare", 2, 1, "--baseline", "1.0")).stdout).toMatch(
      /2 · as fitted\s+135\.3\s+−63%/,
    );
    expect(await page.getByRole("region", { name: "What differs in the inputs" }).innerText()).toMatch(
      /counts version 2/,
    );

    const chart = page.getByRole("region", { name: "Curves" });
    const { x, y, width } = await chart.getByRole("slider").boundingBox();
    await page.mouse.move(x + 0.25 * width, y + 50);
    await page.mouse.down();
    await page.mouse.move(x + 0.55 * width, y + 50);
    await page.mouse.up();
    await page.waitForURL(/from=2024-03-03&to=2024-03-07/);
    await visit(page);
    expect((await readChart(chart))[0].points.map(({ value }) => Math.round(value))).toEqual([670, 549, 449, 368, 301]);
    await chart.getByRole("slider").press("End");
    expect(await chart.getByRole("slider").getAttribute("aria-valuetext")).toMatch(
      /^7 Mar 2024, as fitted \(run 1\) 548\.8/,
    );
    await page.getByRole("button", { name: "Show all" }).click();
    await page.getByLabel("Log scale").check();
    await page.waitForURL((address) => address.searchParams.has("scale") && !address.searchParams.has("from"));

    await page.getByRole("link", { name: /^Plot an outcome/ }).click();
    await page.getByRole("heading", { name: /^How left moves with vaccination rate/ }).waitFor();
    const rows = await page.locator("tbody tr").allInnerTexts();
    expect(new Set(rows.map((row) => row.split("\t").slice(2).join()))).toEqual(
      new Set(["0.1,368", "0.2,135", "0.4,18.3"]),
    );

    await visit(page, "/schedules/1");
    const nights = async () =>
      (await readChart(page.getByRole("region", { name: "From night to night" })))[0].points.map(({ value }) =>
        Number(value.toPrecision(3)),
      );
    expect(await nights()).toEqual([368, 135]);
    await page.getByLabel("Follow").selectOption({ label: "Fitted: Vaccination rate, k" });
    await expect.poll(nights, { timeout: 30_000 }).toEqual([0.1, 0.2]);
  });

  it("hands a run on, in files that the command writes too and in which text stays text", async () => {
    const page = await openPage(url);
    await visit(page, "/runs/2");
    const link = (name) => downloaded(page, page.getByRole("link", { name, exact: true }));
    const exported = async (...flags) => (await place.run("runs", "export", 2, ...flags)).stdout;

    const curves = (await link("curves")).toString();
    expect(curves).toMatch(
      /^run,scenario,series,day,date,value\n2,as fitted,X,0,2024-03-01,1000\n.*\n2,'=1\+1 <b>twice<\/b>,X,1,2024-03-02,670\.32/s,
    );
    expect(await exported()).toBe(curves);
    expect(await exported("--table", "estimates")).toBe((await link("estimates")).toString());
    expect(JSON.parse(await link("JSON")).scenarios[1].series.X).toHaveLength(11);

    await exported("-o", "run.xlsx");
    const [sheets, written] = await Promise.all(
      [await link("Workbook (xlsx)"), readFileSync(join(place.folder, "run.xlsx"))].map((bytes) => readWorkbook(bytes)),
    );
    expect(written).toEqual(sheets);
    expect(sheets[0].data[2].slice(1, 5)).toEqual([
      "=1+1 <b>twice</b>",
      "left",
      null,
      expect.closeTo(1000 * Math.exp(-4), 3),
    ]);

    const picture = (format) =>
      downloaded(page, page.getByRole("button", { name: `Download “X” as ${format}`, exact: true }));
    const svg = (await picture("SVG")).toString();
    expect(svg).toMatch(/^<svg xmlns.*stroke="rgb\(0, 114, 178\)".*>=1\+1 &lt;b&gt;twice/s);
    expect(svg).not.toContain("var(");
    const png = await picture("PNG");
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16) > 2000]).toEqual(["PNG", true]);

    const report = (await link("Report (HTML)")).toString();
    expect(await exported("--to", "html")).toBe(report);
    expect(report).not.toMatch(/<script|<link|<b>|https?:/);
    await page.goto("about:blank");
    await page.setContent(report);
    expect(await page.locator("main").innerText()).toMatch(
      /<b>twice<\/b>: left 86% lower.*Assumptions.*Vaccination rate\s+k\s+0\.2\s+fitted.*counts version 2/s,
    );
    expect(await page.locator("figure svg[role=img]").count()).toBe(3);
    expect((await place.run("runs", "export", 1, 2, "--to", "html", "--language", "id")).stdout).toMatch(
      /Perbedaan pada masukan.*Asumsi/s,
    );
  });

  it("searches, filters, sorts, pages, stars, annotates and reruns", async () => {
    const page = await openPage(url);
    const shows = (ids) =>
      expect
        .poll(() => page.locator("tbody td:first-child").allInnerTexts(), { timeout: 30_000 })
        .toEqual(ids.map(String));
    await visit(page, "/runs/1");
    await page.getByLabel("Note").fill("100% for the <i>director</i>");
    await page.getByRole("button", { name: "Save the note" }).click();
    await page.getByRole("button", { name: "Save the note" }).waitFor({ state: "detached" });
    await page.getByRole("button", { name: "Run again" }).click();
    await page.getByText("Repeats run").waitFor();
    await page.getByRole("region", { name: "Fit to the data" }).waitFor();
    const rerun = Number(page.url().split("/").at(-1));

    await visit(page, "/runs");
    await page.getByLabel("Search").fill("DIRECTOR 100%");
    await shows([1]);
    await page.getByText("100% for the <i>director</i>").waitFor();
    await page.getByLabel("Search").fill("");
    await page.getByRole("combobox", { name: "Study" }).selectOption("nightly");
    await page.getByLabel("Sort").selectOption("oldest");
    await shows([1, 2, 3, rerun]);
    await page.getByRole("combobox", { name: "Schedule" }).selectOption("1");
    await page.getByRole("combobox", { name: "Status" }).selectOption("succeeded");
    await shows([1, 2]);
    await page.getByRole("button", { name: "Star run 2" }).click();
    await page.getByRole("button", { name: "Star run 2", pressed: true }).waitFor();
    await page.getByLabel("Starred only").check();
    await shows([2]);
    await visit(page);
    await shows([2]);
    await visit(page, "/runs?model=sir-vaccination&from=2020-01-01");
    await shows([4]);
    await visit(page, "/runs?to=2020-01-01");
    await shows([]);

    for (let count = 0; count < 26; count++) await fetch(`${url}/api/runs/1/rerun`, { method: "POST" });
    await visit(page, "/runs?study=nightly");
    await page.getByRole("link", { name: "Next" }).click();
    await shows([rerun + 1, rerun, 3, 2, 1]);
  });
});

import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

const executablePath = process.env.WABAH_CHROMIUM ?? findOnPath("chromium", "chromium-browser", "google-chrome");

/** A user's machine may lack Chromium. CI installs it, so there its absence is a failure. */
export const noBrowser = !executablePath && !process.env.CI;

/** A page that fails the test if it logs an error or asks anything of another host. */
export async function openPage(baseURL, options = {}, expected = /^$/) {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  const browser = await chromium.launch({ executablePath, args });
  const page = await browser.newPage({ baseURL, viewport: { width: 1200, height: 900 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on(
    "console",
    (message) => message.type() === "error" && !expected.test(message.text()) && faults.push(message.text()),
  );
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(baseURL) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  return page;
}

export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}

/** Reads a line chart as a person would: each curve's points, as a share of the width and against the y axis's labels. */
export async function readChart(chart) {
  await chart.locator("path.recharts-line-curve").first().waitFor({ state: "attached" });
  return chart.evaluate((figure) => {
    const parse = (text) => Number.parseFloat(text.replaceAll(",", "")) * (text.endsWith("M") ? 1e6 : 1);
    const ticks = [...figure.querySelectorAll(".recharts-yAxis-tick-labels text")].map((text) => [
      Number(text.getAttribute("y")),
      parse(text.textContent),
    ]);
    const [[y0, v0], [y1, v1]] = [ticks[0], ticks.at(-1)];
    const axis = figure.querySelector(".recharts-xAxis line");
    const [x0, x1] = ["x1", "x2"].map((end) => Number(axis.getAttribute(end)));
    return [...figure.querySelectorAll("path.recharts-line-curve")].map((path) => ({
      name: path.getAttribute("name"),
      points: [...path.getAttribute("d").matchAll(/(-?[\d.]+),(-?[\d.]+)/g)].map(([, x, y]) => ({
        across: (x - x0) / (x1 - x0),
        value: v0 + ((y - y0) * (v1 - v0)) / (y1 - y0),
      })),
    }));
  });
}

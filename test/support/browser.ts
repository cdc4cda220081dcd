import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { leftovers } from "./leftovers";

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The headless shell is Chromium without its windows and toolbars, and so takes much less time. */
const BROWSERS = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
const executablePath = process.env.WABAH_CHROMIUM ?? findOnPath(...BROWSERS);

/** A user's machine may lack Chromium. CI installs it, so there its absence is a failure. */
export const noBrowser = !executablePath && !process.env.CI;

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  // Most pages are closed before optimising their code would have paid for itself.
  "--js-flags=--no-turbofan --invocation-count-for-maglev=10000 --min-semi-space-size=16",
];

/** The tests of a file share a browser. Those with like settings take turns at one tab, which keeps its compiled scripts. */
let launched = null;
const tabs = new Map();

function launch() {
  leftovers.push(async () => {
    await (await launched).close();
    launched = null;
    tabs.clear();
  });
  return chromium.launch({ executablePath, args: FLAGS });
}

async function tabWith(settings) {
  launched ??= launch();
  const key = JSON.stringify(settings);
  if (!tabs.has(key)) tabs.set(key, await (await launched).newPage(settings));
  return tabs.get(key);
}

/** Leaves the next test no page, listener, cookie or draft. */
async function wipe(page, origin) {
  await page.removeAllListeners(undefined, { behavior: "ignoreErrors" });
  await page.unrouteAll({ behavior: "ignoreErrors" });
  await page.goto("about:blank");
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Storage.clearDataForOrigin", { origin, storageTypes: "cookies,local_storage" });
  await devTools.detach();
}

/** A page that fails the test if it logs an error, gets one for an answer, or asks anything of another host. */
export async function openPage(baseURL, options = {}, expected = /^$/) {
  const page = await tabWith({ baseURL, viewport: { width: 1200, height: 900 }, ...options });
  const faults = [];
  const note = (fault, url) => expected.test(fault) || faults.push(`${fault}: ${url}, on ${page.url()}`);
  page.on("pageerror", (error) => faults.push(error.message));
  // Playwright tells of no response to the browser's own request for an icon. Only the console has its address.
  page.on("console", (message) => message.type() === "error" && note(message.text(), message.location().url));
  page.on("response", (response) => response.status() >= 400 && note(`status ${response.status()}`, response.url()));
  page.on(
    "request",
    (request) =>
      request
        .url()
        .replace(/^blob:/, "")
        .startsWith(baseURL) || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await wipe(page, baseURL);
    expect(faults).toEqual([]);
  });
  return page;
}

/** Opens a page of the dashboard, or loads this one again, and waits until it can be used. */
export async function visit(page, path?) {
  await (path ? page.goto(path) : page.reload());
  await hydrated(page);
}

/** Goes to a page as a link to it would, without loading the dashboard's scripts again. */
export async function follow(page, path) {
  await page.evaluate((to) => window.next.router.push(to), path);
  await page.waitForURL(path);
  // Next takes the last page's title away at once, and streams the new one after the page.
  await page.waitForFunction(() => document.title);
}

/** Next adds this element once React has taken the page over. */
export const hydrated = (page) => page.locator("next-route-announcer").waitFor({ state: "attached" });

/** Opens the parts of a page that start folded. */
export const unfold = (page) =>
  page.locator("details.part").evaluateAll((parts) => {
    for (const part of parts) part.open = true;
  });

export const textFile = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

export async function typeInto(editor, text) {
  await editor.press("ControlOrMeta+a");
  await editor.page().keyboard.insertText(text);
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

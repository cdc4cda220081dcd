import { setTimeout as sleep } from "node:timers/promises";
import { DENSE_RUN, FULL_RUNS, filledArchive, RARE_WORD, STORED_RUNS } from "./archive";
import { inBrowser } from "./browser";
import { sobolStudy } from "./cases";
import { percentile, report, scratchFile } from "./measure";
import { beside, costOf, WABAH } from "./processes";

const REQUESTS = 100;
const WARM_UP = 3;
const fullRun = (index: number): number => STORED_RUNS - (index % FULL_RUNS);
const PAGES: Record<string, (index: number) => string> = {
  home: () => "/",
  list: (index) => ["/runs", `/runs?page=${1 + 30 * index}`, "/runs?order=study", "/runs?status=failed"][index % 4],
  "rare search": () => `/runs?search=${RARE_WORD}`,
  "search for all": () => "/runs?search=boosters",
  run: (index) => `/runs/${fullRun(index)}`,
  compare: (index) => `/compare?runs=${fullRun(2 * index)},${fullRun(2 * index + 1)}`,
  across: () => "/compare/across",
};

export async function dashboard(): Promise<void> {
  const db = filledArchive();
  await beside([process.execPath, WABAH, "serve", "--port", "0", "--db", db], /http:\/\/\S+(?=\n)/, async (url) => {
    await pages(url, "idle");
    await inBrowser(url, DENSE_RUN);

    costOf("run", scratchFile("study.json", sobolStudy(5e7)), "--db", db, "--detach");
    const batch = async (): Promise<{ status: string; progress: number }> =>
      JSON.parse(await body(`${url}/api/runs/${STORED_RUNS + 1}`));
    while ((await batch()).progress === 0) await sleep(100);
    await pages(url, "during a batch");
    if ((await batch()).status !== "running") throw new Error("The batch ended before the pages were timed.");
  });
}

async function pages(url: string, state: string): Promise<void> {
  for (const [name, pathOf] of Object.entries(PAGES)) {
    const milliseconds: number[] = [];
    for (let index = 0; index < WARM_UP + REQUESTS; index++) {
      const began = performance.now();
      await body(url + pathOf(index));
      milliseconds.push(performance.now() - began);
    }
    report(`95th percentile of ${name}: ${state}`, `${percentile(milliseconds.slice(WARM_UP), 0.95).toFixed(0)} ms`);
  }
}

async function body(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answers ${response.status}`);
  return response.text();
}

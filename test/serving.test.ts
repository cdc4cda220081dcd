import { once } from "node:events";
import { readFileSync } from "node:fs";
import { Agent, request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { findRun } from "@wabah/store";
import { afterAll, beforeAll, expect, it } from "vitest";
import { until, untilRun } from "./support/batches";
import { workplace } from "./support/wabah";

const SMALL = "{ name: small, model: siqrd }";

/** Loaded into every process. In the worker's it does what a file says, and then takes the file away. */
const FAULTS = `const fs = require("node:fs");
if (process.send && require("node:worker_threads").isMainThread) {
  fs.writeFileSync("worker.pid", String(process.pid));
  setInterval(() => {
    if (!fs.existsSync("fault.js")) return;
    const fault = fs.readFileSync("fault.js", "utf8");
    if (fault) fs.rmSync("fault.js");
    eval(fault);
  }, 20).unref();
}`;

const place = workplace({ "faults.cjs": FAULTS, "small.yaml": SMALL }, afterAll);
let [url, child, archive] = [];
beforeAll(async () => {
  // An archive that has a run is not given the bundled ones.
  await place.json("run", "small.yaml", "--detach");
  archive = await place.open();
  place.env.NODE_OPTIONS = "--require ./faults.cjs";
  ({ url, child } = await place.serve());
});

const worker = async () => (await fetch(`${url}/api/worker`)).json();
const queue = async () => (await (await fetch(`${url}/api/runs`, { method: "POST", body: SMALL })).json()).id;

it("a request that offers to upgrade to HTTP/2 is answered as HTTP/1.1, with its body and its connection", async () => {
  const agent = new Agent({ keepAlive: true, maxSockets: 1 });
  const headers = {
    connection: "Upgrade, HTTP2-Settings",
    upgrade: "h2c",
    "http2-settings": "AAMAAABkAAQCAAAAAAIAAAAA",
  };
  const ask = async (path, parts = [], length = {}) => {
    const sent = request(url + path, {
      agent,
      method: parts.length > 0 ? "POST" : "GET",
      headers: { ...headers, ...length },
    });
    const answered = once(sent, "response");
    for (const part of parts) await sleep(20, sent.write(part));
    sent.end();
    const [response] = await answered;
    return [response.statusCode, await text(response)];
  };
  for (const _ of [1, 2]) {
    expect(await ask("/api/health")).toEqual([200, expect.stringContaining('"ok"')]);
    for (const length of [{}, { "content-length": SMALL.length }])
      expect(await ask("/api/runs", [SMALL.slice(0, 9), SMALL.slice(9)], length)).toEqual([
        202,
        expect.stringContaining("small"),
      ]);
  }
  agent.destroy();
  await until(() => findRun(archive, 5).status === "succeeded");
});

it("the pages stay up, and tell of each fault from which it is restarted", async () => {
  for (const [fault, cause] of [
    ['Promise.reject(new Error("out of the blue"))', "out of the blue"],
    ['process.kill(process.pid, "SIGKILL")', "SIGKILL"],
  ]) {
    place.write("fault.js", fault);
    await until(async () => (await worker()).fault?.cause.message.includes(cause));
    expect(await (await fetch(url)).text()).toContain(cause);
    await until(async () => !(await worker()).fault.isDown);
  }
  expect(child.log).toMatch(
    /restarts in 1 s.*out of the blue.*has restarted.*restarts in 2 s.*SIGKILL.*has restarted/s,
  );
  await untilRun(archive, await queue(), ({ status }) => status === "succeeded");
});

it("a fault of the archive keeps the run, and the worker finishes it afterwards", async () => {
  archive.$client.exec("CREATE TRIGGER broken BEFORE UPDATE ON runs BEGIN SELECT RAISE(ABORT, 'no writing'); END");
  const id = await queue();
  await until(async () => (await worker()).fault.cause.message.includes("no writing"));
  archive.$client.exec("DROP TRIGGER broken");
  await untilRun(archive, id, ({ status }) => status === "succeeded");
});

it("a page that fails leaves its cause in the terminal, as it says", async () => {
  archive.$client.exec("ALTER TABLE catalogue RENAME TO elsewhere");
  await (await fetch(`${url}/models`)).text();
  archive.$client.exec("ALTER TABLE elsewhere RENAME TO catalogue");
  await until(() => child.log.includes("no such table"));
  expect(child.log).toContain("no such table: catalogue");
});

it("Ctrl-C ends the worker's process with the server's", async () => {
  const pid = Number(readFileSync(join(place.folder, "worker.pid"), "utf8"));
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(0);
  expect(() => process.kill(pid, 0)).toThrow(/ESRCH/);
});

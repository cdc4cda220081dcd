import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import { BUNDLED_STUDIES } from "@wabah/core";
import { afterAll, beforeAll, expect, it } from "vitest";
import { workplace } from "./support/wabah";

const place = workplace({ "secret.yaml": "name: secret\ncompartments: { X: 1 }\nflows: []\n" }, afterAll);
let url;
let child;
beforeAll(async () => {
  ({ url, child } = await place.serve());
});

const read = async (path) => (await fetch(url + path)).json();
const post = (body, headers) => fetch(`${url}/api/runs`, { method: "POST", body: JSON.stringify(body), headers });

it("listens on loopback, with the bundled studies already run", async () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  expect(await read("/api/health")).toMatchObject({ status: "ok" });
  expect((await read("/api/runs")).runs).toMatchObject(
    BUNDLED_STUDIES.map((study) => ({ study, status: "succeeded" })),
  );
});

it("queues a posted study, and then serves it as the command line does", async () => {
  const response = await post({ name: "posted", model: "siqrd", days: 30 });
  const { id, status } = await response.json();
  expect([response.status, status]).toEqual([202, "queued"]);
  await expect.poll(async () => (await read(`/api/runs/${id}`)).status, { timeout: 60_000 }).toBe("succeeded");
  expect(await read(`/api/runs/${id}`)).toEqual(await place.json("runs", "show", id));
});

it.each([
  [{ name: "x", model: "siqrd", set: { bata: 1 } }, "unknown-name"],
  [{ name: "x", model: join(place.folder, "secret.yaml") }, "not-found"],
  [{ name: "x", model: "secret.yaml" }, "not-found"],
  [{ name: "x", model: "siqrd", description: "x".repeat(3e6) }, "limit"],
  [[], "wrong-value"],
])("refuses a faulty study with its causes (%#)", async (study, code) => {
  const response = await post(study);
  expect([response.status, (await response.json()).errors[0].code]).toEqual([400, code]);
});

it("answers 404 for a run that does not exist", async () => {
  for (const path of ["/api/runs/999", "/api/runs/x", "/runs/999"]) expect((await fetch(url + path)).status).toBe(404);
});

it("refuses a write from another origin, and an unexpected host", async () => {
  expect((await post({ name: "x", model: "siqrd" }, { origin: "http://localhost:1" })).status).toBe(403);
  const [response] = await once(get(`${url}/api/runs`, { headers: { host: "elsewhere.invalid" } }), "response");
  expect(response.resume().statusCode).toBe(403);
});

it("stops cleanly, and does not run the bundled studies a second time", async () => {
  const before = await read("/api/runs");
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(0);
  ({ url } = await place.serve());
  expect(await read("/api/runs")).toEqual(before);
});

import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import { finished } from "node:stream/promises";
import { BUNDLED_STUDIES } from "@wabah/core";
import Ajv from "ajv/dist/2020";
import { afterAll, beforeAll, expect, it } from "vitest";
import { ENDLESS } from "./support/batches";
import { serveFurnished } from "./support/furnished";
import { workplace } from "./support/wabah";

const place = workplace({ "secret.yaml": "name: secret\ncompartments: { X: 1 }\nflows: []\n" }, afterAll);
let url;
let child;
beforeAll(async () => {
  ({ url, child } = await serveFurnished(place));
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
  [{ name: "x", model: "siqrd", data: { file: join(place.folder, "secret.yaml") } }, "forbidden"],
  [{ name: "x", model: "siqrd", data: [{ url: "http://127.0.0.1:1/t.csv" }] }, "forbidden"],
  [[], "wrong-value"],
])("refuses a faulty study with its causes (%#)", async (study, code) => {
  const response = await post(study);
  expect([response.status, (await response.json()).errors[0].code]).toEqual([400, code]);
});

it("has an icon where browsers look for one", async () => expect((await fetch(`${url}/favicon.ico`)).status).toBe(200));

it("filters runs by date", async () => {
  const totals = await Promise.all(["to=2000-01-01", "from=2000-01-01"].map((query) => read(`/api/runs?${query}`)));
  expect(totals.map(({ total }) => total)).toEqual([0, (await read("/api/runs")).total]);
});

it("takes back a study as it gave it, under any name that an address can hold", async () => {
  const study = await read("/api/studies/jakarta-restrictions");
  const store = (name) => fetch(`${url}/api/studies`, { method: "POST", body: JSON.stringify({ ...study, name }) });
  expect([(await store("copy")).status, (await store("..")).status]).toEqual([201, 400]);
});

it("compares the days of runs that begin on different dates by their dates", async () => {
  const ids = [];
  for (const start of ["2024-01-01", "2024-03-01"])
    ids.push((await (await post({ name: "dated", model: "school-influenza", start })).json()).id);
  for (const id of ids)
    await expect.poll(async () => (await read(`/api/runs/${id}`)).status, { timeout: 60_000 }).toBe("succeeded");
  const { outcomes, warnings } = await read(`/api/compare?runs=${ids}`);
  expect(outcomes.find(({ name }) => name === "peakDay").differences[1].absolute).toBeCloseTo(31 + 29, 9);
  expect(warnings[0].message).toContain("different dates");
  expect(await (await fetch(`${url}/compare?runs=${ids}`)).text()).toContain("60 days later");
});

it("answers 404 for a run that does not exist", async () => {
  for (const path of ["/api/runs/999", "/api/runs/x", "/runs/999"]) expect((await fetch(url + path)).status).toBe(404);
});

it("refuses a write from another origin, and an unexpected host", async () => {
  expect((await post({ name: "x", model: "siqrd" }, { origin: "http://localhost:1" })).status).toBe(403);
  const [response] = await once(get(`${url}/api/runs`, { headers: { host: "elsewhere.invalid" } }), "response");
  expect(response.resume().statusCode).toBe(403);
});

it("every operation answers as its OpenAPI document says", async () => {
  const { paths } = await read("/api/openapi.json");
  const [ajv, tried] = [new Ajv({ strict: false, validateFormats: false }), new Set()];
  const call = async (method, path, body) => {
    const response = await fetch(url + path, { method, body: typeof body === "object" ? JSON.stringify(body) : body });
    const template = Object.keys(paths).find((key) => path.split("?")[0].match(`^${key.replace(/\{.*\}/, "[^/]+")}$`));
    const documented = paths[template][method.toLowerCase()].responses[response.status];
    expect(documented, `${method} ${path}: ${await response.clone().text()}`).toBeDefined();
    tried.add(`${method.toLowerCase()} ${template}`);
    const schema = documented.content["application/json"]?.schema;
    if (!schema) return response.text();
    const answer = await response.json();
    expect(ajv.validate(schema, answer), `${path}: ${ajv.errorsText()}`).toBe(true);
    return answer;
  };
  const [table, study] = [
    "date;place;n\n2020-03-13;a;1\n2020-03-13;b;2\n2020-03-14;b;3",
    { name: "a/b c", model: "own", days: 2 },
  ];

  for (const path of [
    "health",
    "worker",
    "models",
    "models/who-first/rankings",
    "studies",
    "openapi.json",
    "compare?runs=1,2",
    "export?runs=1&format=csv",
    "previews/timetable?cron=0+2+*+*+*",
  ]) {
    await call("GET", `/api/${path}`);
  }
  for (const { id } of (await call("GET", "/api/runs?status=succeeded")).runs) await call("GET", `/api/runs/${id}`);
  await call("POST", "/api/models?name=own", await call("GET", "/api/models/siqrd/export?to=sbml"));
  expect((await call("GET", "/api/models/own")).compartments).toHaveLength(5);
  expect((await call("POST", "/api/previews/data", table)).errors[0].choices).toEqual({ place: ["a", "b"] });
  await call("POST", "/api/data?name=t", table);
  expect((await call("GET", "/api/data/t?where=place=b")).columns).toEqual({ n: [2, 3] });
  for (const path of ["previews/study", "studies", "runs"]) await call("POST", `/api/${path}`, study);
  expect(await call("GET", "/api/studies/a%2Fb%20c")).toMatchObject(study);
  await call("POST", "/api/studies/a%2Fb%20c/runs");
  const order = { dataset: "synthetic-weekly", column: "synthetic cases", population: 495_000, from: "2024-06-01" };
  const forecast = `/api/runs/${(await call("POST", "/api/forecasts", order)).id}`;
  await call("POST", `/api/runs/${(await call("POST", `${forecast}/vaccination`, { vaccinate: 2 })).id}/cancel`);
  await call("DELETE", `/api/schedules/${(await call("POST", `${forecast}/schedule`)).id}`);
  const { id } = await call("POST", "/api/runs", ENDLESS);
  await call("POST", `/api/runs/${id}/cancel`);
  expect(await call("PATCH", `/api/runs/${id}`, { note: "n", starred: true })).toMatchObject({
    note: "n",
    starred: true,
  });
  await call("POST", "/api/runs/1/rerun");
  const schedule = `schedules/${(await call("POST", "/api/schedules", { study: study.name, cron: "0 2 1 1 *" })).id}`;
  for (const path of ["data", "schedules", schedule]) await call("GET", `/api/${path}`);
  await call("PATCH", `/api/${schedule}`, { paused: true });
  for (const action of ["runs", "accept"]) await call("POST", `/api/${schedule}/${action}`);
  place.write("shrinking.csv", "day,n\n1,5\n2,6\n3,7");
  await place.json("data", "add", "shrinking.csv", "--name", "shrinking");
  place.write("shrinking.csv", "day,n\n1,5\n2,6");
  await place.run("data", "refresh", "shrinking");
  expect(await call("POST", "/api/data/shrinking/accept")).toMatchObject({ version: 2 });
  for (const path of [schedule, `runs/${id}`, "studies/a%2Fb%20c", "models/own", "data/t"])
    await call("DELETE", `/api/${path}`);

  expect(tried).toEqual(
    new Set(
      Object.entries(paths).flatMap(([path, methods]) => Object.keys(methods).map((method) => `${method} ${path}`)),
    ),
  );
  await expect.poll(async () => (await read("/api/runs?status=queued,running")).total, { timeout: 60_000 }).toBe(0);
});

it.each([
  ["GET", "/api/runs?limit=-1", 400],
  ["GET", "/api/compare?runs=", 400],
  ["GET", "/api/compare?runs=1&baseline=9.9", 400],
  ["GET", "/api/models/%E0%A4%A", 400],
  ["GET", "/api/data/..%2Fsecret.yaml", 404],
  ["GET", "/api/nothing", 404],
  ["PUT", "/api/runs", 405],
  ["POST", "/api/runs/1/cancel", 409],
  ["POST", "/api/schedules", 400, { study: "secret.yaml", cron: "0 2 * * *" }],
  ["POST", "/api/data", 400, { name: "x", path: "secret.yaml" }],
])("%s %s gives %i", async (method, path, status, body) => {
  expect((await fetch(url + path, { method, body: body && JSON.stringify(body) })).status).toBe(status);
});

it("gives each fault's key and values beside its English", async () => {
  expect((await (await fetch(`${url}/api/runs/1/cancel`, { method: "POST" })).json()).errors).toMatchObject([
    { code: "ended", message: "run 1 has already ended", key: "ended/cancel", values: { id: 1 } },
  ]);
});

it("marks a body as required in the OpenAPI document, unless the operation can do without", async () => {
  const operations = Object.values((await read("/api/openapi.json")).paths).flatMap(Object.values);
  const optional = operations.filter(({ requestBody }) => requestBody && !requestBody.required);
  expect(optional.map(({ operationId }) => operationId)).toEqual(["postPreviewsData"]);
});

async function expectPagesToAnswer() {
  for (const path of ["/api/health", "/api/studies", "/runs", "/runs/1"])
    expect((await fetch(url + path)).status).toBe(200);
}

it("answers pages while an upload is held up", async () => {
  const { $client: other } = await place.open();
  other.exec("BEGIN IMMEDIATE");
  const upload = fetch(`${url}/api/data?name=patient`, { method: "POST", body: "date,n\n2020-03-13,1" });
  await expectPagesToAnswer().finally(() => other.exec("ROLLBACK"));
  expect((await upload).status).toBe(201);
});

it("writes an export only as it is read, and breaks it off if its run is deleted meanwhile", async () => {
  // Some 50 MB, which is more than the sockets hold.
  const scenarios = [{ name: "n".repeat(200) }];
  place.write("long.json", JSON.stringify({ name: "long", model: "siqrd", days: 25_000, scenarios }));
  const { id } = await place.json("run", "long.json");
  const [response] = await once(get(`${url}/api/export?runs=${id}&format=csv`), "response");
  await expectPagesToAnswer();
  await fetch(`${url}/api/runs/${id}`, { method: "DELETE" });
  await expect(finished(response.resume())).rejects.toThrow("aborted");
});

it("stops cleanly, and does not run the bundled studies a second time", async () => {
  const before = await read("/api/runs");
  child.kill("SIGINT");
  expect((await once(child, "exit"))[0]).toBe(0);
  ({ url } = await place.serve());
  expect(await read("/api/runs")).toEqual(before);
});

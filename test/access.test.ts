import { once } from "node:events";
import { request } from "node:http";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { noBrowser, openPage } from "./support/browser";
import { workplace } from "./support/wabah";

const PASSWORD = "kata sandi rahasia";

it("another address than loopback needs a password", async () => {
  expect(await workplace().run("serve", "--host", "0.0.0.0")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("WABAH_PASSWORD"),
  });
});

describe("with a password", () => {
  const place = workplace({}, afterAll);
  let url;
  beforeAll(async () => {
    place.env.WABAH_PASSWORD = PASSWORD;
    ({ url } = await place.serve("--no-worker"));
  });
  const bearer = (token) => ({ authorization: `Bearer ${token}` });
  const statusOf = async (path, headers, method = "GET") => {
    const [response] = await once(request(url, { path, method, headers }).end(), "response");
    return response.resume().statusCode;
  };
  const signIn = (fields, headers) =>
    fetch(`${url}/login`, { method: "POST", body: new URLSearchParams(fields), headers, redirect: "manual" });

  it("only the health check is open", async () => {
    expect(await statusOf("/api/health")).toBe(200);
    for (const path of [
      "/",
      "/runs/1",
      "/api/runs",
      "/api/openapi.json",
      "/api/health/../runs",
      "//api/runs",
      "/_next/static/x.js",
    ]) {
      expect(await statusOf(path), path).toBe(401);
    }
    expect(await statusOf("/api/runs", { cookie: `wabah-session=${Date.now() + 1e6}.made-up` })).toBe(401);
    expect(await statusOf("/api/runs", bearer(PASSWORD))).toBe(200);
  });

  it("it works behind a TLS proxy, and still refuses another site's write", async () => {
    const proxied = { ...bearer(PASSWORD), host: "wabah.example" };
    expect(
      await statusOf("/api/studies/boarding-school/runs", { ...proxied, origin: "https://wabah.example" }, "POST"),
    ).toBe(202);
    expect(
      await statusOf("/api/studies/boarding-school/runs", { ...proxied, origin: "https://other.example" }, "POST"),
    ).toBe(403);
    const { headers } = await signIn({ password: PASSWORD, next: "//other.example" }, { "x-forwarded-proto": "https" });
    expect([headers.get("location"), headers.get("set-cookie")]).toEqual([
      "/",
      expect.stringMatching(/HttpOnly; SameSite=Lax; Secure$/),
    ]);
  });

  it("a body past the limit is refused before it is read", async () => {
    expect(await statusOf("/api/data", { ...bearer(PASSWORD), "content-length": 3e8 }, "POST")).toBe(413);
  });

  it.skipIf(noBrowser)("a page asks for it, and then opens", async () => {
    const page = await openPage(url, {}, /401/);
    await page.goto("/studies");
    await page.getByLabel("Password").fill(PASSWORD);
    await page.getByRole("button", { name: "Sign in" }).click();
    await page.getByRole("heading", { name: "Studies" }).waitFor();
    expect(await page.evaluate(() => document.cookie)).toBe("");
  });

  it("guesses are cut off, but not those who have signed in", async () => {
    const cookie = (await signIn({ password: PASSWORD })).headers.get("set-cookie").split(";")[0];
    for (let guess = 0; guess < 10; guess++) expect(await statusOf("/api/runs", bearer(`guess ${guess}`))).toBe(401);
    expect([await statusOf("/api/runs", bearer(PASSWORD)), (await signIn({ password: PASSWORD })).status]).toEqual([
      429, 429,
    ]);
    expect(await statusOf("/api/runs", { cookie })).toBe(200);
  });
});

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { countLiveWorkers, findRun } from "@wabah/store";
import { describe, expect, it } from "vitest";
import { sobolStudy, until, untilRun } from "./support/batches";
import { noRedis, PASSWORD, startRedis } from "./support/redis";
import { ROOT, workplace } from "./support/wabah";

const hashes = (archive) => archive.$client.prepare("SELECT hash FROM results ORDER BY id").pluck().all();

const DISTRICTS = [
  "date,district,cases",
  ...[40, 52, 47, 61, 58, 70].flatMap((count, month) => [
    `2024-0${month + 1},A,${count}`,
    `2024-0${month + 1},B,${99 - count}`,
  ]),
  "2024-06,C,5",
].join("\n");

describe.skipIf(noRedis)("with Redis", () => {
  async function computing(url) {
    const machine = workplace();
    const child = machine.start("compute", "--redis", url);
    await until(() => child.log.includes("Computing"));
    return { child, machine };
  }

  it("a fit, its batches and a forecast of each place give the bits of a local run, and leave no job and no password behind", async () => {
    const { url, ask } = await startRedis();
    const [{ child, machine }, place] = [await computing(url), workplace({ "cases.csv": DISTRICTS })];
    const study = join(ROOT, "test/fixtures/fitted-projection.yaml");
    await place.json("run", study);
    const { status, stdout, stderr } = await place.run("run", study, "--redis", url);
    expect(status, stderr).toBe(0);
    const [local, remote] = hashes(await place.open());
    expect(remote).toBe(local);

    const order = ["forecast", "cases.csv", "--column", "cases", "--population", 90_000, "--each", "district"];
    const [here, there] = [await place.json(...order), await place.json(...order, "--redis", url)];
    expect(there.places.map(({ error }) => error?.code)).toEqual([undefined, undefined, "too-few-rows"]);
    expect(there.places).toEqual(here.places);
    await until(() => !/chunks-.*:[\da-f-]{36}|replies/.test(ask("keys", "*")));

    child.kill("SIGINT");
    expect((await once(child, "exit"))[0]).toBe(0);
    expect(existsSync(machine.database)).toBe(false);
    expect([stdout, stderr, child.log, readFileSync(place.database, "latin1")].join()).not.toContain(PASSWORD);
  });

  it("nothing is lost or counted twice when a process stalls, another dies, and Redis comes back empty", async () => {
    const redis = await startRedis();
    const place = workplace({ "batch.json": sobolStudy(65_536) });
    await place.json("run", "batch.json");
    await place.json("run", "batch.json", "--detach");
    const archive = await place.open();
    const advance = () => {
      const { progress } = findRun(archive, 2);
      return untilRun(archive, 2, (run) => run.progress > progress + 0.05);
    };
    const worker = place.start("worker", "--redis", redis.url);
    await until(() => worker.log.includes("No compute process"));
    await untilRun(archive, 2, (run) => run.status === "running");
    expect(countLiveWorkers(archive)).toBe(0);

    // Its chunks go to the second process, and it then delivers them again.
    const { child: first } = await computing(redis.url);
    await advance();
    first.kill("SIGSTOP");
    const [{ child: second }, queue] = [
      await computing(redis.url),
      redis.ask("keys", "*:active").replace(/active$/, ""),
    ];
    const held = redis.ask("lindex", `${queue}active`, "-1");
    await advance();
    expect(Number(redis.ask("llen", `${queue}wait`))).toBeLessThanOrEqual(6);
    second.kill("SIGSTOP");
    await until(() => redis.ask("exists", `${queue}${held}:lock`) === "0");
    for (const child of [second, first]) child.kill("SIGCONT");
    await advance();
    second.kill("SIGKILL");

    await redis.stop();
    await until(() => worker.log.includes("unreachable"));
    expect(findRun(archive, 2).status).toBe("running");
    await redis.start();
    await untilRun(archive, 2, ({ status }) => status === "succeeded");
    await until(() => countLiveWorkers(archive) === 1);
    expect(new Set(hashes(archive)).size).toBe(1);
    expect(worker.log + first.log).not.toContain(PASSWORD);
  });

  it("a process of another engine refuses the work, and the command gives up with the reason", async () => {
    const { url } = await startRedis();
    const machine = workplace({ "other.cjs": 'Object.defineProperty(process.versions, "node", { value: "99.0.0" });' });
    machine.env.NODE_OPTIONS = "--require ./other.cjs";
    const child = machine.start("compute", "--redis", url);
    await until(() => child.log.includes("Computing"));
    const place = workplace();
    const { status, stderr } = await place.run("run", "vaccination-rates", "--redis", url);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/No compute process.*Node 99 refuses this work.*back in the queue/s),
    ]);
    expect(child.log).toContain("Refusing the work");
  });

  it("an address that does not work is named, without its password", async () => {
    const { url, stop } = await startRedis();
    const { run, database } = workplace();
    const refusal = async (address, ...command) => {
      const { status, stderr } = await run(...command, "--redis", address);
      expect(status).toBe(2);
      expect(stderr).not.toMatch(/not-for-the|\n\s+at /);
      return stderr;
    };
    expect(await refusal(url.replace("logs", "eyes"), "compute")).toMatch(/127\.0\.0\.1.*WRONGPASS/);
    expect(await refusal(url.replace(/:not.*@/, ""), "compute")).toContain("NOAUTH");
    expect(await refusal(url.replace("redis:", "http:"), "compute")).toContain("redis://");
    await stop();
    expect(await refusal(url, "run", "vaccination-rates")).toMatch(/127\.0\.0\.1.*cannot be reached \(ECONNREFUSED\)/);
    expect(existsSync(database)).toBe(false);
  });
});

it("without --redis, nothing of Redis is loaded", async () => {
  const hook =
    'import { appendFileSync } from "node:fs"; export const load = (url, context, next) => (appendFileSync("loaded", url + "\\n"), next(url, context));';
  const place = workplace({
    "hook.mjs": hook,
    "on.mjs": 'import { register } from "node:module"; register("./hook.mjs", import.meta.url);',
  });
  place.env.NODE_OPTIONS = "--import ./on.mjs";
  await place.json("run", "vaccination-threshold");
  const files = readFileSync(`${place.folder}/loaded`, "utf8")
    .split("\n")
    .filter((url) => url.includes("/dist/cli/"));
  expect(files.length).toBeGreaterThan(1);
  expect(files.filter((url) => /ioredis|bullmq/.test(readFileSync(new URL(url), "utf8")))).toEqual([]);
});

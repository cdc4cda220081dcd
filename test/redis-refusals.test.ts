import { once } from "node:events";
import { countLiveWorkers, findRun } from "@wabah/store";
import { describe, expect, it } from "vitest";
import { until, untilRun } from "./support/batches";
import { noRedis, PASSWORD, startRedis } from "./support/redis";
import { workplace } from "./support/wabah";

const SMALL = { "small.yaml": "{ name: small, model: siqrd }" };

describe.skipIf(noRedis)("a Redis that refuses", () => {
  /** With a user who has the rules that the messages advise, and then these. */
  async function limited(...rules) {
    const redis = await startRedis();
    redis.ask("acl", "setuser", "wabah", "on", `>${PASSWORD}`, "~wabah:*", "+@all", "-@dangerous", ...rules);
    return { ...redis, limitedUrl: redis.url.replace("//", "//wabah") };
  }

  async function computing(url) {
    const child = workplace().start("compute", "--redis", url);
    await until(() => child.log.includes("Computing"));
    return child;
  }

  it("from the start stops a command with the cause", async () => {
    const { url, limitedUrl, ask } = await limited("-time");
    const { run } = workplace(SMALL);
    for (const command of [["compute"], ["run", "small.yaml"]]) {
      const denied = await run(...command, "--redis", limitedUrl);
      expect(denied).toMatchObject({ status: 2, stderr: expect.stringMatching(/denies .*NOPERM.*'time'.*ACL/) });
    }
    ask("config", "set", "maxmemory", "1");
    expect(await run("compute", "--redis", url)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/OOM.*maxmemory/),
    });
  });

  it("a command within a script hands the run back with the cause, and ends a compute process", async () => {
    const { limitedUrl, ask } = await limited();
    const child = await computing(limitedUrl);
    const { run, open } = workplace(SMALL);
    expect((await run("run", "small.yaml", "--redis", limitedUrl)).status).toBe(0);

    const exit = once(child, "close");
    ask("acl", "setuser", "wabah", "-xadd", "-rpoplpush");
    const { status, stderr } = await run("run", "small.yaml", "--redis", limitedUrl);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/denies Wabah permission.*back in the queue/s)]);
    expect(findRun(await open(), 2).status).toBe("queued");
    expect([(await exit)[0], child.log]).toEqual([2, expect.stringContaining("denies Wabah permission")]);
    expect(stderr + child.log).not.toContain(PASSWORD);
  });

  it("for want of memory is told of on both sides, and the run carries on once there is room", async () => {
    const { url, ask } = await startRedis();
    const place = workplace(SMALL);
    const [archive, worker, child] = [await place.open(), place.start("worker", "--redis", url), await computing(url)];
    await until(() => countLiveWorkers(archive) === 1);
    ask("config", "set", "maxmemory", "1");
    await place.json("run", "small.yaml", "--detach");
    await until(() => /worker will keep trying.*out of memory/.test(worker.log) && child.log.includes("out of memory"));
    ask("config", "set", "maxmemory", "0");
    await untilRun(archive, 1, ({ status }) => status === "succeeded");
  });
});

import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import { countLiveWorkers, findRun, keptPositions, listRuns } from "@wabah/store";
import { expect, it, onTestFinished } from "vitest";
import { ENDLESS, until, untilRun } from "./support/batches";
import { workplace } from "./support/wabah";

const EVERY_SECOND = ["--cron", "* * * * * *"];
const small = (beta) => `{ name: small, model: siqrd, set: { beta: ${beta} } }`;

it("lets a short run past a long one, hands the long one back on Ctrl-C, and drops it when cancelled", async () => {
  const { json, start, open } = workplace({ "endless.json": ENDLESS });
  await json("run", "endless.json", "--detach");
  const archive = await open();
  const worker = start("worker");
  await until(() => keptPositions(archive, 1).size > 0);
  await json("run", "vaccination-rates", "--detach");
  await untilRun(archive, 2, ({ status }) => status === "succeeded");

  await untilRun(archive, 1, ({ status }) => status === "running");
  worker.kill("SIGINT");
  expect((await once(worker, "exit"))[0]).toBe(0);
  expect([findRun(archive, 1).status, keptPositions(archive, 1).size > 0, countLiveWorkers(archive)]).toEqual([
    "queued",
    true,
    0,
  ]);

  const next = start("worker", "--until-idle");
  const exit = once(next, "exit");
  await untilRun(archive, 1, ({ status }) => status === "running");
  await json("runs", "cancel", 1);
  expect((await exit)[0]).toBe(0);
  expect([findRun(archive, 1).status, keptPositions(archive, 1).size]).toEqual(["cancelled", 0]);
});

it("four workers and the dashboard share one file, take each slot once, and can be backed up meanwhile", async () => {
  const { json, start, serve, open, write, folder } = workplace({ "small.yaml": small(0.4) });
  const { url, child } = await serve("--no-worker");
  expect(await (await fetch(`${url}/runs`)).text()).toContain("No worker is running");
  const workers = [1, 2, 3, 4].map(() => start("worker"));
  const archive = await open();
  await until(() => countLiveWorkers(archive) === 4);
  await json("schedules", "add", "small.yaml", ...EVERY_SECOND);

  const post = (index) => fetch(`${url}/api/runs`, { method: "POST", body: small(0.3 + index / 1000) });
  const answers = await Promise.all(Array.from({ length: 24 }, (_, index) => post(index)));
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([202]));
  await json("db", "backup", "copy.db");
  const scheduled = () => listRuns(archive, { schedule: 1 }).reverse();
  await until(() => scheduled().some(({ unchanged }) => unchanged));
  write("small.yaml", small(0.5));
  await until(() => new Set(scheduled().flatMap(({ result }) => result ?? [])).size === 2);
  await json("schedules", "pause", 1);
  await until(() => listRuns(archive).every(({ status }) => status === "succeeded"));

  // Every second is accounted for once: by a run of its own, or as skipped by the next.
  for (const [index, run] of scheduled().slice(1).entries())
    expect((run.scheduledFor - scheduled()[index].scheduledFor) / 1000).toBe(run.skipped + 1);
  expect([...workers, child].map(({ log }) => log).join()).not.toMatch(/locked|BUSY|keep trying/);
  expect(await json("db", "check")).toMatchObject({ ok: true });
  expect(await json("db", "check", "--db", join(folder, "copy.db"))).toMatchObject({ ok: true });
});

it("tells a webhook of a broken study, and tries again when it is turned away", async () => {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(JSON.parse(Buffer.concat(await request.toArray())));
    response.writeHead(bodies.length === 1 ? 503 : 204).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close());
  const { json, run, write } = workplace({ "small.yaml": small(0.4) });
  await json("schedules", "add", "small.yaml", "--cron", "0 2 1 1 *");
  write("small.yaml", small("bta"));
  await json("schedules", "run", 1);
  for (const _ of [1, 2])
    expect(
      (await run("worker", "--until-idle", "--webhook", `http://127.0.0.1:${server.address().port}/hook`)).status,
    ).toBe(0);
  expect(bodies).toMatchObject(
    Array(2).fill({
      event: "run.failed",
      run: { id: 1, error: { message: expect.stringMatching(/small\.yaml:1:\d+ .*"bta"/) } },
    }),
  );
});

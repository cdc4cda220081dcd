import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { uniformStream } from "@wabah/base";
import { planStudy, studyFromInputs } from "@wabah/core/workbench";
import { checkArchive, findRun, keptPositions, pinnedInputs } from "@wabah/store";
import { afterAll, beforeAll, expect, it } from "vitest";
import { sobolStudy, until, untilRun } from "./support/batches";
import { workplace } from "./support/wabah";

const ROUNDS = Number(process.env.WABAH_CRASH_ROUNDS ?? 5);

async function kill(worker) {
  worker.kill("SIGKILL");
  await once(worker, "exit");
}

const { json, open, start, run } = workplace({ "batch.json": sobolStudy(32_768) }, afterAll);
const archive = await open();
const queue = async () => (await json("run", "batch.json", "--detach")).id;
const hashOf = (id) =>
  archive.$client.prepare("SELECT hash FROM results WHERE id = ?").pluck().get(findRun(archive, id).result);

// Run 1 is the one that nothing disturbed.
beforeAll(() => json("run", "batch.json"));

it("another worker takes over from a killed one, and ends with the same bits", async () => {
  const id = await queue();
  const worker = start("worker");
  await until(() => keptPositions(archive, id).size >= 3);
  await kill(worker);
  expect(findRun(archive, id)).toMatchObject({ status: "running", findings: undefined });
  const [{ progress }, done] = [findRun(archive, id), keptPositions(archive, id).size];
  expect(progress).toBe(done / planStudy(studyFromInputs(pinnedInputs(archive, id))).length);
  expect((await run("worker", "--until-idle")).status).toBe(0);
  expect(findRun(archive, id).turns).toBe(2);
  expect(hashOf(id)).toBe(hashOf(1));
});

it(`the archive survives ${ROUNDS} kills at random moments`, { timeout: 120_000 + ROUNDS * 20_000 }, async () => {
  const random = uniformStream(20_200_302);
  const ids = [await queue()];
  for (let round = 0; round < ROUNDS; round++) {
    if (findRun(archive, ids.at(-1)).status === "succeeded") ids.push(await queue());
    const { turns } = findRun(archive, ids.at(-1));
    const worker = start("worker", "--threads", 1 + (round % 2));
    await untilRun(archive, ids.at(-1), (state) => state.turns > turns);
    await sleep(1200 * random());
    await kill(worker);
    // As if the lease had run out. Kills that come before any progress are this test's doing, and not the run's.
    archive.$client.exec("UPDATE runs SET lease_ends_at = 0, lapses = 0 WHERE status = 'running'");
    const { status, findings } = findRun(archive, ids.at(-1));
    expect([status, findings !== undefined]).toEqual(findings ? ["succeeded", true] : ["running", false]);
  }
  await run("worker", "--until-idle");
  expect(ids.map(hashOf)).toEqual(ids.map(() => hashOf(1)));
  expect(checkArchive(archive)).toEqual([]);
});

import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { type Complaint, type Failure, failureOf, InputError, message, phrase } from "@wabah/base";
import { Worker } from "bullmq";
import type { Executor, Task } from "../executors/executor";
import type { Report } from "../report";
import { connect, ignore } from "./connection";
import { exchangePresence, leave, otherEngines, PRESENCE_MS, pause, selfWith } from "./presence";
import { ENGINE, type JobData, PREFIX, pack, QUEUE, REPLY_SECONDS, type Reply, unpack } from "./protocol";
import { isReply } from "./refusals";

/** The chunks of a process that dies go to another after about this long. */
const LOCK_MS = 5000;
const FAREWELL_MS = 5000;

/**
 * Computes other machines' chunks on `executor` until it is stopped. It needs no archive. It waits out a Redis that is
 * away or full, and throws if it is denied a command, which no waiting would mend.
 */
export async function serveChunks(
  address: string,
  executor: Executor,
  threads: number,
  stop: AbortSignal,
  report: Report,
): Promise<void> {
  const self = selfWith(threads);
  const { redis, name, takeRefusal } = await connect(address, report, (client) => exchangePresence(client, self));

  const closed = new AbortController();
  setMaxListeners(0, closed.signal);
  const replyTo = async (id: string, { engine, task }: JobData): Promise<Reply> => {
    const failed = (failure: Failure): Reply => ({ id, error: failure.message, failure });
    if (engine !== ENGINE) return failed(message("unexpected/engine", { engine: ENGINE, other: engine }));
    try {
      return { id, answer: await executor.compute(unpack<Task>(task), closed.signal) };
    } catch (error) {
      return failed(failureOf(error));
    }
  };
  const worker = new Worker<JobData>(
    QUEUE,
    async ({ id = "", data }) => {
      // Redis evicted it, and it will be sent again.
      if (!data.replyTo) return;
      const reply = await replyTo(id, data);
      // A chunk that is cut short by this process's end is no fault of its run, and goes to another.
      if (!closed.signal.aborted)
        await redis.multi().rpush(data.replyTo, pack(reply)).expire(data.replyTo, REPLY_SECONDS).exec();
    },
    {
      connection: redis,
      prefix: PREFIX,
      skipVersionCheck: true,
      concurrency: executor.capacity,
      lockDuration: LOCK_MS,
      stalledInterval: LOCK_MS / 2,
      runRetryDelay: PRESENCE_MS,
      drainDelay: 1,
    },
  );
  // BullMQ would ask again at once, without end.
  worker.on("error", (error) => isReply(error) && worker.pause(true).catch(ignore));

  report(phrase("redis/computing", { name, threads, engine: ENGINE }));
  let refused = "";
  const announce = async (): Promise<void> => {
    const others = otherEngines((await exchangePresence(redis, self)).filter((peer) => peer.threads === 0));
    if (others && others !== refused) report(phrase("redis/other-worker", { others, engine: ENGINE }));
    refused = others;
    if (!stop.aborted && worker.isPaused()) await worker.resume();
  };
  let refusal: Complaint | undefined;
  while (!stop.aborted) {
    if (redis.status === "ready") announce().catch(ignore);
    await pause(stop);
    const before = refusal;
    refusal = takeRefusal();
    if (refusal?.key === "redis/denied") break;
    if (refusal && !before) report(phrase("redis/waiting", { refusal }));
  }

  const farewell = Promise.all([leave(redis, self), worker.close()]).catch(ignore);
  await Promise.race([farewell, sleep(redis.status === "ready" ? FAREWELL_MS : 0, undefined, { ref: false })]);
  closed.abort();
  worker.disconnect().catch(ignore);
  redis.disconnect();
  if (refusal && !stop.aborted) throw new InputError({ ...refusal, file: "--redis" });
}

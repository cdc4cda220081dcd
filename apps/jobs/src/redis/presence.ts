import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Redis } from "ioredis";
import { ignore } from "./connection";
import { ENGINE, PREFIX } from "./protocol";

/** A compute process, or with no threads a worker that sends chunks. */
export interface Peer {
  id: string;
  engine: string;
  threads: number;
}

export const PRESENCE_MS = 1000;
const SILENCE_MS = 5 * PRESENCE_MS;
const KEY = `${PREFIX}:peers`;

export function selfWith(threads: number): Peer {
  return { id: randomUUID(), engine: ENGINE, threads };
}

/** Says that `self` is alive, and returns all who are. The time is Redis's, as the machines' clocks may differ. */
export async function exchangePresence(redis: Redis, self: Peer): Promise<Peer[]> {
  const now = 1000 * Number((await redis.time())[0]);
  const [, , , alive] = await Promise.all([
    redis.zadd(KEY, now, JSON.stringify(self)),
    redis.zremrangebyscore(KEY, 0, now - SILENCE_MS),
    redis.pexpire(KEY, 2 * SILENCE_MS),
    redis.zrangebyscore(KEY, 0, "+inf"),
  ]);
  return alive.map((text) => JSON.parse(text));
}

/** Waits until the next exchange is due, or the signal aborts. */
export function pause(signal: AbortSignal): Promise<unknown> {
  return sleep(PRESENCE_MS, undefined, { signal }).catch(ignore);
}

export async function leave(redis: Redis, self: Peer): Promise<void> {
  await redis.zrem(KEY, JSON.stringify(self));
}

export function otherEngines(peers: readonly Peer[]): string {
  return [...new Set(peers.map(({ engine }) => engine).filter((engine) => engine !== ENGINE))].join(", ");
}

import { SHARE_ENV } from "node:worker_threads";
import { ComputationError, message } from "@wabah/base";
import type { Piscina } from "piscina";

type PoolOptions = NonNullable<ConstructorParameters<typeof Piscina>[0]>;

const IDLE_MS = 30_000;
const pools = new Map<string, Piscina>();

/**
 * Threads that run one of the command's files. A thread takes half a second to start, so the pool outlasts its user.
 * Idle threads do not keep the process alive.
 */
export async function poolOf(file: string, options: PoolOptions): Promise<Piscina> {
  const { Piscina } = await import("piscina");
  const key = JSON.stringify([file, options]);
  const filename = new URL(file, import.meta.url).href;
  const pool = pools.get(key) ?? new Piscina({ filename, idleTimeout: IDLE_MS, env: SHARE_ENV, ...options });
  pools.set(key, pool);
  return pool;
}

export function explainThreadDeath(error: NodeJS.ErrnoException): never {
  throw error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new ComputationError(message("unexpected/memory")) : error;
}

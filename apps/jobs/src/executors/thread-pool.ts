import type { Executor } from "./executor";
import { explainThreadDeath, poolOf } from "./pools";

/** Computes on other threads, so that this one stays free to renew leases. */
export async function threadExecutor(threads: number): Promise<Executor> {
  const pool = await poolOf("./thread.js", { minThreads: 1, maxThreads: threads });
  return {
    isReady: true,
    capacity: 2 * threads,
    compute: (task, signal) => pool.run(task, { signal }).catch(explainThreadDeath),
  };
}

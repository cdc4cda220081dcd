import type { Executor } from "../executors/executor";
import { threadExecutor } from "../executors/thread-pool";
import type { RedisOptions } from "../redis/executor";

export interface ExecutorFlags {
  threads: number;
  redis?: string;
}

/** This machine's threads or, only then loading anything of Redis, other machines'. */
export async function withExecutor<T>(
  { threads, redis }: ExecutorFlags,
  news: Omit<RedisOptions, "address">,
  use: (executor: Executor) => Promise<T>,
): Promise<T> {
  if (!redis) return use(await threadExecutor(threads));
  const { withRedis } = await import("../redis/executor");
  return withRedis({ address: redis, ...news }, use);
}

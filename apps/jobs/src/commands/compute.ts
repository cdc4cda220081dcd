import type { Command } from "commander";
import type { Context } from "../context";
import { threadExecutor } from "../executors/thread-pool";
import { interruption } from "../interruption";
import { reportTo } from "../report";
import { log } from "../terminal/output";
import { redisOption, threadsOption } from "./flags";

export function addComputeCommand(program: Command, context: Context): void {
  program
    .command("compute")
    .description("compute chunks for a worker on another machine, with no archive")
    .addOption(redisOption("the Redis that the worker sends its chunks through").makeOptionMandatory())
    .addOption(threadsOption())
    .action(async ({ redis, threads }: { redis: string; threads: number }) => {
      const stop = interruption();
      const { serveChunks } = await import("../redis/compute");
      await serveChunks(redis, await threadExecutor(threads), threads, stop, reportTo(log, context.locale()));
    });
}

import { once } from "node:events";
import { phrase, say } from "@wabah/base";
import { type Command, Option } from "commander";
import type { Context } from "../context";
import { interruption } from "../interruption";
import { reportTo } from "../report";
import { startDashboard } from "../server/dashboard";
import { log, note } from "../terminal/output";
import { runWorker, type WorkerFlags } from "../worker/service";
import { superviseWorker } from "../worker/supervisor";
import { webhookAddress } from "../worker/webhook";
import { redisOption, threadsOption, wholeOption } from "./flags";

export function addServeCommands(program: Command, context: Context): void {
  const withWorkerFlags = (command: Command): Command =>
    command
      .addOption(threadsOption())
      .addOption(redisOption())
      .addOption(new Option("--webhook <url>", "an address to tell of failed runs").env("WABAH_WEBHOOK"));

  withWorkerFlags(program.command("serve"))
    .description("start the dashboard, a worker and the scheduler")
    .addOption(
      wholeOption("--port <n>", "the port, or 0 for any (default: 3000, or the next that is free)", [0, 65_535]),
    )
    .option("--host <address>", "the address to listen on; any but loopback needs WABAH_PASSWORD", "127.0.0.1")
    .option("--no-worker", 'leave runs and schedules to "wabah worker"')
    .action(async (flags: WorkerFlags & { port?: number; host: string; worker: boolean }) => {
      const [stop, locale, archiveFile] = [interruption(), context.locale(), context.archiveFile()];
      if (flags.worker) webhookAddress(flags.webhook);
      const dashboard = await startDashboard(flags, () => {
        context.archive();
        return archiveFile;
      });
      const onStart = (): void => {
        note(say(phrase("log/archive", { file: archiveFile }), locale));
        process.stdout.write(`${say(phrase("log/address", { url: dashboard.url }), locale)}\n`);
      };
      try {
        if (flags.worker)
          return await superviseWorker({ archiveFile, flags }, { stop, report: reportTo(log, locale), onStart });
        onStart();
        if (!stop.aborted) await once(stop, "abort");
      } finally {
        await dashboard.close();
      }
    });

  withWorkerFlags(program.command("worker"))
    .description("compute queued runs and fire schedules, with no dashboard")
    .option("--until-idle", "stop once no run is queued or running")
    .action((flags: WorkerFlags) => {
      webhookAddress(flags.webhook);
      return runWorker(flags, {
        archive: context.archive(),
        archiveFile: context.archiveFile(),
        stop: interruption(),
        report: reportTo(log, context.locale()),
        isPatient: !flags.untilIdle,
      });
    });
}

import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Failure,
  failureOf,
  InputError,
  message,
  noteWorkerDown,
  noteWorkerUp,
  type Phrase,
  type Problem,
  phrase,
} from "@wabah/base";
import type { Report } from "../report";
import type { WorkerFlags } from "./service";

/** They go by message, as other users of a machine can read a process's arguments. */
export interface Orders {
  archiveFile: string;
  flags: WorkerFlags;
}

export interface Dispatch {
  news?: Phrase;
  isReady?: true;
  fault?: Fault;
}

interface Fault {
  cause: Failure;
  /** For a fault that Wabah foresaw. */
  problems?: readonly Problem[];
  /** For one that it did not. */
  stack?: string;
}

export interface Supervision {
  stop: AbortSignal;
  report: Report;
  /** Called once, when the first worker is ready or has failed. */
  onStart(): void;
}

const WAIT_SECONDS = { first: 1, longest: 30 };
/** A worker that has been up for this long has got over whatever stopped those before it. */
const SOUND_MS = 60_000;

/**
 * Keeps a worker running in a process of its own, so that neither its work nor its death reaches the pages. Throws only
 * if Redis cannot be used from the very start, which is more likely a wrong address than a passing fault.
 */
export async function superviseWorker(orders: Orders, { stop, report, onStart }: Supervision): Promise<void> {
  let [hasStarted, seconds] = [false, 0];
  const start = (): void => {
    if (!hasStarted) onStart();
    hasStarted = true;
  };
  while (!stop.aborted) {
    let readyAt = Infinity;
    const {
      cause,
      problems = [],
      stack,
    } = await runToEnd(orders, stop, ({ news, isReady }) => {
      if (news) report(news);
      if (!isReady) return;
      readyAt = performance.now();
      noteWorkerUp();
      if (hasStarted) report(phrase("log/worker-up"));
      start();
    });
    if (stop.aborted) return;
    if (!hasStarted && problems.some(({ code }) => code === "redis")) throw new InputError(...problems);

    const isFresh = seconds === 0 || performance.now() - readyAt > SOUND_MS;
    seconds = isFresh ? WAIT_SECONDS.first : Math.min(2 * seconds, WAIT_SECONDS.longest);
    noteWorkerDown(cause);
    report(phrase("log/worker-down", { seconds, cause: stack ?? cause }));
    start();
    await sleep(1000 * seconds, undefined, { signal: stop }).catch(() => undefined);
  }
}

/** Runs one worker, and tells why it ended. */
async function runToEnd(orders: Orders, stop: AbortSignal, onDispatch: (dispatch: Dispatch) => void): Promise<Fault> {
  const ended = new AbortController();
  let fault: Fault | undefined;
  try {
    const child = fork(new URL("./supervised.js", import.meta.url), { stdio: ["ignore", "ignore", "inherit", "ipc"] });
    child.on("message", (dispatch: Dispatch) => {
      fault ??= dispatch.fault;
      onDispatch(dispatch);
    });
    // A child that cannot be told is on its way out, and its exit says why.
    const tell = (what: Orders | "stop"): unknown => child.connected && child.send(what, () => undefined);
    tell(orders);
    stop.addEventListener("abort", () => tell("stop"), { signal: ended.signal });
    const [status, signal] = await once(child, "close");
    const cause = signal ? message("unexpected/signal", { signal }) : message("unexpected/exit", { status });
    return fault ?? { cause };
  } catch (error) {
    return { cause: failureOf(error) };
  } finally {
    ended.abort();
  }
}

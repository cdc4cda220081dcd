import type { Failure } from "./messages/errors";

/** The last fault of the worker that `wabah serve` keeps. */
export interface WorkerFault {
  cause: Failure;
  at: string;
  /** Whether it has yet to come back. */
  isDown: boolean;
}

/** For how long the pages tell of a fault from which the worker has come back. */
const NEWS_MS = 3_600_000;

// Not in the archive, which may be what failed. The pages are bundled apart from the command, and share only globals.
const shared = globalThis as { wabahWorkerFault?: WorkerFault };

export function noteWorkerDown(cause: Failure): void {
  shared.wabahWorkerFault = { cause, at: new Date().toISOString(), isDown: true };
}

export function noteWorkerUp(): void {
  shared.wabahWorkerFault &&= { ...shared.wabahWorkerFault, isDown: false };
}

export function recentWorkerFault(): WorkerFault | null {
  const fault = shared.wabahWorkerFault;
  return fault && (fault.isDown || Date.now() - Date.parse(fault.at) < NEWS_MS) ? fault : null;
}

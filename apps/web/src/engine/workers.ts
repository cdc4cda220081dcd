/** A worker takes half a second to load the engine, so one that has answered waits here for the next task or page. */
const spare: Worker[] = [];

export function takeWorker(): Worker {
  return spare.pop() ?? new Worker(new URL("./worker.ts", import.meta.url));
}

export function giveBack(worker: Worker): void {
  worker.onmessage = worker.onerror = null;
  spare.push(worker);
}

/** One that is stopped while it loads may still report an error, which would be taken for its successor's. */
export function dismiss(worker: Worker): void {
  worker.onmessage = null;
  worker.onerror = (event) => event.preventDefault();
  worker.terminate();
}

import { complaint, type Problem } from "@wabah/base";
import { useEffect, useRef, useState } from "react";
import type { TASKS } from "./tasks";

type Task = keyof typeof TASKS;
type Input<Name extends Task> = Parameters<(typeof TASKS)[Name]>[0];

export interface Outcome<Name extends Task> {
  /** The last result that there was, with the input that it is for. A later fault leaves both in place. */
  result?: ReturnType<(typeof TASKS)[Name]>;
  solved?: Input<Name>;
  errors?: Problem[];
  /** Whether the present input has yet to be answered. */
  isStale: boolean;
}

/** A task that has taken this long is dropped for a newer one, though a new worker must then start. */
const PATIENCE_MS = 1500;

/**
 * Works a task out in a Web Worker whenever its input changes, which is told by identity. Inputs that come while the
 * worker is busy are skipped, all but the last, so it never falls behind a slider.
 */
export function useEngine<Name extends Task>(task: Name, input: Input<Name> | undefined): Outcome<Name> {
  const [last, setLast] = useState<Omit<Outcome<Name>, "isStale"> & { answered?: Input<Name> }>({});
  const line = useRef<{ worker?: Worker; wanted?: Input<Name>; busySince?: number }>({});

  useEffect(() => {
    const state = line.current;
    const send = (): void => {
      const sent = state.wanted;
      state.busySince = sent === undefined ? undefined : performance.now();
      if (sent === undefined) return;
      state.worker ??= new Worker(new URL("./worker.ts", import.meta.url));
      state.worker.onmessage = ({ data: { result, errors } }) => {
        setLast((before) =>
          errors ? { ...before, errors, answered: sent } : { result, solved: sent, answered: sent },
        );
        if (state.wanted === sent) state.busySince = undefined;
        else send();
      };
      state.worker.onerror = () => {
        dismiss(state.worker);
        state.worker = state.busySince = undefined;
        setLast((before) => ({ ...before, errors: [complaint("failed/engine-start")], answered: state.wanted }));
      };
      state.worker.postMessage({ task, input: sent });
    };
    state.wanted = input;
    const { busySince } = state;
    if (busySince === undefined) return send();
    const timer = setTimeout(() => {
      if (state.busySince !== busySince) return;
      dismiss(state.worker);
      state.worker = undefined;
      send();
    }, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [task, input]);

  useEffect(
    () => () => {
      dismiss(line.current.worker);
      line.current = {};
    },
    [],
  );

  return { ...last, isStale: last.answered !== input };
}

/** One that is stopped while it loads may still report an error, which would be taken for its successor's. */
function dismiss(worker: Worker | undefined): void {
  if (!worker) return;
  worker.onmessage = null;
  worker.onerror = (event) => event.preventDefault();
  worker.terminate();
}

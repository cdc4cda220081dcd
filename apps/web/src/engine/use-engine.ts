import { complaint, type Problem } from "@wabah/base";
import { useEffect, useRef, useState } from "react";
import type { TASKS } from "./tasks";
import { dismiss, giveBack, takeWorker } from "./workers";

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
  // One worker may take the next job too, so it is the job that a timer knows again.
  const line = useRef<{ job?: { worker: Worker }; wanted?: Input<Name> }>({});

  useEffect(() => {
    const state = line.current;
    const send = (): void => {
      const sent = state.wanted;
      state.job = undefined;
      if (sent === undefined) return;
      const worker = takeWorker();
      state.job = { worker };
      worker.onmessage = ({ data: { result, errors } }) => {
        giveBack(worker);
        setLast((before) =>
          errors ? { ...before, errors, answered: sent } : { result, solved: sent, answered: sent },
        );
        if (state.wanted === sent) state.job = undefined;
        else send();
      };
      worker.onerror = () => {
        dismiss(worker);
        state.job = undefined;
        setLast((before) => ({ ...before, errors: [complaint("failed/engine-start")], answered: state.wanted }));
      };
      worker.postMessage({ task, input: sent });
    };
    state.wanted = input;
    const { job } = state;
    if (!job) return send();
    const timer = setTimeout(() => {
      if (state.job !== job) return;
      dismiss(job.worker);
      send();
    }, PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [task, input]);

  useEffect(
    () => () => {
      if (line.current.job) dismiss(line.current.job.worker);
      line.current = {};
    },
    [],
  );

  return { ...last, isStale: last.answered !== input };
}

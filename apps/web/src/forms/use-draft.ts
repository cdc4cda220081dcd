import { useEffect, useState } from "react";
import { searchOf } from "../shell/path";
import { type Reply, request } from "../shell/request";

/** What an editor opens with. */
export interface Start {
  text: string;
  /** The stored name that saving may replace. */
  replaces?: string;
  draftKey: string;
}

export interface Draft {
  text: string;
  isDraft: boolean;
  /** Whether what is saved has changed since the draft began, so that saving the draft would undo that. */
  isOutdated: boolean;
  change(text: string): void;
  discard(): void;
}

/** Text that outlives a reload, kept in the browser under `key` for as long as it differs from `saved`. */
export function useDraft(key: string, saved: string): Draft {
  const [{ text, base }, setState] = useState({ text: saved, base: saved });
  useEffect(
    () => setState(stored((storage) => JSON.parse(storage.getItem(key) ?? "null")) ?? { text: saved, base: saved }),
    [key, saved],
  );
  const change = (next: string): void => {
    const state = { text: next, base: next === saved ? saved : base };
    setState(state);
    stored((storage) => (next === saved ? storage.removeItem(key) : storage.setItem(key, JSON.stringify(state))));
  };
  const isDraft = text !== saved;
  return { text, isDraft, isOutdated: isDraft && base !== saved, change, discard: () => change(saved) };
}

/** Stores an editor's text, in place of what it opened if the name is still that. Once stored, it is no draft. */
export async function saveDraft(
  kind: "models" | "studies",
  { draftKey, replaces }: Start,
  name: unknown,
  text: string,
): Promise<Reply<{ name: string }>> {
  const search = searchOf({ replace: `${name === replaces}`, from: kind === "studies" ? replaces : undefined });
  const reply = await request<{ name: string }>("POST", `/api/${kind}?${search}`, text);
  if (reply.name !== undefined) stored((storage) => storage.removeItem(draftKey));
  return reply;
}

/** A browser may have its storage turned off or full, and then the editor works on without it. */
function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

import { useEffect, useState } from "react";

/** Text that outlives a reload, kept in the browser under `key` for as long as it differs from `saved`. */
export function useDraft(
  key: string,
  saved: string,
): { text: string; isDraft: boolean; change(text: string): void; discard(): void } {
  const [text, setText] = useState(saved);
  useEffect(() => setText(stored((storage) => storage.getItem(key)) ?? saved), [key, saved]);
  const change = (next: string): void => {
    setText(next);
    stored((storage) => (next === saved ? storage.removeItem(key) : storage.setItem(key, next)));
  };
  return { text, isDraft: text !== saved, change, discard: () => change(saved) };
}

export function forgetDraft(key: string): void {
  stored((storage) => storage.removeItem(key));
}

/** A browser may have its storage turned off or full, and then the editor works on without it. */
function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

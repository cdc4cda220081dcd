import { useEffect, useState } from "react";

const PAUSE_MS = 400;

/** Keeps a page's state in its address, as JSON under a key, once that state has changed. */
export function useAddress(key: string, state: object): void {
  const [opening] = useState(state);
  useEffect(() => {
    if (state === opening) return;
    const write = (): void => {
      cancel();
      const query = new URLSearchParams(location.search);
      query.set(key, JSON.stringify(state));
      history.replaceState(null, "", `?${query}`);
    };
    const cancel = (): void => {
      clearTimeout(timer);
      document.removeEventListener("click", write, true);
    };
    const timer = setTimeout(write, PAUSE_MS);
    // A click may lead to another page, and Next gives up going there if the address is rewritten meanwhile.
    document.addEventListener("click", write, true);
    return cancel;
  }, [key, state, opening]);
}

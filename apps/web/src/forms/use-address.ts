import { useEffect, useState } from "react";

const PAUSE_MS = 400;

/** Keeps a page's state in its address, as JSON under a key, once that state has changed. */
export function useAddress(key: string, state: object): void {
  const [opening] = useState(state);
  useEffect(() => {
    if (state === opening) return;
    const timer = setTimeout(() => {
      const query = new URLSearchParams(location.search);
      query.set(key, JSON.stringify(state));
      history.replaceState(null, "", `?${query}`);
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [key, state, opening]);
}

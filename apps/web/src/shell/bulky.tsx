"use client";

import { type ReactNode, useSyncExternalStore } from "react";

const MOST_CHARACTERS = 20_000;

const never = (): (() => void) => () => {};

/** False on the server, and while the browser takes the page over. */
export function useIsInBrowser(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}

/** Client components that show a text. If it is long, only the browser draws them, so that no other reader waits. */
export function Bulky({ characters, children }: { characters: number; children: ReactNode }): ReactNode {
  return useIsInBrowser() || characters <= MOST_CHARACTERS ? children : <div aria-busy />;
}

"use client";

import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useEffect, useRef, useTransition } from "react";

const TYPING_MS = 300;

/** Controls whose values live in the URL, so that every view has an address that restores it. */
export function QueryForm({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const path = usePathname();
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const [isPending, startTransition] = useTransition();
  useEffect(() => () => clearTimeout(timer.current), []);

  const apply = (form: HTMLFormElement, delay: number): void => {
    const query = new URLSearchParams(location.search);
    const data = new FormData(form);
    // Another choice makes another list, which starts on its first page.
    for (const name of ["page", ...[...form.elements].map((element) => element.getAttribute("name") ?? "")]) {
      const value = data.getAll(name).join();
      if (value) query.set(name, value);
      else query.delete(name);
    }
    const address = `${path}?${query.toString().replaceAll("%2C", ",")}`;
    clearTimeout(timer.current);
    timer.current = setTimeout(() => startTransition(() => router.replace(address, { scroll: false })), delay);
  };
  return (
    <form
      aria-busy={isPending}
      onChange={({ currentTarget, target }) => apply(currentTarget, target.matches(".field") ? TYPING_MS : 0)}
      onSubmit={(event) => {
        event.preventDefault();
        apply(event.currentTarget, 0);
      }}
    >
      {children}
    </form>
  );
}

"use client";

import { usePathname, useRouter } from "next/navigation";
import { type ReactNode, useTransition } from "react";

/** Controls whose values live in the URL, so that every view has an address that restores it. */
export function QueryForm({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const path = usePathname();
  const [isPending, startTransition] = useTransition();
  const apply = (form: HTMLFormElement): void => {
    const data = new FormData(form);
    const pairs = [...new Set(data.keys())].map(
      (key) =>
        `${key}=${data
          .getAll(key)
          .map((value) => encodeURIComponent(String(value)))
          .join(",")}`,
    );
    startTransition(() => router.replace(`${path}?${pairs.join("&")}`, { scroll: false }));
  };
  return (
    <form
      aria-busy={isPending}
      onChange={(event) => apply(event.currentTarget)}
      onSubmit={(event) => event.preventDefault()}
    >
      {children}
    </form>
  );
}

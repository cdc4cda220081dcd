import { firstLanguage, LANGUAGE_COOKIE, type Locale } from "@wabah/base";
import { cookies, headers } from "next/headers";
import { cache, use } from "react";
import { LOCALES } from "./locales";

/** The language that the reader chose, or else the first of their browser's that Wabah has. */
export const getLocale = cache(async (): Promise<Locale> => {
  const wishes = [
    (await cookies()).get(LANGUAGE_COOKIE)?.value,
    ...((await headers()).get("accept-language") ?? "").split(","),
  ];
  return LOCALES[firstLanguage(wishes)];
});

/** `#locale` is this in a server component and a context in the browser, so one component can be drawn in either. */
export function useLocale(): Locale {
  return use(getLocale());
}

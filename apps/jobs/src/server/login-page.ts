import type { IncomingHttpHeaders } from "node:http";
import { firstLanguage, LANGUAGE_COOKIE, type Language, localeOf, phrase, say } from "@wabah/base";
import { html } from "@wabah/reports";
import type { Verdict } from "./password";

/** As in the app: the language that the reader chose there, or else the first of their browser's that Wabah has. */
function languageOf({ cookie, "accept-language": accepted = "" }: IncomingHttpHeaders): Language {
  const chosen = cookie?.match(new RegExp(`(?:^|; *)${LANGUAGE_COOKIE}=(\\w+)`))?.[1];
  return firstLanguage([chosen, ...accepted.split(",")]);
}

/** It stands alone, as the app's own styles and scripts are behind the password too. */
export function loginPage(action: string, next: string, headers: IncomingHttpHeaders, verdict?: Verdict): string {
  const language = languageOf(headers);
  const words = (key: "password" | "submit" | "wrong" | "too-many"): string =>
    say(phrase(`login/${key}`), localeOf(language));
  return html`<!doctype html>
<html lang="${language}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,"><title>${words("submit")} · Wabah</title>
<style>
main { max-width: 20rem; margin: 20vh auto; padding: 0 1rem; font: 1rem/1.5 system-ui, sans-serif }
input, button { box-sizing: border-box; width: 100%; margin: 0.3rem 0 0.8rem; padding: 0.55rem; border: 1px solid #5b676c; border-radius: 6px; font: inherit }
button { border: 0; background: #0b6b78; color: #fff }
</style></head>
<body><main><h1>Wabah</h1><form method="post" action="${action}"><input type="hidden" name="next" value="${next}">
<label>${words("password")}<input type="password" name="password" autocomplete="current-password" required autofocus></label>
<button>${words("submit")}</button>${verdict && verdict !== "right" && html`<p role="alert">${words(verdict)}</p>`}</form></main></body></html>
`.text;
}

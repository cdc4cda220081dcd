import { createHmac, randomBytes, timingSafeEqual } from "node:crypto";

export type Verdict = "right" | "wrong" | "too-many";

export interface Lock {
  attempt(client: string, guess: string): Verdict;
  newSession(): string;
  isSession(token: string): boolean;
}

export const SESSION_SECONDS = 7 * 86_400;
const WINDOW_MS = 60_000;
/** Wrong guesses in a minute: from one address, and from all, which bounds both a spread attack and this memory. */
const MOST_FAILURES = { each: 10, all: 200 };

/** Sessions are signed with a key that lasts as long as the process, so a restart signs everyone out. */
export function lockWith(password: string): Lock {
  const key = randomBytes(32);
  const digest = (purpose: string, text: string): Buffer =>
    createHmac("sha256", key).update(`${purpose}\0${text}`).digest();
  // Digests have one length, so the comparison takes the same time whatever is guessed.
  const matches = (a: string, b: string): boolean => timingSafeEqual(digest("compare", a), digest("compare", b));
  const sessionUntil = (end: number): string => `${end}.${digest("session", `${end}`).toString("base64url")}`;
  let failures: { client: string; at: number }[] = [];

  return {
    attempt(client, guess) {
      failures = failures.filter(({ at }) => Math.abs(Date.now() - at) < WINDOW_MS);
      const own = failures.filter((failure) => failure.client === client);
      if (own.length >= MOST_FAILURES.each || failures.length >= MOST_FAILURES.all) return "too-many";
      if (matches(guess, password)) return "right";
      failures.push({ client, at: Date.now() });
      return "wrong";
    },
    newSession: () => sessionUntil(Date.now() + 1000 * SESSION_SECONDS),
    isSession(token) {
      const end = Number.parseInt(token, 10);
      return end > Date.now() && matches(token, sessionUntil(end));
    },
  };
}

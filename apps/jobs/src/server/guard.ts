import type { IncomingMessage } from "node:http";

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/**
 * Why a request is refused, if it is. The dashboard has no login, so it must not answer a page from elsewhere that the
 * user has open: one that points its own host name at this machine, or posts to it.
 */
export function refusal({ method, headers: { host = "", origin } }: IncomingMessage): string | undefined {
  if (!isLoopback(host.replace(/:\d+$/, ""))) return "Open the dashboard at the address that Wabah printed.";
  const isWrite = method !== "GET" && method !== "HEAD";
  return isWrite && origin !== undefined && origin !== `http://${host}`
    ? "Another site may not write to Wabah."
    : undefined;
}

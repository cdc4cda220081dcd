import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { fileURLToPath } from "node:url";
import { complaint, InputError } from "@wabah/base";
import { guardWith, isLoopback } from "./guard";

export interface Dashboard {
  url: string;
  close(): Promise<void>;
}

const USUAL_PORTS = [3000, 3001, 3002, 3003, 3004, 0];

/**
 * Serves the built Next.js app. `prepareArchive` returns the archive's file, and is called only once the port is ours.
 */
export async function startDashboard(
  { host, port }: { host: string; port?: number },
  prepareArchive: () => string,
): Promise<Dashboard> {
  const password = process.env.WABAH_PASSWORD || undefined;
  if (!isLoopback(host) && password === undefined)
    throw new InputError({ ...complaint("host/exposed", { host }), file: "--host" });
  const guard = guardWith(password);
  const server = createServer();
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    await once(server, "close");
  };
  const bound = await listen(server, host, port === undefined ? USUAL_PORTS : [port]);
  try {
    const handler = nextHandler(prepareArchive(), host, bound);
    server.on("request", async (request, response) => {
      // Within one machine, compressing a page takes longer than sending it whole.
      if (isLoopback(host)) delete request.headers["accept-encoding"];
      try {
        if (!(await guard(request, response))) await (await handler)(request, response);
      } catch {
        // The client went away in the middle of its request.
        response.destroy();
      }
    });
    await handler;
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://${isIPv6(host) ? `[${host}]` : host}:${bound}`, close };
}

async function nextHandler(
  archiveFile: string,
  hostname: string,
  port: number,
): Promise<(request: IncomingMessage, response: ServerResponse) => Promise<void>> {
  process.env.WABAH_THREAD = fileURLToPath(new URL("../web/threads/thread.js", import.meta.url));
  Object.assign(process.env, { WABAH_DB: archiveFile, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  const dir = fileURLToPath(new URL("../web", import.meta.url));
  // Next listens for upgrades on the server that it is given, or else on ours, where it would swallow every request
  // that offers one, such as h2c. With no listener Node answers those as HTTP/1.1.
  const app = next({ dev: false, dir, hostname, port, httpServer: createServer() });
  // Next tells how long its settings took to load. `quiet` would not stop that, and would hide why a page has failed.
  const { log } = console;
  console.log = () => {};
  await app.prepare().finally(() => {
    console.log = log;
  });
  return app.getRequestHandler();
}

/** Listens on the first of the ports that is free. */
async function listen(server: Server, host: string, ports: readonly number[]): Promise<number> {
  try {
    await once(server.listen(ports[0], host), "listening");
    return (server.address() as AddressInfo).port;
  } catch (error) {
    if (ports.length > 1) return listen(server, host, ports.slice(1));
    const [{ code, message: cause }, [port]] = [error as NodeJS.ErrnoException, ports];
    const problem =
      code === "EADDRINUSE" ? complaint("port/in-use", { port }) : complaint("port/unusable", { port, host, cause });
    throw new InputError({ ...problem, file: "--port" });
  }
}

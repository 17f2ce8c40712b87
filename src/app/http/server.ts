import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { Logger } from "pino";
import { SetupError } from "../settings.js";
import { answer, type Handler } from "./operations.js";

/** GitHub gives up on a delivery after 10 seconds, so a slower sender is not GitHub. */
const TIMEOUTS = { headersTimeout: 15_000, requestTimeout: 15_000, connectionsCheckingInterval: 5000 };
/** This is longer than the idle timeout of the usual load balancers, which would otherwise send into a connection as it closes. */
const KEEP_ALIVE_MS = 75_000;

export async function listen(handlers: readonly Handler[], host: string, port: number, log: Logger): Promise<Server> {
  const server = createServer({ ...TIMEOUTS, keepAliveTimeout: KEEP_ALIVE_MS }, async (request, response) => {
    try {
      for (const handle of handlers) if (await handle(request, response)) return;
      answer(response, 404, "Not found\n");
    } catch (err) {
      log.warn({ err }, "A request failed");
      if (!response.headersSent) answer(response, 500, "Internal error\n");
    }
  });
  await once(server.listen(port, host), "listening").catch(({ code }: NodeJS.ErrnoException) => {
    throw new SetupError(`Cannot listen on ${host}:${port} (${code}). Set HOST and PORT to an address that is free.`);
  });
  return server;
}

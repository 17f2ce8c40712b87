import type { AddressInfo } from "node:net";
import type { Logger } from "pino";
import { Probot } from "probot";
import { restApiUrl } from "../snapshot/github/hosts.js";
import { readCredentials } from "./credentials.js";
import { operationRoutes } from "./http/operations.js";
import { listen } from "./http/server.js";
import { webhookRoute } from "./http/webhooks.js";
import { createLog } from "./log.js";
import { type Service, startService } from "./service.js";
import { readSettings, readVariables, serverVariables } from "./settings.js";
import { DEFAULT_TIMING } from "./timing.js";

export interface RunningApp {
  readonly port: number;
  readonly service: Service;
  /** Takes no more deliveries, and finishes the work in hand for `graceMs` at most. */
  stop(graceMs: number): Promise<void>;
}

/** Starts the App with its HTTP server. It resolves to undefined if `env` holds no credentials. */
export async function startApp(env: NodeJS.ProcessEnv, timing = DEFAULT_TIMING): Promise<RunningApp | undefined> {
  const variables = readVariables(serverVariables, env);
  const settings = readSettings(env);
  const credentials = readCredentials(variables, env);
  if (!credentials) return undefined;

  const { HOST: host, WEBHOOK_PATH: webhookPath, WEBHOOK_PROXY_URL: proxyUrl } = variables;
  const log = createLog(variables.LOG_LEVEL);
  const baseUrl = restApiUrl(variables.GHE_HOST, variables.GHE_PROTOCOL);
  const probot = await new Probot({ ...credentials, baseUrl, webhookPath, log }).ready();
  const service = await startService(probot, settings, timing);
  const handlers = [await webhookRoute(probot), operationRoutes(service, settings.metricsToken)];
  const server = await listen(handlers, host, variables.PORT, log).catch(async (error) => {
    await service.drain(0);
    throw error;
  });
  const { port, address, family } = server.address() as AddressInfo;
  const url = `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
  log.info({ port, queue: settings.redisUrl ? "redis" : "memory" }, `Listening on ${url}`);

  const proxy = proxyUrl ? await forwardFrom(proxyUrl, url + webhookPath, log) : undefined;
  return {
    port,
    service,
    async stop(graceMs) {
      log.info("Draining");
      server.close();
      await proxy?.stop();
      await service.drain(graceMs);
      server.closeAllConnections();
      log.info("Stopped");
    },
  };
}

async function forwardFrom(source: string, target: string, log: Logger): Promise<{ stop(): Promise<void> }> {
  const { SmeeClient } = await import("smee-client");
  // The client's own lines hold the channel's address, with which anyone can read the webhooks.
  const logger = { info: () => undefined, error: () => log.warn("The webhook proxy failed") };
  // The client would send its posts to this very server through the company's proxy too.
  const { fetch } = await import("undici");
  const client = new SmeeClient({
    source,
    target,
    logger,
    fetch: (url: URL, init: object) =>
      fetch(url, new URL(url).origin === new URL(target).origin ? { ...init, dispatcher: undefined } : init),
  });
  client.start().catch(logger.error);
  return client;
}

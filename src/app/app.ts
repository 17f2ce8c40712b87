import type { ApplicationFunctionOptions, Probot } from "probot";
import { operationRoutes } from "./http/operations.js";
import { startService } from "./service.js";
import { readSettings } from "./settings.js";
import { DEFAULT_TIMING } from "./timing.js";

/** The App as a Probot app function, for a Probot server of your own that stays running. */
export async function app(probot: Probot, options?: Partial<ApplicationFunctionOptions>): Promise<void> {
  const settings = readSettings(process.env);
  const service = await startService(probot, settings, DEFAULT_TIMING);
  try {
    options?.addHandler?.(operationRoutes(service, settings.metricsToken));
  } catch {
    // A Probot without a server hands over an `addHandler` that throws.
    probot.log.debug("No server to add /healthz, /readyz and /metrics to");
  }
}

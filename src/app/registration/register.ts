import type { AddressInfo } from "node:net";
import { GitHubApi } from "../../snapshot/github/api.js";
import { restApiUrl } from "../../snapshot/github/hosts.js";
import { type Fetch, proxyAwareFetch } from "../../snapshot/proxy.js";
import { listen } from "../http/server.js";
import { createLog } from "../log.js";
import { readVariables, SetupError, serverVariables } from "../settings.js";
import { readManifest } from "./manifest.js";
import { Registration } from "./routes.js";

const CHANNEL_TIMEOUT_MS = 5000;

/** Serves the pages that create the App on GitHub from `app.yml` and write its credentials to `.env`. */
export async function offerRegistration(env: NodeJS.ProcessEnv): Promise<void> {
  if (env.NODE_ENV === "production") {
    throw new SetupError(
      "APP_ID, PRIVATE_KEY and WEBHOOK_SECRET are not set. Set them, or start once with NODE_ENV=development " +
        "to register the App.",
    );
  }
  const variables = readVariables(serverVariables, env);
  const fetch = proxyAwareFetch(env);
  const registration = new Registration({
    api: new GitHubApi({ baseUrl: restApiUrl(variables.GHE_HOST, variables.GHE_PROTOCOL), fetch }),
    manifest: readManifest(),
    organisation: env.GH_ORG?.trim() || undefined,
    webhookPath: variables.WEBHOOK_PATH,
    channel: variables.WEBHOOK_PROXY_URL ?? (env.NO_SMEE_SETUP === "true" ? undefined : await createChannel(fetch)),
    onSaved: () => console.log("The App's credentials are in .env. Restart the server."),
  });
  const server = await listen([registration.handle], variables.HOST, variables.PORT, createLog(variables.LOG_LEVEL));
  const { port } = server.address() as AddressInfo;
  const host = ["0.0.0.0", "::"].includes(variables.HOST) ? "localhost" : variables.HOST;
  console.log("The App has no credentials yet. Open this address to register it on GitHub.");
  console.log(`Listening on http://${host.includes(":") ? `[${host}]` : host}:${port}`);
  // As the first process of a container, Node ignores a signal for which it has no handler.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(0));
}

/** Without a channel, the page asks for an address. */
async function createChannel(fetch: Fetch): Promise<string | undefined> {
  const { SmeeClient } = await import("smee-client");
  const signal = AbortSignal.timeout(CHANNEL_TIMEOUT_MS);
  // The client's type for this names the classes of another `fetch`, of which it uses only the headers.
  const send = (url: unknown) => fetch(String(url), { method: "HEAD", redirect: "manual", signal }) as Promise<never>;
  return SmeeClient.createChannel({ fetch: send }).catch(() => undefined);
}

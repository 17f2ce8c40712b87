import { createPrivateKey } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { z } from "zod";
import type { GitHubApi } from "../../snapshot/github/api.js";
import { GitHubError } from "../../snapshot/github/errors.js";
import { siteUrl } from "../../snapshot/github/hosts.js";
import { readBody } from "../http/body.js";
import { answer, type Handler, requestPath } from "../http/operations.js";
import { credentialVariables, envLines, saveToEnvFile, type Variables } from "./env-file.js";
import { completeManifest, isReachable } from "./manifest.js";
import { credentialsPage, importPage, problemPage, registerPage, savedPage, unreachablePage } from "./pages.js";

const MOST_FORM_BYTES = 64 * 1024;

const importedApp = z.object({
  appId: z.coerce.number().int().positive(),
  pem: z.string().refine(isPrivateKey),
  webhook_secret: z.string().regex(/^.+$/),
});

interface CreatedApp {
  readonly id: number;
  readonly pem: string;
  readonly webhook_secret: string;
  readonly html_url: string;
}

export interface RegistrationOptions {
  /** It is not signed in. */
  readonly api: GitHubApi;
  readonly manifest: object;
  readonly organisation: string | undefined;
  readonly webhookPath: string;
  /** A smee.io channel that forwards webhooks to this machine. */
  readonly channel: string | undefined;
  onSaved(): void;
}

interface Reply {
  readonly status: number;
  readonly page?: string;
  readonly location?: string;
}

/** The pages that create the App on GitHub from its manifest. They have the paths that Probot's own set-up has. */
export class Registration {
  readonly #options: RegistrationOptions;
  /** The webhook address that was entered on the page, which takes the place of the channel. */
  #chosenWebhook: string | undefined;
  #isSaved = false;

  constructor(options: RegistrationOptions) {
    this.#options = options;
  }

  readonly handle: Handler = async (request, response) => {
    const reply = isCrossSitePost(request) ? problem(403, "Use the form on this server.") : await this.#route(request);
    return reply ? send(response, reply) : false;
  };

  async #route(request: IncomingMessage): Promise<Reply | undefined> {
    const path = requestPath(request);
    if (this.#isSaved && path.startsWith("/probot")) return { status: 200, page: savedPage() };
    switch (`${request.method} ${path}`) {
      case "GET /":
      case "GET /probot/success":
        return { status: 302, location: "/probot" };
      case "GET /ping":
        return { status: 200, page: "PONG" };
      case "GET /probot":
        return this.#offer(ownOrigin(request));
      case "POST /probot":
        return this.#chooseAddress(String((await readForm(request)).address));
      case "GET /probot/setup":
        return this.#convert(new URL(request.url ?? "", "http://localhost").searchParams.get("code"));
      case "GET /probot/import":
        return { status: 200, page: importPage() };
      case "POST /probot/import":
        return this.#import(await readForm(request));
      default:
        return undefined;
    }
  }

  #offer(origin: string): Reply {
    const { api, organisation, webhookPath, channel } = this.#options;
    const site = siteUrl(api.baseUrl);
    const owner = organisation && encodeURIComponent(organisation);
    const webhook = this.#chosenWebhook ?? channel ?? origin + webhookPath;
    const addresses = { webhook, redirect: `${origin}/probot/setup`, home: `${site}/${owner ?? ""}` };
    const manifest = completeManifest(this.#options.manifest, addresses);
    if (!isReachable(webhook)) return { status: 200, page: unreachablePage(manifest, webhook) };
    const action = `${site}${owner ? `/organizations/${owner}` : ""}/settings/apps/new`;
    return { status: 200, page: registerPage(action, manifest, webhook, webhook === channel) };
  }

  #chooseAddress(address: string): Reply {
    if (!isReachable(address)) return problem(400, "Give an http or https address that is not on localhost.");
    const { webhookPath } = this.#options;
    const base = new URL(address).href.replace(/\/$/, "");
    this.#chosenWebhook = base.endsWith(webhookPath) ? base : base + webhookPath;
    return { status: 303, location: "/probot" };
  }

  /** GitHub sends the browser back with a code, which buys the new App's credentials once. */
  async #convert(code: string | null): Promise<Reply> {
    if (!code) return problem(400, "GitHub's code is missing from the address.");
    const { api, channel } = this.#options;
    try {
      const app = await api.write<CreatedApp>("POST", `/app-manifests/${encodeURIComponent(code)}/conversions`);
      const forwarding = channel && !this.#chosenWebhook && { WEBHOOK_PROXY_URL: channel };
      const variables = { ...credentialVariables(app.id, app.pem, app.webhook_secret), ...forwarding };
      return this.#save(variables, `${app.html_url}/installations/new`);
    } catch (error) {
      if (!(error instanceof GitHubError)) throw error;
      return problem(502, `${error.message} Reload this page within the hour to try again.`);
    }
  }

  #import(fields: object): Reply {
    const { data } = importedApp.safeParse(fields);
    if (!data) return problem(400, "Give the App's id, its webhook secret and the whole of its private key.");
    return this.#save(credentialVariables(data.appId, data.pem, data.webhook_secret));
  }

  #save(variables: Variables, installUrl?: string): Reply {
    // GitHub gives the private key only once, so it must reach the operator in one way or the other.
    if (!saveToEnvFile(variables)) return { status: 200, page: credentialsPage(envLines(variables), installUrl) };
    this.#isSaved = true;
    this.#options.onSaved();
    return installUrl ? { status: 302, location: installUrl } : { status: 200, page: savedPage() };
  }
}

function problem(status: number, text: string): Reply {
  return { status, page: problemPage(text) };
}

function send(response: ServerResponse, { status, page = "", location }: Reply): true {
  const headers = { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" };
  return answer(response, status, page, location ? { ...headers, location } : headers);
}

/** The address at which the browser reaches this server, which may be that of a proxy. */
function ownOrigin({ headers }: IncomingMessage): string {
  const first = (name: string) =>
    String(headers[name] ?? "")
      .split(",")[0]
      ?.trim();
  return `${first("x-forwarded-proto") || "http"}://${first("x-forwarded-host") || headers.host}`;
}

/** Another site that is open in the operator's browser could otherwise choose where the webhooks go. */
function isCrossSitePost(request: IncomingMessage): boolean {
  const { origin } = request.headers;
  if (request.method !== "POST" || origin === undefined) return false;
  return URL.parse(origin)?.host !== URL.parse(ownOrigin(request))?.host;
}

/** The fields of a form, or of a JSON object. A body that is neither has no fields. */
async function readForm(request: IncomingMessage): Promise<Record<string, unknown>> {
  const body = (await readBody(request, MOST_FORM_BYTES)) ?? "";
  try {
    return { ...JSON.parse(body) };
  } catch {
    return Object.fromEntries(new URLSearchParams(body));
  }
}

function isPrivateKey(pem: string): boolean {
  try {
    createPrivateKey(pem);
    return true;
  } catch {
    return false;
  }
}

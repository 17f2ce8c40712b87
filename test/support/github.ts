import { createHmac, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { Repository } from "./github-repository.js";
import { Answer, must, paged, queryBlobs, repositoryRoutes } from "./github-routes.js";
import type { Files } from "./snapshots.js";

export { Answer };
export const WEBHOOK_SECRET = "a secret for tests";
/** As on GitHub, delivery ids are too large for a JavaScript number. */
const FIRST_DELIVERY_ID = 2n ** 61n;

export interface Request {
  /** The method and the path, as `GET /repos/acme/shop/pulls/1` or `POST /graphql`. */
  call: string;
  /** With its question mark, or empty. */
  search: string;
  body?;
  authorization?: string;
}

/** A stand-in for GitHub on loopback, laid out like GitHub Enterprise Server. */
export class GitHub {
  host = "";
  repositories = new Map<string, Repository>();
  requests: Request[] = [];
  deliveries = [];
  /** Entries past which a recursive tree listing is cut short. */
  treeLimit = 100_000;
  /** Whether repositories can be read with any token or with none. */
  isPublic = false;
  /** Whom GraphQL says that a token stands for. */
  viewer = null;
  /** Sent with every answer. */
  headers: Record<string, string> = {};
  /** Stands between each request and `serve`, which carries it out: to delay it, refuse it or lose its reply. */
  fault: (request: Request, serve: () => unknown) => unknown = (_request, serve) => serve();
  #server = createServer((request, response) => void this.#handle(request, response));

  static async start(): Promise<GitHub> {
    const github = new GitHub();
    await once(github.#server.listen(0, "127.0.0.1"), "listening");
    github.host = `127.0.0.1:${(github.#server.address() as { port: number }).port}`;
    return github;
  }

  get apiUrl(): string {
    return `http://${this.host}/api/v3`;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  /** With no `files`, the repository is empty. */
  addRepository(fullName: string, files?: Files, installation = 1): Repository {
    const repo = new Repository(fullName, installation);
    if (files) repo.commit("main", files);
    this.repositories.set(fullName, repo);
    return repo;
  }

  /** Sends a signed webhook to the App on `port` and logs it. Resolves to the status; 0 where nothing answered. */
  async deliver(port: number, event: string, payload, { guid = randomUUID(), secret = WEBHOOK_SECRET } = {}) {
    const body = JSON.stringify(payload);
    const signature = createHmac("sha256", secret).update(body).digest("hex");
    const headers = new Headers({ "content-type": "application/json", "x-github-event": event });
    headers.set("x-github-delivery", guid);
    headers.set("x-hub-signature-256", `sha256=${signature}`);
    const response = await fetch(`http://127.0.0.1:${port}/api/github/webhooks`, {
      method: "POST",
      headers,
      body,
    }).catch(() => undefined);
    await response?.arrayBuffer();
    const status = response?.status ?? 0;
    if (secret === WEBHOOK_SECRET) this.logDelivery(event, payload, { guid, status });
    return status;
  }

  logDelivery(event: string, payload, { guid = randomUUID(), status = 0, minutesAgo = 0 } = {}): void {
    const id = String(FIRST_DELIVERY_ID + BigInt(this.deliveries.length));
    const delivered_at = new Date(Date.now() - minutesAgo * 60_000).toISOString();
    const summary = { id, guid, event, action: payload.action ?? null, delivered_at, status_code: status };
    this.deliveries.push({ summary, payload });
  }

  async #handle(incoming, response): Promise<void> {
    const url = new URL(incoming.url, `http://${this.host}`);
    const chunks = await incoming.toArray().catch(() => undefined);
    if (!chunks) return;
    const text = Buffer.concat(chunks).toString();
    const call = `${incoming.method} ${decodeURIComponent(url.pathname).replace(/^\/api(\/v3)?/, "")}`;
    const { authorization } = incoming.headers;
    const request = { call, search: url.search, body: text ? JSON.parse(text) : undefined, authorization };
    this.requests.push(request);
    let result: unknown;
    try {
      result = await this.fault(request, () => this.#serve(request, url));
    } catch (thrown) {
      if (!(thrown instanceof Answer)) throw thrown;
      result = thrown;
    }
    const { status, body, headers } = result instanceof Answer ? result : new Answer(200, result as object);
    response.writeHead(status, { "content-type": "application/json", ...this.headers, ...headers });
    response.end(Buffer.isBuffer(body) ? body : JSON.stringify(body).replace(/"id":"(\d{19})"/g, '"id":$1'));
  }

  #serve({ call, body, authorization }: Request, url: URL) {
    const open = (fullName: string) => {
      const repo = must(this.repositories.get(fullName));
      must(this.isPublic || authorization === `Bearer token-of-${repo.installation}`);
      return repo;
    };
    if (call === "POST /graphql") {
      must(authorization, 401, "Requires authentication");
      if (body.query.includes("viewer")) return { data: { viewer: this.viewer } };
      return queryBlobs(open(`${body.variables.owner}/${body.variables.repo}`), body.query);
    }
    const [, method, fullName, rest] = call.match(/^(\w+) \/repos\/([^/]+\/[^/]+)(.*)$/) ?? [];
    if (fullName) return route(`${method} ${rest}`, repositoryRoutes(open(fullName), url, body, this.treeLimit));

    must(authorization?.split(".").length === 3, 401, "A JSON web token is required");
    return route(call, {
      "POST /app/installations/{id}/access_tokens": (id) => ({ token: `token-of-${id}` }),
      "GET /app/hook/deliveries": () => paged(url, this.deliveries.map(({ summary }) => summary).reverse()),
      "GET /app/hook/deliveries/{id}": (id) => ({
        request: { payload: must(this.deliveries.find(({ summary }) => summary.id === id)).payload },
      }),
    });
  }
}

function route(call: string, routes: Record<string, (...parameters: string[]) => unknown>) {
  for (const [template, serve] of Object.entries(routes)) {
    const parameters = call.match(`^${template.replace("{*}", "(.+)").replace(/\{\w+\}/g, "([^/]+)")}$`);
    if (parameters) return serve(...parameters.slice(1));
  }
  return must(false);
}

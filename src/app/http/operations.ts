import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Service } from "../service.js";

/** Returns whether it answered the request. */
export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<boolean>;

export function pathOf(request: IncomingMessage): string {
  return request.url?.split("?")[0] ?? "";
}

export function answer(response: ServerResponse, status: number, text: string, headers = {}): true {
  response.writeHead(status, { "content-type": "text/plain; charset=utf-8", ...headers }).end(text);
  return true;
}

/** The routes for probes and for Prometheus. With no token, there are no metrics. */
export function operationRoutes(service: Service, metricsToken: string | undefined): Handler {
  return async (request, response) => {
    if (request.method !== "GET" && request.method !== "HEAD") return false;
    const path = pathOf(request);
    if (path === "/ping") return answer(response, 200, "PONG");
    if (path === "/healthz") return answer(response, 200, "ok\n");
    if (path === "/readyz")
      return service.isReady() ? answer(response, 200, "ok\n") : answer(response, 503, "not ready\n");
    if (path !== "/metrics" || !metricsToken) return false;
    if (!timingSafeEqual(digest(request.headers.authorization ?? ""), digest(`Bearer ${metricsToken}`))) {
      return answer(response, 401, "Send METRICS_TOKEN as a bearer token.\n", { "www-authenticate": "Bearer" });
    }
    const { registry } = service.metrics;
    return answer(response, 200, await registry.metrics(), { "content-type": registry.contentType });
  };
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

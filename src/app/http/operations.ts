import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Service } from "../service.js";

/** Returns whether it answered the request. */
export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<boolean>;

export function requestPath(request: IncomingMessage): string {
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
    switch (requestPath(request)) {
      case "/ping":
        return answer(response, 200, "PONG");
      case "/healthz":
        return answer(response, 200, "ok\n");
      case "/readyz":
        return answerReadiness(response, service);
      case "/metrics":
        return metricsToken ? answerMetrics(request, response, service, metricsToken) : false;
      default:
        return false;
    }
  };
}

function answerReadiness(response: ServerResponse, service: Service): true {
  const problem = service.problem();
  return problem ? answer(response, 503, `not ready: ${problem}\n`) : answer(response, 200, "ok\n");
}

async function answerMetrics(request: IncomingMessage, response: ServerResponse, { metrics }: Service, token: string) {
  if (!timingSafeEqual(digest(request.headers.authorization ?? ""), digest(`Bearer ${token}`))) {
    return answer(response, 401, "Send METRICS_TOKEN as a bearer token.\n", { "www-authenticate": "Bearer" });
  }
  return answer(response, 200, await metrics.registry.metrics(), { "content-type": metrics.registry.contentType });
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

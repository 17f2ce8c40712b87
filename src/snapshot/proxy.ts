/** Requests through a company's proxy. Node's own `fetch` ignores the proxy variables before version 22.21. */

import type { EnvHttpProxyAgent } from "undici";

/** The part of `fetch` that this project uses. */
export type Fetch = (url: string, init: FetchInit) => Promise<Response>;

export interface FetchInit {
  readonly method?: string;
  readonly headers?: Record<string, string>;
  readonly body?: string;
  readonly redirect?: "manual" | "follow";
  readonly signal?: AbortSignal;
}

/** A proxy variable is not an address. The message does not quote it, because it may hold a password. */
export class ProxyError extends Error {
  override readonly name = "ProxyError";
}

/** A `fetch` that obeys `HTTPS_PROXY`, `HTTP_PROXY` and `NO_PROXY`, or their lower-case forms, which come first. */
export function proxyAwareFetch(env: NodeJS.ProcessEnv): Fetch {
  const httpProxy = proxyAddress(env, "HTTP_PROXY");
  const httpsProxy = proxyAddress(env, "HTTPS_PROXY");
  if (!httpProxy && !httpsProxy) return (url, init) => fetch(url, init);

  const noProxy = variable(env, "NO_PROXY");
  let dispatcher: EnvHttpProxyAgent | undefined;
  return async (url, init) => {
    // The agent goes with the library's own `fetch`, because each Node brings another version of the library.
    const undici = await import("undici");
    dispatcher ??= new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy });
    return (await undici.fetch(url, { ...init, dispatcher })) as unknown as Response;
  };
}

function variable(env: NodeJS.ProcessEnv, name: string): string {
  return env[name.toLowerCase()]?.trim() || env[name]?.trim() || "";
}

/** Like curl, it takes an address with no scheme for one of `http`. */
function proxyAddress(env: NodeJS.ProcessEnv, name: string): string {
  const value = variable(env, name);
  if (!value) return "";
  const url = URL.parse(value.includes("://") ? value : `http://${value}`);
  if (url && /^https?:$/.test(url.protocol)) return url.href;
  throw new ProxyError(`${name} must be an HTTP proxy's address, such as http://proxy.example.com:3128.`);
}

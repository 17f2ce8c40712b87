import { formatBytes, LIMITS } from "../model/limits.js";
import { type Fetch, ProxyError, proxyAwareFetch } from "../snapshot/proxy.js";
import { quote } from "../text/quote.js";

/** For all requests of one run together. */
export const REMOTE_SECONDS = 10;
const MOST_REDIRECTS = 5;

/** Published keys could not be had. The message is a clause that says why. */
export class RemoteError extends Error {
  override readonly name = "RemoteError";
}

export interface Access {
  /** `name` for a scheme's usual port, else `name:port`. */
  readonly hosts: readonly string[] | "any";
  readonly signal: AbortSignal;
}

/** Downloads from allowed hosts only, at every redirect too, and within the limits on time and size. */
export async function download(address: string, { hosts, signal }: Access, base?: string): Promise<Uint8Array> {
  let url = allowed(address, base, hosts);
  const fetch = fetchThroughProxy();
  try {
    for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      const response = await fetch(url.href, { redirect: "manual", signal, headers: { accept: "application/json" } });
      if (response.ok) return await readBody(response, url);
      await response.body?.cancel();
      const next = response.status >= 300 && response.status < 400 ? response.headers.get("location") : null;
      if (next === null) throw new RemoteError(`${quote(url.host)} answered with status ${response.status}`);
      url = allowed(next, url.href, hosts);
    }
    throw new RemoteError(`${quote(url.host)} redirected more than ${MOST_REDIRECTS} times`);
  } catch (error) {
    if (error instanceof RemoteError) throw error;
    throw new RemoteError(`${quote(url.host)} ${signal.aborted ? "did not answer in time" : "could not be reached"}`);
  }
}

function fetchThroughProxy(): Fetch {
  try {
    return proxyAwareFetch(process.env);
  } catch (error) {
    throw error instanceof ProxyError ? new RemoteError(error.message.replace(/\.$/, "")) : error;
  }
}

function allowed(address: string, base: string | undefined, hosts: Access["hosts"]): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new RemoteError("an address is not a plain `http` or `https` URL");
  }
  const names = [url.host, `${url.hostname}:${url.port || (url.protocol === "https:" ? 443 : 80)}`];
  if (hosts === "any" || hosts.some((host) => names.includes(host.toLowerCase()))) return url;
  throw new RemoteError(`the operator of this App has not allowed the host ${quote(url.host)}`);
}

/** Counts bytes as they arrive, after decompression, so that no header is trusted. */
async function readBody({ body }: Response, url: URL): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > LIMITS.localeFileBytes) {
      throw new RemoteError(
        `the answer from ${quote(url.host)} is over the limit of ${formatBytes(LIMITS.localeFileBytes)}`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

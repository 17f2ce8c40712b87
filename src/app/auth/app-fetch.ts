import type { Probot, ProbotOctokit } from "probot";
import type { Fetch } from "../../snapshot/proxy.js";

/** What Octokit throws. It has a `response` unless no answer arrived. */
interface RequestError extends Error {
  readonly response?: { readonly status: number; readonly headers: object; readonly data: unknown };
}

/**
 * A `fetch` that signs in as the App with Probot's own authentication, which signs again by GitHub's clock when this
 * machine's is off. Octokit's throttle and retries are left out, because the queue does the waiting.
 */
export async function fetchAsApp(probot: Probot, baseUrl: string, fetch: Fetch): Promise<Fetch> {
  const Octokit = (await probot.auth()).constructor as typeof ProbotOctokit;
  const octokit = new Octokit({ baseUrl, throttle: { enabled: false }, retry: { enabled: false } });
  return async (url, { method = "GET", headers, body, signal }) => {
    const request = { fetch, signal, parseSuccessResponseBody: false };
    try {
      const answer = await octokit.request<ReadableStream>({
        method: method as "GET",
        url,
        headers,
        data: body,
        request,
      });
      return new Response(answer.data || null, { status: answer.status, headers: plainHeaders(answer.headers) });
    } catch (error) {
      const { response } = error as RequestError;
      if (!response) throw error;
      return Response.json(response.data, { status: response.status, headers: plainHeaders(response.headers) });
    }
  };
}

function plainHeaders(headers: object): Record<string, string> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, String(value)]));
}

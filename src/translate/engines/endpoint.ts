/** A model behind an endpoint that speaks OpenAI's Chat Completions API. */

import { setTimeout as sleep } from "node:timers/promises";
import type { Fetch } from "../../snapshot/proxy.js";
import { quote } from "../../text/quote.js";
import { type Engine, EngineError } from "../engine.js";
import { chatRequest, readAnswers } from "./prompt.js";

export interface EndpointSettings {
  /** The API's base, such as `http://localhost:11434/v1`. */
  readonly url: URL;
  readonly model: string;
  readonly apiKey: string | undefined;
  readonly timeoutSeconds: number;
  readonly fetch: Fetch;
  readonly onWait?: (seconds: number, why: string) => void;
}

/** A fault that may pass. */
interface Setback {
  /** Completes "The endpoint …". */
  readonly problem: string;
  readonly remedy: string;
  readonly mostTries: number;
  readonly retryAfter?: number;
}

const LONGEST_WAIT_SECONDS = 300;
const MOST_RESPONSE_BYTES = 4 * 1024 * 1024;
/** The codes with which an endpoint refuses what one request holds, and not the key or the model. */
const REFUSED_TEXTS = /^(?:content_filter|content_policy_violation|context_length_exceeded)$/;

const REMEDIES: Readonly<Record<number, string>> = {
  401: "Check `TRANSLATE_API_KEY`.",
  403: "Check `TRANSLATE_API_KEY`.",
  404: "Check `TRANSLATE_MODEL`, and `TRANSLATE_URL`, which usually ends in `/v1`.",
};

/** The header holds seconds or a date. */
function secondsToWait(header: string | null): number | undefined {
  const seconds = /^[\d.]+$/.test(header ?? "") ? Number(header) : (Date.parse(header ?? "") - Date.now()) / 1000;
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}

async function readBody({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MOST_RESPONSE_BYTES) break;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** The same request may succeed later. */
function isTemporary(status: number): boolean {
  return status === 429 || status === 408 || status >= 500;
}

function parseBody(body: string): {
  choices?: { message?: { content?: unknown } }[];
  error?: { message?: unknown; code?: unknown };
} {
  try {
    return JSON.parse(body) ?? {};
  } catch {
    return {};
  }
}

export function endpointEngine({ url, model, apiKey, timeoutSeconds, fetch, onWait }: EndpointSettings): Engine {
  const address = new URL(url);
  address.pathname = url.pathname.replace(/(?:\/chat\/completions)?\/*$/, "/chat/completions");
  const headers = { "content-type": "application/json", ...(apiKey && { authorization: `Bearer ${apiKey}` }) };
  const failure = (problem: string, remedy: string): EngineError =>
    new EngineError(`The endpoint ${quote(url.origin)} ${problem}. ${remedy}`);

  /** A server may repeat the key in its complaint. */
  function describeAnswer(status: number, complaint: string): string {
    const said = (apiKey ? complaint.replaceAll(apiKey, "[key]") : complaint).trim();
    return `answered ${status}${status < 300 ? " with no completion" : ""}${said && `: ${quote(said, 200)}`}`;
  }

  function interpret({ status, headers }: Response, body: string): string | Setback {
    const { choices, error } = parseBody(body);
    const content = choices?.[0]?.message?.content;
    if (status < 300 && Array.isArray(choices)) return typeof content === "string" ? content : "";
    // Other batches may well be taken, so the keys of this one are left out like any that get no answer.
    if (status === 400 && REFUSED_TEXTS.test(String(error?.code))) return "";
    const problem = describeAnswer(status, String(error?.message ?? body));
    if (!isTemporary(status))
      throw failure(problem, REMEDIES[status] ?? "Check `TRANSLATE_URL` and `TRANSLATE_MODEL`.");
    const retryAfter = secondsToWait(headers.get("retry-after"));
    return { problem, remedy: "Run the command again later.", mostTries: status === 429 ? 8 : 4, retryAfter };
  }

  async function post(body: string, signal: AbortSignal): Promise<string | Setback> {
    const timeout = AbortSignal.timeout(timeoutSeconds * 1000);
    try {
      // A redirect could take the key and the texts to another host.
      const init = {
        method: "POST",
        headers,
        body,
        redirect: "manual" as const,
        signal: AbortSignal.any([signal, timeout]),
      };
      const response = await fetch(address.href, init);
      return interpret(response, await readBody(response));
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof EngineError) throw error;
      const { code = "no connection" } = ((error as Error).cause ?? {}) as NodeJS.ErrnoException;
      return timeout.aborted
        ? {
            problem: `gave no answer in ${timeoutSeconds} s`,
            remedy: "Set `TRANSLATE_TIMEOUT` to wait longer.",
            mostTries: 3,
          }
        : { problem: `cannot be reached (${code})`, remedy: "Check `TRANSLATE_URL`.", mostTries: 3 };
    }
  }

  async function complete(body: string, signal: AbortSignal): Promise<string> {
    for (let tries = 1; ; tries++) {
      const result = await post(body, signal);
      if (typeof result === "string") return result;
      const { problem, remedy, mostTries, retryAfter: seconds = 2 ** (tries - 1) } = result;
      if (seconds > LONGEST_WAIT_SECONDS) throw failure(`${problem}, and asks to wait ${Math.ceil(seconds)} s`, remedy);
      if (tries >= mostTries) throw failure(problem, remedy);
      onWait?.(seconds, problem);
      await sleep(seconds * 1000, undefined, { signal });
    }
  }

  return {
    takesFeedback: true,
    async translate(batch, signal) {
      const answers = readAnswers(await complete(JSON.stringify(chatRequest(model, batch)), signal), batch);
      // Local servers are given a mere word for a key, which a translation may well have.
      const isSecret = apiKey !== undefined && apiKey.length >= 16;
      return answers.map((answer) => (isSecret && answer?.includes(apiKey) ? undefined : answer));
    },
  };
}

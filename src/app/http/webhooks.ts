import type { IncomingMessage } from "node:http";
import type { Probot } from "probot";
import { formatBytes } from "../../model/limits.js";
import { answer, type Handler, requestPath } from "./operations.js";

/** GitHub sends nothing larger. */
const MOST_BODY_BYTES = 25 * 1024 * 1024;

/** Probot's webhook route, behind a limit on the body: Probot buffers any amount before it checks the signature. */
export async function webhookRoute(probot: Probot): Promise<Handler> {
  const middleware = await probot.getNodeMiddleware();
  // Registration without a webhook proxy tells GitHub to post to the root.
  const paths = [probot.webhookPath, `${probot.webhookPath}/`, "/"];
  return async (request, response) => {
    if (request.method !== "POST" || !paths.includes(requestPath(request))) return false;
    const body = await readWithinLimit(request);
    if (body === undefined) {
      return answer(response, 413, `The body is over the limit of ${formatBytes(MOST_BODY_BYTES)}.\n`);
    }
    return middleware(Object.assign(request, { body, url: probot.webhookPath }), response);
  };
}

/** What comes past the limit is thrown away as it arrives, so that the sender gets to read the refusal. */
function readWithinLimit(request: IncomingMessage): Promise<string | undefined> {
  if (Number(request.headers["content-length"]) > MOST_BODY_BYTES) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    let chunks: Buffer[] = [];
    let bytes = 0;
    request.on("data", (chunk: Buffer) => {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes <= MOST_BODY_BYTES) return;
      chunks = [];
      resolve(undefined);
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", reject);
  });
}

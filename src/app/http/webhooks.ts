import type { Probot } from "probot";
import { formatBytes } from "../../model/limits.js";
import { readBody } from "./body.js";
import { answer, type Handler, requestPath } from "./operations.js";

/** GitHub sends nothing larger. */
const MOST_BODY_BYTES = 25 * 1024 * 1024;

/** Probot's webhook route, behind a limit on the body: Probot buffers any amount before it checks the signature. */
export async function webhookRoute(probot: Probot): Promise<Handler> {
  const middleware = await probot.getNodeMiddleware();
  // An App that Probot's own page registered without a webhook proxy has GitHub post to the root.
  const paths = [probot.webhookPath, `${probot.webhookPath}/`, "/"];
  return async (request, response) => {
    if (request.method !== "POST" || !paths.includes(requestPath(request))) return false;
    const body = await readBody(request, MOST_BODY_BYTES);
    if (body === undefined) {
      return answer(response, 413, `The body is over the limit of ${formatBytes(MOST_BODY_BYTES)}.\n`);
    }
    return middleware(Object.assign(request, { body, url: probot.webhookPath }), response);
  };
}

/** The engine of `translate`. It comes from the user's flags and environment alone, never from the repository. */

import { proxyAwareFetch } from "../snapshot/proxy.js";
import type { Engine } from "../translate/engine.js";
import { commandEngine } from "../translate/engines/command.js";
import { type EndpointSettings, endpointEngine } from "../translate/engines/endpoint.js";
import { UsageError } from "./usage-error.js";

const DEFAULT_TIMEOUT_SECONDS = 120;
const NO_ENGINE =
  '`translate` needs an engine. For an OpenAI-compatible endpoint, set `TRANSLATE_URL` (such as http://localhost:11434/v1), `TRANSLATE_MODEL` and, if it needs one, `TRANSLATE_API_KEY`. For a local program, pass `--engine-command "apertium -u eng-spa"`.';

function readTimeout({ TRANSLATE_TIMEOUT: written }: NodeJS.ProcessEnv): number {
  const seconds = written ? Number(written) : DEFAULT_TIMEOUT_SECONDS;
  if (seconds >= 1 && seconds <= 86_400 && Number.isInteger(seconds)) return seconds;
  throw new UsageError("`TRANSLATE_TIMEOUT` must be a whole number of seconds from 1 to 86,400.");
}

/** No message quotes the address or the key, since either may be a secret. */
export function chooseEngine(
  command: string | undefined,
  env: NodeJS.ProcessEnv,
  onWait: EndpointSettings["onWait"],
): Engine {
  const timeoutSeconds = readTimeout(env);
  if (command) return commandEngine({ command, env, timeoutSeconds });
  const [address, model, key] = [env.TRANSLATE_URL, env.TRANSLATE_MODEL, env.TRANSLATE_API_KEY].map(
    (it) => it?.trim() || undefined,
  );
  if (!address) throw new UsageError(NO_ENGINE);
  const url = URL.parse(address);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new UsageError(
      "`TRANSLATE_URL` must be an HTTP address with no password in it, such as http://localhost:11434/v1.",
    );
  if (!model) throw new UsageError("Set `TRANSLATE_MODEL` to the name of a model that the endpoint serves.");
  if (key && !/^[!-~]+$/.test(key))
    throw new UsageError("`TRANSLATE_API_KEY` holds a space or another character that no key has. Copy it again.");
  return endpointEngine({ url, model, apiKey: key, timeoutSeconds, fetch: proxyAwareFetch(env), onWait });
}

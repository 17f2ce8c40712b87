import { createPrivateKey } from "node:crypto";
import { getPrivateKey } from "@probot/get-private-key";
import { SetupError } from "./settings.js";

interface Variables {
  readonly APP_ID?: number | undefined;
  readonly WEBHOOK_SECRET?: string | undefined;
}

/** Returns undefined if no credential is set, which means that the App has not been registered yet. */
export function readCredentials({ APP_ID: appId, WEBHOOK_SECRET: secret }: Variables, env: NodeJS.ProcessEnv) {
  if (!appId && !env.PRIVATE_KEY && !env.PRIVATE_KEY_PATH) return undefined;
  if (!appId) throw new SetupError("APP_ID is not set. Copy it from the App's settings page on GitHub.");
  const privateKey = readPrivateKey(env);
  if (!secret) {
    throw new SetupError(
      "WEBHOOK_SECRET is not set, and without it anyone could forge GitHub's webhooks. " +
        "Set it to the webhook secret on the App's settings page on GitHub.",
    );
  }
  return { appId, privateKey, secret };
}

function readPrivateKey(env: NodeJS.ProcessEnv): string {
  try {
    const key = getPrivateKey({ env }) ?? "";
    createPrivateKey(key);
    return key;
  } catch {
    // The library's own message can quote the variable.
    throw new SetupError(
      "The App's private key is missing or unreadable. Generate one on the App's settings page on GitHub, " +
        "then set PRIVATE_KEY to the contents of the .pem file or PRIVATE_KEY_PATH to its path.",
    );
  }
}

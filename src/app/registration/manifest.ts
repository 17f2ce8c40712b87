import { existsSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { SetupError } from "../settings.js";

const PACKAGED_MANIFEST = new URL("../../../app.yml", import.meta.url);
const LOOPBACK_HOST = /^(?:(?:.+\.)?localhost\.?|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

export interface Addresses {
  /** Where GitHub is to send webhooks. */
  readonly webhook: string;
  /** Where GitHub sends the browser once the App exists. */
  readonly redirect: string;
  /** The App's home page, unless `app.yml` names one. */
  readonly home: string;
}

/** The `app.yml` of the current folder, else the one that comes with the package. */
export function readManifest(): object {
  try {
    const manifest: unknown = parse(readFileSync(existsSync("app.yml") ? "app.yml" : PACKAGED_MANIFEST, "utf8"));
    if (typeof manifest === "object" && manifest) return manifest;
    throw new Error("it holds no settings");
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    throw new SetupError(`Cannot read app.yml (${reason}). Mend it, or remove it to use the default.`);
  }
}

export function completeManifest(manifest: object, { webhook, redirect, home }: Addresses): object {
  return { url: home, hook_attributes: { url: webhook }, redirect_url: redirect, ...manifest };
}

/** GitHub refuses a manifest whose webhook is on the machine itself. */
export function isReachable(address: string): boolean {
  const url = URL.parse(address);
  return url !== null && /^https?:$/.test(url.protocol) && !LOOPBACK_HOST.test(url.hostname);
}

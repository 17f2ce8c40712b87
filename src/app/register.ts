import { copyFileSync, existsSync } from "node:fs";
import { run } from "probot";
import { SetupError } from "./settings.js";

/** Serves Probot's page that creates the App on GitHub from `app.yml` and writes its credentials to `.env`. */
export async function offerRegistration(): Promise<void> {
  if (process.env.NODE_ENV === "production") {
    throw new SetupError(
      "APP_ID, PRIVATE_KEY and WEBHOOK_SECRET are not set. Set them, or start once without NODE_ENV=production " +
        "to register the App.",
    );
  }
  // Probot reads the manifest from the current folder, and without one registers an App that may do nothing.
  if (!existsSync("app.yml")) copyFileSync(new URL("../../app.yml", import.meta.url), "app.yml");
  // With no credentials, Probot loads no app function.
  await run(() => undefined);
}

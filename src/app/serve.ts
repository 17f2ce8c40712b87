import { existsSync } from "node:fs";
import { offerRegistration } from "./registration/register.js";
import { startApp } from "./start.js";
import { DEFAULT_TIMING } from "./timing.js";

/** The drain must end within the 30 seconds that Kubernetes and most platforms allow between SIGTERM and SIGKILL. */
const GRACE_MS = 25_000;

/** Runs the App until SIGTERM or SIGINT, or offers to register it. Resolves once it is listening. */
export async function serve(timing = DEFAULT_TIMING): Promise<void> {
  if (existsSync(".env")) process.loadEnvFile();
  const app = await startApp(process.env, timing);
  if (!app) return offerRegistration(process.env);

  // npm passes on a signal that its process group has had already, so a second one must not cut the drain short.
  const signalled = new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
  void signalled.then(() => app.stop(GRACE_MS)).then(() => process.exit(0));
}

/** Starts the App against the GitHub stand-in. */

import { spawn } from "node:child_process";
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { type GitHub, WEBHOOK_SECRET } from "./github.js";
import type { Repository } from "./github-repository.js";
import { APP } from "./github-routes.js";
import { SHORT_TIMING } from "./github-timing.js";

const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const SERVE = new URL("../../dist/app/serve.js", import.meta.url);
const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

/** The variables with which the App talks to `github` alone, on a free port. */
export function appEnvironment(github: GitHub, more: Record<string, string> = {}) {
  return {
    APP_ID: String(APP.id),
    PRIVATE_KEY: privateKey.export({ type: "pkcs1", format: "pem" }).toString(),
    WEBHOOK_SECRET,
    GHE_HOST: github.host,
    GHE_PROTOCOL: "http",
    HOST: "127.0.0.1",
    PORT: "0",
    ...more,
  };
}

/** The first truthy value of `look`. */
export async function until<Value>(look: () => Value, seconds = 50): Promise<Awaited<Value>> {
  const deadline = Date.now() + seconds * 1000;
  while (Date.now() < deadline) {
    const value = await look();
    if (value) return value;
    await sleep(5);
  }
  throw new Error(`Waited ${seconds} s for ${look}`);
}

/** The newest check run on the head of a pull request's event, once it is complete. */
export function completedCheck(repo: Repository, { pull_request }, seconds?: number) {
  return until(() => {
    const run = repo.checkRuns.findLast(({ head_sha }) => head_sha === pull_request.head.sha);
    return run?.status === "completed" && run;
  }, seconds);
}

/** A command for `spawnApp` that serves with `SHORT_TIMING`, for tests in which one process waits for another. */
export const SERVE_WITH_SHORT_TIMING = [
  process.execPath,
  "--input-type=module",
  "--eval",
  `import { serve } from "${SERVE}"; await serve({ ...${JSON.stringify(SHORT_TIMING)}, sleep: async () => {} });`,
];

/** The built App in a process of its own. */
export async function spawnApp(
  env: Record<string, string>,
  cwd = tmpdir(),
  command = [process.execPath, MAIN, "serve"],
) {
  const child = spawn(command[0], command.slice(1), { env, cwd, stdio: ["ignore", "pipe", "pipe"] });
  const exited = once(child, "close");
  const app = {
    pid: child.pid,
    port: 0,
    output: "",
    /** Resolves to the exit code. */
    async kill(signal: NodeJS.Signals = "SIGKILL") {
      child.kill(signal);
      return (await exited)[0];
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (text) => {
      app.output += text;
    });
  }
  await until(() => {
    if (child.exitCode !== null) throw new Error(`The App ended with ${child.exitCode}: ${app.output}`);
    app.port = Number(app.output.match(/Listening on http:\/\/[\d.]+:(\d+)/)?.[1]);
    return app.port;
  });
  return app;
}

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { SHOP } from "./support/cli.js";
import { GitHub } from "./support/github.js";
import { appEnvironment, completedCheck, spawnApp } from "./support/github-app.js";
import * as onGitHub from "./support/github-shop.js";
import { WorkTree } from "./support/work-tree.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const APP_CODE = /node_modules\/(?:probot|bullmq|ioredis|pino|prom-client|@octokit)\/|dist\/app\//;

/** The files of `npm pack` outside the checkout, beside the package's dependencies and none of its development ones. */
function install(): string {
  const { dir } = new WorkTree();
  const { files, dependencies, bin } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  // They are copied, because some versions of npm build again for a pack, under the feet of the other tests.
  for (const path of ["package.json", ...files])
    cpSync(join(ROOT, path), join(dir, "package", path), { recursive: true });
  for (const name of Object.keys(dependencies)) {
    mkdirSync(dirname(join(dir, "node_modules", name)), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), join(dir, "node_modules", name), "junction");
  }
  return join(dir, "package", bin["i18n-doctor"]);
}

const RUNS = [
  ["scan --format html", 0, "<!doctype html>"],
  ["doctor", 0, "undefined-keys"],
  ["review --base main", 1, "The check fails."],
  ["fix", 0, "1 message repaired"],
  ["types", 0, "for i18next"],
  ["init --action", 0, "Took the project"],
  ["explain extra-keys", 0, "A key in a translation"],
  ["help fix", 0, "--prune"],
];

test("the packed package runs its commands, and only the App's load the App", async () => {
  const bin = install();
  const tree = WorkTree.repository({ ...SHOP, "i18n.config.ts": 'export const project = "acme/shop";' });
  tree.write({
    "locales/de.json": { title: "Laden", cart: { hello: "Hallo, {{Name}}!" } },
    "app.ts": 'import { t } from "i18next"; t("title"); t("cart.hello", { name: 1 }); t("titel");',
  });
  const run = (line: string, env = {}) =>
    spawnSync(process.execPath, [bin, ...line.split(" ")], {
      cwd: tree.dir,
      encoding: "utf8",
      maxBuffer: 2 ** 26,
      env: { PATH: process.env.PATH, ...env },
    });
  for (const [line, code, output] of RUNS) {
    const { status, stdout, stderr } = run(line, { NODE_DEBUG: "esm,module" });
    expect([line, status, stdout, APP_CODE.exec(stderr)?.[0]]).toEqual([
      line,
      code,
      expect.stringContaining(output),
      undefined,
    ]);
  }

  const github = await GitHub.start();
  onTestFinished(() => github.close());
  const repo = github.addRepository("acme/shop", onGitHub.SHOP);
  const app = await spawnApp(appEnvironment(github), tree.dir, [process.execPath, bin, "serve"]);
  onTestFinished(() => app.kill());
  const event = repo.propose(onGitHub.BROKEN);
  await github.deliver(app.port, "pull_request", event);
  expect((await completedCheck(repo, event)).conclusion).toBe("failure");

  const next = repo.propose(onGitHub.germanHello("Hallo!"));
  tree.write({ "event.json": next });
  const env = {
    GITHUB_EVENT_NAME: "pull_request",
    GITHUB_EVENT_PATH: tree.path("event.json"),
    GITHUB_REPOSITORY: "acme/shop",
    GITHUB_TOKEN: "token-of-1",
    GITHUB_API_URL: github.apiUrl,
    GITHUB_SERVER_URL: "https://git.test",
    GITHUB_RUN_ID: "1",
  };
  expect(await once(spawn(process.execPath, [bin, "action"], { env, stdio: "ignore" }), "close")).toEqual([1, null]);
  expect((await completedCheck(repo, next)).conclusion).toBe("failure");
}, 180_000);

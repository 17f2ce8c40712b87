import { copyFileSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "vitest";
import { serverVariables, serviceVariables } from "../../src/app/settings.js";
import { Answer, GitHub } from "../support/github.js";
import { appEnvironment, completedCheck, SERVE_WITH_SHORT_TIMING, spawnApp, until } from "../support/github-app.js";
import { BROKEN, checkSummaries, germanHello, ONE_FAILURE, SHOP } from "../support/github-shop.js";
import { freePort, hasRedis, startRedis } from "../support/redis.js";

async function setUp(onTestFinished) {
  const github = await GitHub.start();
  const folder = mkdtempSync(join(tmpdir(), "i18n-doctor-serve-"));
  const apps = [];
  onTestFinished(async () => {
    await Promise.all(apps.map((app) => app.kill()));
    github.close();
    rmSync(folder, { recursive: true });
  });
  return {
    github,
    folder,
    repo: github.addRepository("acme/shop", SHOP),
    async serve(variables = {}, command?: string[]) {
      const app = await spawnApp(appEnvironment(github, variables), folder, command);
      apps.push(app);
      return app;
    },
    /** Holds the review of pull request 1, with its check in progress, until the function that this resolves to is called. */
    holdReviews() {
      return new Promise<() => void>((onHeld) => {
        const released = new Promise<void>((release) => {
          github.fault = ({ call }, serve) => {
            if (!call.endsWith("/issues/1/comments")) return serve();
            onHeld(release);
            return released.then(serve);
          };
        });
      });
    },
  };
}

const httpStatus = async ({ port }, path: string) => (await fetch(`http://127.0.0.1:${port}${path}`)).status;
const NO_CREDENTIALS = { APP_ID: "", PRIVATE_KEY: "", WEBHOOK_SECRET: "", NO_SMEE_SETUP: "true" };

describe.concurrent("serve", () => {
  test("refuses to start with no webhook secret, and says why", async ({ expect, onTestFinished }) => {
    const { serve } = await setUp(onTestFinished);
    await expect(serve({ WEBHOOK_SECRET: "" })).rejects.toThrow(/ended with 2: i18n-doctor: WEBHOOK_SECRET is not set/);
  });

  test("offers registration from app.yml with no credentials, but not in production", async (context) => {
    const { serve } = await setUp(context.onTestFinished);
    await context.expect(serve({ ...NO_CREDENTIALS, NODE_ENV: "production" })).rejects.toThrow("APP_ID, PRIVATE_KEY");
    const { port } = await serve({ ...NO_CREDENTIALS, PORT: String(await freePort()) });
    const page = await (await fetch(`http://127.0.0.1:${port}/probot`)).text();
    context.expect(page).toMatch(/"checks":"write".*"contents":"read".*"merge_group"/);
  });

  test("has every variable in .env.example", ({ expect }) => {
    const listed = readFileSync(new URL("../../.env.example", import.meta.url), "utf8").match(/\b[A-Z_]+(?==)/g);
    expect(listed).toEqual(
      expect.arrayContaining(Object.keys({ ...serverVariables.shape, ...serviceVariables.shape })),
    );
  });

  test("logs JSON with the job's origin, and with no secret or file content", async ({ expect, onTestFinished }) => {
    const { github, repo, serve, folder } = await setUp(onTestFinished);
    writeFileSync(join(folder, ".env"), "LOG_LEVEL=trace\nWEBHOOK_SECRET=overridden\n");
    const app = await serve();
    github.fault = ({ call }, answer) => (/^POST .*comments$/.test(call) ? new Answer(422) : answer());
    const event = { ...repo.propose(germanHello("Geheimnis")), title: "Geheimnis" };
    await github.deliver(app.port, "pull_request", event, { secret: "guess" });
    await github.deliver(app.port, "pull_request", event, { guid: "guid" });
    await app.kill("SIGTERM");

    const lines = app.output.trim().split("\n").map(JSON.parse);
    const origin = { delivery: "guid", installation: 1, repository: "acme/shop", pullRequest: 1 };
    expect(lines).toContainEqual(expect.objectContaining({ ...origin, msg: "Check completed", conclusion: "failure" }));
    expect(lines).toContainEqual(expect.objectContaining({ level: 20 }));
    expect(app.output).not.toMatch(/Geheimnis|token-of|Bearer|PRIVATE KEY|a secret for tests/);
  });

  test("finishes its running and waiting reviews on SIGTERM to `npm start`", async ({ expect, onTestFinished }) => {
    const { github, repo, serve, holdReviews, folder } = await setUp(onTestFinished);
    // In a folder of its own, where it cannot find a developer's .env.
    copyFileSync(new URL("../../package.json", import.meta.url), join(folder, "package.json"));
    symlinkSync(new URL("../../dist", import.meta.url), join(folder, "dist"));
    const variables = { PATH: process.env.PATH, npm_config_update_notifier: "false", REVIEW_CONCURRENCY: "1" };
    const app = await serve(variables, ["npm", "start"]);
    const held = holdReviews();
    for (const branch of ["one", "other"]) await github.deliver(app.port, "pull_request", repo.propose(BROKEN, branch));
    const release = await held;
    const exit = app.kill("SIGTERM");
    await until(() => app.output.includes("Draining"));
    void app.kill("SIGTERM");
    release();
    expect([await exit, checkSummaries(repo)]).toEqual([0, [...ONE_FAILURE, ...ONE_FAILURE]]);
  });

  test("completes the check that a killed process left in progress", async ({ expect, onTestFinished }) => {
    const { github, repo, serve, holdReviews } = await setUp(onTestFinished);
    const [app, held, event] = [await serve(), holdReviews(), repo.propose(BROKEN)];
    await github.deliver(app.port, "pull_request", event);
    const release = await held;
    await app.kill().then(release);
    await serve({}, SERVE_WITH_SHORT_TIMING);
    await completedCheck(repo, event);
    expect([checkSummaries(repo), repo.comments.length]).toEqual([ONE_FAILURE, 1]);
  });

  describe.skipIf(!hasRedis)("with Redis, of several processes", () => {
    async function setUpWithRedis(onTestFinished) {
      const redis = await startRedis();
      onTestFinished(() => redis.stop());
      const harness = await setUp(onTestFinished);
      const serveUnready = () => harness.serve({ REDIS_URL: redis.url }, SERVE_WITH_SHORT_TIMING);
      const serve = async () => {
        const app = await serveUnready();
        await until(async () => (await httpStatus(app, "/readyz")) === 200);
        return app;
      };
      return { ...harness, redis, serve, serveUnready };
    }

    test("one takes over the review of another that is killed", async ({ expect, onTestFinished }) => {
      const { github, repo, serve, holdReviews } = await setUpWithRedis(onTestFinished);
      const [first, held, event] = [await serve(), holdReviews(), repo.propose(BROKEN)];
      await github.deliver(first.port, "pull_request", event, { guid: "same" });
      const release = await held;
      const second = await serve();
      await github.deliver(second.port, "pull_request", event, { guid: "same" });
      await first.kill().then(release);
      await completedCheck(repo, event);
      expect([checkSummaries(repo), repo.comments.length]).toEqual([ONE_FAILURE, 1]);
    });

    test("one that starts before Redis catches up, and can stop without it", async ({ expect, onTestFinished }) => {
      const { github, repo, serveUnready, redis } = await setUpWithRedis(onTestFinished);
      await redis.stop();
      const [app, event] = [await serveUnready(), repo.propose(BROKEN)];
      expect(await github.deliver(app.port, "pull_request", event)).toBe(500);
      await redis.start();
      await completedCheck(repo, event);
      await redis.stop();
      expect([await app.kill("SIGTERM"), checkSummaries(repo)]).toEqual([0, ONE_FAILURE]);
    });

    test("none loses or doubles anything when Redis comes back empty", async ({ expect, onTestFinished }) => {
      const { github, repo, serve, holdReviews, redis } = await setUpWithRedis(onTestFinished);
      const apps = await Promise.all([serve(), serve()]);
      const events = ["before", "during", "after"].map((branch) => repo.propose(BROKEN, branch));
      const held = holdReviews();
      await github.deliver(apps[0].port, "pull_request", events[0]);
      const release = await held;

      await redis.stop();
      for (const app of apps) await until(async () => (await httpStatus(app, "/readyz")) === 503);
      expect([
        await github.deliver(apps[1].port, "pull_request", events[1]),
        await httpStatus(apps[1], "/healthz"),
      ]).toEqual([500, 200]);
      await redis.start().then(release);
      for (const app of apps) await until(async () => (await httpStatus(app, "/readyz")) === 200);
      await github.deliver(apps[0].port, "pull_request", events[2]);

      for (const event of events) await completedCheck(repo, event);
      expect(await Promise.all(apps.map((app) => app.kill("SIGTERM")))).toEqual([0, 0]);
      expect([checkSummaries(repo), repo.comments.length]).toEqual([events.flatMap(() => ONE_FAILURE), 3]);
    });
  });
});

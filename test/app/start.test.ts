import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { afterEach, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { startApp } from "../../src/app/start.js";
import { Answer, GitHub, WEBHOOK_SECRET } from "../support/github.js";
import { appEnvironment, completedCheck, until } from "../support/github-app.js";
import { BROKEN, checkSummaries, ONE_FAILURE, SHOP } from "../support/github-shop.js";
import { SHORT_TIMING } from "../support/github-timing.js";

let github: GitHub;
beforeEach(async () => {
  github = await GitHub.start();
});
afterEach(() => github.close());

async function start(variables = {}) {
  const app = await startApp(appEnvironment(github, { LOG_LEVEL: "silent", ...variables }), SHORT_TIMING);
  onTestFinished(() => app.stop(0));
  return { ...app, get: (path: string, headers = {}) => fetch(`http://127.0.0.1:${app.port}${path}`, { headers }) };
}

describe("start-up is refused, with the remedy,", () => {
  test.for([
    [{ WEBHOOK_SECRET: "" }, /^WEBHOOK_SECRET is not set.*Set it to/],
    [{ APP_ID: "" }, /^APP_ID is not set/],
    [{ APP_ID: "Iv1.abc" }, /^APP_ID must be a whole number/],
    [
      { PRIVATE_KEY: "-----BEGIN RSA PRIVATE KEY-----\ncut\n-----END RSA PRIVATE KEY-----" },
      /private key is missing or/,
    ],
    [{ PRIVATE_KEY: "", PRIVATE_KEY_PATH: "absent.pem" }, /private key is missing or/],
    [{ GHE_HOST: "https://git.test" }, /^GHE_HOST must be a host name/],
    [{ REDIS_URL: "user:password@localhost" }, /^REDIS_URL must be a URL such as redis:\/\/localhost:6379\.$/],
    [{ REMOTE_HOSTS: "https://cdn.test/a", REVIEW_WORKERS: "0" }, /^REMOTE_HOSTS must.*REVIEW_WORKERS must/],
  ])("for %j", async ([variables, message]) => {
    await expect(start(variables)).rejects.toThrow(message);
  });

  test("for a port that is taken", async () => {
    await expect(start({ PORT: github.host.split(":")[1] })).rejects.toThrow(/EADDRINUSE.*Set HOST and PORT/);
  });
});

describe("a webhook", () => {
  test("is answered while GitHub has not answered anything", async () => {
    const { port } = await start();
    github.fault = () => new Promise(() => undefined);
    const event = github.addRepository("acme/shop", SHOP).propose(BROKEN);
    expect(await github.deliver(port, "pull_request", event)).toBe(200);
  });

  test("with a wrong signature is refused and queues nothing", async () => {
    const { port, service } = await start();
    const event = github.addRepository("acme/shop", SHOP).propose(BROKEN);
    expect(await github.deliver(port, "pull_request", event, { secret: "guess" })).toBe(400);
    expect(await service.metrics.registry.metrics()).toContain('queue_depth{queue="reviews"} 0');
  });

  test.for([
    ["by its length, before any of it arrives", { "content-length": 26 * 2 ** 20 }, 0],
    ["as it passes the limit, where it has no length", {}, 26 * 2 ** 20],
  ])("over 25 MB is refused %s", async ([, headers, bytes]) => {
    const { port } = await start();
    const sending = request({ host: "127.0.0.1", port, method: "POST", path: "/api/github/webhooks", headers });
    sending.write(Buffer.alloc(bytes));
    sending.flushHeaders();
    const [response] = await once(sending, "response");
    expect([response.statusCode, String(await response.toArray())]).toEqual([
      413,
      "The body is over the limit of 25 MB.\n",
    ]);
    sending.destroy();
  });
});

describe("recovery", () => {
  test("does at start-up what was missed while the App was down, though its first look fails", async () => {
    const repo = github.addRepository("acme/shop", SHOP);
    const event = repo.propose(BROKEN);
    github.logDelivery("pull_request", event);
    github.fault = (_request, serve) => (github.requests.length === 1 ? new Answer(400) : serve());
    await start();
    await completedCheck(repo, event);
    expect(checkSummaries(repo)).toEqual(ONE_FAILURE);
  });

  test("does periodically what never arrived", async () => {
    await start({ RECOVERY_INTERVAL_SECONDS: "1" });
    await until(() => github.requests.length > 0);
    const repo = github.addRepository("acme/shop", SHOP);
    const event = repo.propose(BROKEN);
    github.logDelivery("pull_request", event);
    expect((await completedCheck(repo, event)).conclusion).toBe("failure");
  });
});

test("a pull request is reviewed while its installation's baselines are stuck", async () => {
  const { port } = await start({ REVIEW_CONCURRENCY: "1" });
  const repo = github.addRepository("acme/shop", SHOP);
  github.fault = ({ call }, serve) => (call.includes("acme/other") ? new Promise(() => undefined) : serve());
  const repositories = Array.from({ length: 300 }, (_, n) => ({ full_name: `acme/other${n}` }));
  await github.deliver(port, "installation", { action: "created", installation: { id: 1 }, repositories });
  const event = repo.propose(BROKEN);
  await github.deliver(port, "pull_request", event);
  expect((await completedCheck(repo, event, 25)).conclusion).toBe("failure");
});

describe("the routes for operators", () => {
  test("tell alive from ready, and serve no metrics by default", async () => {
    const { get, service } = await start();
    const statuses = () =>
      Promise.all(["/healthz", "/readyz", "/metrics"].map(async (path) => (await get(path)).status));
    expect(await statuses()).toEqual([200, 200, 404]);
    await service.drain(0);
    expect(await statuses()).toEqual([200, 503, 404]);
  });

  test("serve metrics for the token alone, and name no repository in them", async () => {
    const { get, port, service } = await start({ METRICS_TOKEN: "scraper" });
    await github.deliver(port, "pull_request", github.addRepository("acme/shop", SHOP).propose(BROKEN));
    await service.drain(50_000);
    expect([(await get("/metrics")).status, (await get("/metrics", { authorization: "Bearer guess" })).status]).toEqual(
      [401, 401],
    );
    const text = await (await get("/metrics", { authorization: "Bearer scraper" })).text();
    expect(text).toContain('i18n_doctor_queue_depth{queue="reviews"} 0');
    expect(text).toContain('i18n_doctor_review_duration_seconds_count{kind="pull"} 1');
    expect(text).toContain('i18n_doctor_conclusions_total{kind="pull",conclusion="failure"} 1');
    expect(text).toMatch(/i18n_doctor_github_requests_total\{api="graphql",status="200"\} [1-9]/);
    expect(text).toMatch(/i18n_doctor_cache_lookups_total\{cache="files",result="miss"\} [1-9]/);
    expect(text).not.toMatch(/acme|shop/);
  });
});

test("webhooks arrive through a proxy channel too", async () => {
  const repo = github.addRepository("acme/shop", SHOP);
  const body = repo.propose(BROKEN);
  const signature = createHmac("sha256", WEBHOOK_SECRET).update(JSON.stringify(body)).digest("hex");
  const headers = {
    "x-github-event": "pull_request",
    "x-github-delivery": "id",
    "x-hub-signature-256": `sha256=${signature}`,
  };
  const channel = createServer((_request, response) => {
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.write(`data: ${JSON.stringify({ ...headers, body, query: {} })}\n\n`);
  });
  await once(channel.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => channel.close().closeAllConnections());
  await start({ WEBHOOK_PROXY_URL: `http://127.0.0.1:${channel.address().port}` });
  expect((await completedCheck(repo, body)).conclusion).toBe("failure");
});

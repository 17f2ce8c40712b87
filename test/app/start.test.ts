import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { startApp } from "../../src/app/start.js";
import { Answer, GitHub, WEBHOOK_SECRET } from "../support/github.js";
import { appEnvironment, completedCheck, until } from "../support/github-app.js";
import { startProxy } from "../support/github-proxy.js";
import { BROKEN, checkSummaries, ONE_FAILURE, SHOP } from "../support/github-shop.js";
import { SHORT_TIMING } from "../support/github-timing.js";
import { freePort, hasRedis, startPrimaryEndpoint, startRedis } from "../support/redis.js";

let github: GitHub;
beforeEach(async () => {
  github = await GitHub.start();
});
afterEach(() => github.close());

async function start(variables = {}, timing = SHORT_TIMING) {
  const app = await startApp(appEnvironment(github, { LOG_LEVEL: "silent", ...variables }), timing);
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

describe("signing in", () => {
  test.for([
    ["fast", -180, "'Issued at' claim ('iat') must be an Integer representing the time that the assertion was issued"],
    [
      "slow",
      1800,
      "'Expiration time' claim ('exp') must be a numeric value representing the future time at which the assertion expires",
    ],
  ])("goes by GitHub's clock when this one is %s", async ([, offsetSeconds, message]) => {
    github.fault = ({ call, authorization }, serve) => {
      if (!call.includes(" /app/")) return serve();
      const { iat, exp } = JSON.parse(Buffer.from(authorization.split(".")[1], "base64url"));
      const now = Date.now() / 1000 + offsetSeconds;
      return iat <= now && now < exp
        ? serve()
        : new Answer(401, { message }, { date: new Date(now * 1000).toUTCString() });
    };
    const repo = github.addRepository("acme/shop", SHOP);
    const event = repo.propose(BROKEN);
    github.logDelivery("pull_request", event);
    const { get } = await start();
    expect([(await completedCheck(repo, event)).conclusion, (await get("/readyz")).status]).toEqual(["failure", 200]);
  });

  test("with a wrong key shows in /readyz and fails deliveries, which are done once it is mended", async () => {
    github.fault = () => new Answer(401, { message: "A JSON web token could not be decoded" });
    const { get, port } = await start();
    await until(async () => (await get("/readyz")).status === 503);
    expect(await (await get("/readyz")).text()).toContain("Check APP_ID and the private key");
    const repo = github.addRepository("acme/shop", SHOP);
    const event = repo.propose(BROKEN);
    expect([await github.deliver(port, "pull_request", event), (await get("/healthz")).status]).toEqual([500, 200]);

    github.fault = (_request, serve) => serve();
    await completedCheck(repo, event);
    expect([checkSummaries(repo), (await get("/readyz")).status]).toEqual([ONE_FAILURE, 200]);
  });
});

test("every request to GitHub goes through the company's proxy", async () => {
  const proxy = await startProxy(github.host);
  vi.stubEnv("http_proxy", proxy.host).stubEnv("no_proxy", "other.test");
  onTestFinished(() => void vi.unstubAllEnvs());
  // Nothing listens on this port, so only the proxy leads to the stand-in.
  const { port } = await start({ GHE_HOST: `127.0.0.1:${await freePort()}` });
  const repo = github.addRepository("acme/shop", SHOP);
  const event = repo.propose(BROKEN);
  await github.deliver(port, "pull_request", event);
  expect((await completedCheck(repo, event)).conclusion).toBe("failure");
});

test.skipIf(!hasRedis)(
  "a Redis that has become a replica shows in /readyz, and the App follows the failover",
  async () => {
    const [old, next] = await Promise.all([startRedis(), startRedis()]);
    const endpoint = await startPrimaryEndpoint(old.port);
    onTestFinished(() => Promise.all([old.stop(), next.stop(), endpoint.close()]));
    const { get, port } = await start({ REDIS_URL: endpoint.url });
    const readiness = async () => (await get("/readyz")).text();
    await until(async () => (await readiness()) === "ok\n");

    await old.call("REPLICAOF", "127.0.0.1", next.port);
    await until(async () => (await readiness()).includes("read-only replica"));
    const repo = github.addRepository("acme/shop", SHOP);
    const [during, after] = ["during", "after"].map((branch) => repo.propose(BROKEN, branch));
    expect([await github.deliver(port, "pull_request", during), (await get("/readyz")).status]).toEqual([500, 503]);

    endpoint.port = next.port;
    await until(async () => (await readiness()) === "ok\n");
    expect(await github.deliver(port, "pull_request", after)).toBe(200);
    for (const event of [during, after]) await completedCheck(repo, event);
    expect(checkSummaries(repo)).toEqual([...ONE_FAILURE, ...ONE_FAILURE]);
  },
);

test.skipIf(!hasRedis)(
  "the App connects to Redis before it listens, so that it refuses no early delivery",
  async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const { service } = await start({ REDIS_URL: redis.url }, { ...SHORT_TIMING, sleep: () => new Promise(() => {}) });
    expect(service.problem()).toBeUndefined();
  },
);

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

import { Queue as BullQueue } from "bullmq";
import { pino } from "pino";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { memoryStore } from "../../../src/app/queue/memory-store.js";
import { redisStore } from "../../../src/app/queue/redis-store.js";
import { DEFAULT_TIMING } from "../../../src/app/timing.js";
import { until } from "../../support/github-app.js";
import { hasRedis, startRedis } from "../../support/redis.js";

let redis: Awaited<ReturnType<typeof startRedis>>;
let lastAppId = 0;
beforeAll(async () => {
  if (hasRedis) redis = await startRedis();
});
afterAll(() => redis?.stop());

const STORES = {
  memory: () => memoryStore(),
  redis: (appId) => redisStore(redis.url, appId, pino({ level: "silent" }), DEFAULT_TIMING),
};

/** A queue whose jobs run until the test finishes them. A job is named by its delivery. */
async function open(kind: string, limits = {}, appId = ++lastAppId) {
  const store = STORES[kind](appId);
  await until(() => !store.problem);
  const started = [];
  const running = new Map();
  const run = (job, signal) =>
    new Promise((resolve) => {
      started.push(job);
      running.set(job.delivery, resolve);
      signal.addEventListener("abort", () => resolve({ job, delayMs: 1 }));
    }).finally(() => running.delete(job.delivery));
  const queue = store.openQueue({ name: "reviews", concurrency: 4, perInstallation: 2, ...limits, run });
  onTestFinished(() => queue.drain(0).then(() => store.close()));
  return {
    appId,
    queue,
    store,
    started,
    running: () => [...running.keys()].sort(),
    add(delivery: string, installation: number, number: number) {
      const job = { version: 1, kind: "pull", owner: `org${installation}`, repo: "app", headSha: "abc" };
      return queue.add({ job: { ...job, delivery, installation, number }, delayMs: 0 });
    },
    starts: (delivery: string) => until(() => running.has(delivery)),
    finish: async (delivery: string, retry?) => (await until(() => running.get(delivery)))(retry),
  };
}

describe.for(Object.keys(STORES))("the %s queue", (kind) => {
  const testHere = test.skipIf(kind === "redis" && !hasRedis);

  testHere("holds one copy of a job", async () => {
    const { add, queue, finish, started } = await open(kind);
    await Promise.all([add("same", 1, 1), add("same", 1, 1), add("same", 1, 1)]);
    expect(await queue.depth()).toBe(1);
    await finish("same");
    await until(async () => (await queue.depth()) === 0);
    expect(started).toHaveLength(1);
  });

  testHere("runs one job of a pull request at a time", async () => {
    const { add, starts, finish, running } = await open(kind);
    await add("first", 1, 1).then(() => starts("first"));
    await add("second", 1, 1);
    await add("other", 1, 2).then(() => starts("other"));
    expect(running()).toEqual(["first", "other"]);
    await finish("first").then(() => starts("second"));
  });

  testHere("keeps a pull request's job from running beside its job in another queue", async () => {
    const { store, add, starts, finish, running } = await open(kind);
    const order: string[] = [];
    const run = async ({ delivery }) => void order.push(delivery);
    const other = store.openQueue({ name: "baselines", concurrency: 1, perInstallation: 1, run });
    onTestFinished(() => other.drain(0));
    await add("live", 1, 1).then(() => starts("live"));
    const job = { version: 1, kind: "existing-pull", installation: 1, owner: "org1", repo: "app", headSha: "abc" };
    await other.add({ job: { ...job, delivery: "same pull", number: 1 }, delayMs: 0 });
    await other.add({ job: { ...job, delivery: "other pull", number: 2 }, delayMs: 0 });
    await until(() => order.length > 0);
    expect([order, running()]).toEqual([["other pull"], ["live"]]);
    await finish("live");
    expect(await until(() => order[1])).toBe("same pull");
  });

  testHere("gives an installation a burst of turns, and then spaces them", async () => {
    const { store } = await open(kind);
    const hours = [];
    for (const installation of [1, 1, 1, 1, 2]) {
      hours.push(Math.round((await store.takeTurn(installation, { burst: 2, spacingMs: 3_600_000 })) / 3_600_000));
    }
    expect(hours).toEqual([0, 0, 1, 2, 0]);
  });

  testHere("leaves slots to others while one installation is busy", async () => {
    const { add, starts, running } = await open(kind);
    for (let n = 0; n < 30; n++) await add(`busy ${n}`, 1, n);
    await add("quiet", 2, 1).then(() => starts("quiet"));
    expect(running()).toEqual(["busy 0", "busy 1", "quiet"]);
  });

  testHere("puts a quiet installation ahead of a busy one's backlog", async () => {
    const { add, finish, started } = await open(kind, { concurrency: 1 });
    for (let n = 0; n < 30; n++) await add(`busy ${n}`, 1, n);
    await add("quiet", 2, 1);
    for (const index of [0, 1, 2]) await finish((await until(() => started[index])).delivery);
    expect(started.map(({ delivery }) => delivery)).toContain("quiet");
  });

  testHere("frees the slot of a job that waits, and runs the job as it was returned", async () => {
    const { add, starts, finish, started } = await open(kind, { concurrency: 1 });
    await add("limited", 1, 1).then(() => starts("limited"));
    await finish("limited", { job: started[0], delayMs: 3_600_000 });
    await add("retried", 2, 1).then(() => starts("retried"));
    await finish("retried", { job: { ...started[1], failures: 1 }, delayMs: 1 });
    expect(await until(() => started[2])).toMatchObject({ delivery: "retried", failures: 1 });
  });

  testHere("drains by waiting for a running job", async () => {
    const { add, starts, finish, queue, running } = await open(kind);
    await add("running", 1, 1).then(() => starts("running"));
    const drained = queue.drain(50_000);
    await queue.depth();
    expect(running()).toEqual(["running"]);
    await finish("running").then(() => drained);
  });

  testHere("keeps records of deliveries", async () => {
    const { records } = (await open(kind)).store;
    expect([await records.has("id"), await records.sweptAt()]).toEqual([false, undefined]);
    await Promise.all([records.record("id"), records.markSwept(5)]);
    expect([await records.has("id"), await records.sweptAt()]).toEqual([true, 5]);
  });
});

describe.skipIf(!hasRedis)("processes that share Redis", () => {
  test("share the locks too, and take over what one of them could not drain", async () => {
    const one = await open("redis", { concurrency: 1 });
    await one.add("first", 1, 1).then(() => one.starts("first"));
    const other = await open("redis", {}, one.appId);
    await other.add("second", 1, 1);
    await other.add("other", 1, 2).then(() => other.starts("other"));
    expect(other.running()).toEqual(["other"]);

    await one.queue.drain(0);
    for (const index of [1, 2]) await other.finish((await until(() => other.started[index])).delivery);
    expect(other.started.map(({ delivery }) => delivery).sort()).toEqual(["first", "other", "second"]);
  });

  test("give each sweep to one of them", async () => {
    const one = await open("redis");
    const other = await open("redis", {}, one.appId);
    expect([await one.store.records.claimSweep(60_000), await other.store.records.claimSweep(60_000)]).toEqual([
      true,
      false,
    ]);
  });

  test("run a stored job of version 1, and leave a later version to a later release", async () => {
    const { appId, started } = await open("redis");
    const stored = new BullQueue("reviews", { connection: { url: redis.url }, prefix: `i18n-doctor:${appId}` });
    onTestFinished(() => stored.close());
    const job = {
      kind: "pull",
      delivery: "d",
      installation: 1,
      owner: "acme",
      repo: "shop",
      number: 1,
      headSha: "abc",
    };
    const later = await stored.add("pull", { ...job, version: 2 });
    await stored.add("pull", { ...job, version: 1 });
    await until(async () => started.length > 0 && (await later.isDelayed()));
    expect(started).toEqual([{ ...job, version: 1 }]);
  });
});

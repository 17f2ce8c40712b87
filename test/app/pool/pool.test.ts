import { describe, test } from "vitest";
import { Pool } from "../../../src/app/pool/pool.js";
import { LimitError } from "../../../src/model/limits.js";
import { snapshotOf } from "../../support/snapshots.js";

const PLACE = { tenant: 1, project: "shop" };
const snapshot = snapshotOf({ a: "one", b: "two" });

function openPool(onTestFinished, options = {}) {
  const entry = new URL("tasks.js", import.meta.url);
  const pool = new Pool({ entry, size: 1, memoryMb: 64, timeoutMs: 50_000, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

describe.concurrent("the pool", () => {
  test("lets a task read a snapshot of the main process", async ({ expect, onTestFinished }) => {
    expect(await openPool(onTestFinished).run("read", {}, { snapshot }, PLACE)).toEqual(["one", "two"]);
  });

  test("fails with a snapshot's own error, even where the task swallows it", async ({ expect, onTestFinished }) => {
    const error = new Error("GitHub is away");
    const broken = { list: () => Promise.reject(error) };
    await expect(openPool(onTestFinished).run("swallow", {}, { snapshot: broken }, PLACE)).rejects.toBe(error);
  });

  test("keeps a cache between tasks, and apart for each tenant", async ({ expect, onTestFinished }) => {
    const uses = [];
    const pool = openPool(onTestFinished, { size: 2, onCacheUse: ({ hits }) => uses.push(hits) });
    await pool.run("remember", "first", {}, PLACE);
    expect(await pool.run("remember", "other", {}, { ...PLACE, tenant: 2 })).toBeUndefined();
    expect(await pool.run("remember", "second", {}, PLACE)).toBe("first");
    expect(uses).toEqual([0, 0, 1]);
  });

  test("keeps a worker free of a tenant that would take them all", async ({ expect, onTestFinished }) => {
    const pool = openPool(onTestFinished, { size: 2, timeoutMs: 3_600_000 });
    for (const project of ["one", "other"]) pool.run("spin", {}, {}, { tenant: 2, project }).catch(() => undefined);
    expect(await pool.run("read", {}, { snapshot }, PLACE)).toEqual(["one", "two"]);
  });

  test("passes on a limit, but no other error's message", async ({ expect, onTestFinished }) => {
    const pool = openPool(onTestFinished);
    await expect(pool.run("refuse", {}, {}, PLACE)).rejects.toEqual(new LimitError("Over the limit of things."));
    const error = await pool.run("throw", "private\n    at private", {}, PLACE).catch((thrown) => thrown);
    expect(error.stack).toMatch(/TypeError.*tasks\.js/s);
    expect(error.stack).not.toContain("private");
  });

  test("ends a task at the time limit", async ({ expect, onTestFinished }) => {
    const spinning = openPool(onTestFinished, { timeoutMs: 1000 }).run("spin", {}, {}, PLACE);
    await expect(spinning).rejects.toThrow("over the limit of 1 second per run");
  });

  test.for([
    ["hoard", "over the limit of 64 MB of memory"],
    ["crash", "crash (SIGKILL)"],
  ])("blames only the task that made a worker %s", async ([task, message], { expect, onTestFinished }) => {
    const pool = openPool(onTestFinished);
    const guilty = pool.run(task, {}, {}, PLACE).catch((error) => error);
    const innocent = pool.run("read", {}, { snapshot }, PLACE);
    expect((await guilty).message).toContain(message);
    expect(await innocent).toEqual(["one", "two"]);
    expect(await pool.run("read", {}, { snapshot }, PLACE)).toEqual(["one", "two"]);
  });
});

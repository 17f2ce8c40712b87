import { expect, test } from "vitest";
import { unboundedCache } from "../../src/loader/cache.js";
import { Loader } from "../../src/loader/loader.js";
import { snapshotOf } from "../support/snapshots.js";

async function setUp(cache) {
  const snapshot = snapshotOf({ a: "A", b: "B", twin: "A", large: "too large" });
  const files = Object.fromEntries((await snapshot.list()).map((ref) => [ref.path, { ref }]));
  const parsed: string[] = [];
  const parser = {
    variant: () => "text",
    maxBytes: 1,
    tooLarge: () => ({ text: "refused" }),
    parse(bytes) {
      parsed.push(String(bytes));
      return { text: String(bytes) };
    },
    weigh: () => 1,
  };
  const loader = new Loader(cache);
  const inTurn = (...groups) =>
    loader.loadInTurn(
      snapshot,
      groups.map((names) => names.map((name) => files[name])),
      parser,
    );
  return { snapshot, parsed, inTurn };
}

test("groups are downloaded together, and each content is parsed once, when its turn comes", async () => {
  const { snapshot, parsed, inTurn } = await setUp(undefined);
  const turns = inTurn(["a"], ["b", "large"], ["twin", "b"]);
  const next = async () => (await turns.next()).value.map(({ text }) => text);
  expect([await next(), [...parsed], snapshot.reads]).toEqual([["A"], ["A"], ["a", "b"]]);
  expect([await next(), await next(), parsed]).toEqual([
    ["B", "refused"],
    ["A", "B"],
    ["A", "B"],
  ]);
});

test.each([
  ["a cache", unboundedCache(), ["a"]],
  ["a cache that loses everything", { get() {}, set() {} }, ["a"]],
  ["no cache", undefined, ["a", "a"]],
])("what a run with %s downloads when it comes back to a file", async (_, cache, reads) => {
  const { snapshot, inTurn } = await setUp(cache);
  await inTurn(["a"]).next();
  await inTurn(["a"]).next();
  expect(snapshot.reads).toEqual(reads);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { SharedCache } from "../../src/loader/shared-cache.js";
import { review } from "../../src/review/review.js";
import { scan } from "../../src/scan/scan.js";
import { reviewChange } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";

const text = fc.constantFrom("Text", "", "{{a}}", "{{b}} {{count}}", "<1>x</1>", "<1>x", "$t(k1)", "$t(one:k2)");
const file = fc.dictionary(
  fc.constantFrom("k1", "k2", "k3", "n_one", "n_few", "n_other"),
  fc.oneof({ arbitrary: text, weight: 8 }, fc.record({ in: text })),
);
const PATHS = ["en", "de", "de-CH", "ru"].flatMap((locale) =>
  ["one", "two"].map((namespace) => `locales/${locale}/${namespace}.json`),
);
const project = fc.tuple(...PATHS.map(() => file)).map((files) => ({
  "package.json": { dependencies: { i18next: "*" } },
  ...Object.fromEntries(files.map((it, index) => [PATHS[index], it])),
}));
const edit = fc.dictionary(
  fc.constantFrom(...PATHS),
  fc.oneof({ arbitrary: file, weight: 6 }, fc.constantFrom(null, "{")),
  { maxKeys: 2 },
);

test("reformatting, reordering and moving files introduces and fixes nothing", async () => {
  const moves = fc.constantFrom("locales/$1/$2.json", "src/i18n/$1/$2.json", "lang/$2.$1.json");
  await fc.assert(
    fc.asyncProperty(project, moves, fc.constantFrom(0, 4, "\t"), async (files, move, indent) => {
      const changes = Object.fromEntries(PATHS.map((path) => [path, null]));
      for (const path of PATHS) {
        const reordered = Object.fromEntries(Object.entries(files[path]).reverse());
        changes[path.replace(/locales\/(.+)\/(.+)\.json/, move)] =
          `\ufeff${JSON.stringify(reordered, null, indent).replaceAll("\n", "\r\n")}`;
      }
      expect(await reviewChange(files, changes)).toMatchObject({ outcome: "compared", introduced: [], fixed: [] });
    }),
    { seed: Number(process.env.SEED ?? 21), numRuns: Number(process.env.RUNS ?? 150) },
  );
});

/** The same locale files under ids that no other snapshot has, so that the engine can share no work. */
function unshared(files, side: string) {
  const snapshot = snapshotOf(files);
  return {
    ...snapshot,
    list: async () =>
      (await snapshot.list()).map((ref) => (PATHS.includes(ref.path) ? { ...ref, id: `${side} ${ref.path}` } : ref)),
  };
}

test("re-checking only what a change can affect equals a full comparison", async () => {
  await fc.assert(
    fc.asyncProperty(
      project,
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(1e9, 20_000),
      async (start, edits, bytes) => {
        const cache = new SharedCache(bytes).for(1);
        let base = start;
        for (const changes of edits) {
          const head = { ...base, ...changes };
          const quick = await review({ base: snapshotOf(base), head: snapshotOf(head) }, { cache });
          const full = await review({ base: unshared(base, "base"), head: unshared(head, "head") });
          if (quick.outcome === "irrelevant") expect(full).toMatchObject({ introduced: [], fixed: [] });
          else expect(quick).toEqual(full);
          base = head;
        }
      },
    ),
    { seed: Number(process.env.SEED ?? 22), numRuns: Number(process.env.RUNS ?? 100) },
  );
});

test("a warm review reads only the changed file, and one tenant's cache serves no other", async () => {
  const files = Object.fromEntries(PATHS.map((path) => [path, { k: path }]));
  const shared = new SharedCache(1e9);
  await scan(snapshotOf(files), { cache: shared.for(1) });
  const readsFor = async (tenant) => {
    const [base, head] = [snapshotOf(files), snapshotOf({ ...files, [PATHS[7]]: { k: "" } })];
    await review({ base, head }, { cache: shared.for(tenant) });
    return [base.reads.length, head.reads];
  };
  expect([await readsFor(1), await readsFor(2)]).toEqual([
    [0, [PATHS[7]]],
    [8, [PATHS[7]]],
  ]);
});

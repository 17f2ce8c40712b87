import { expect, test } from "vitest";
import { unboundedCache } from "../../src/loader/cache.js";
import { scan } from "../../src/scan/scan.js";
import { keyFindings, keysOf, messages } from "../support/code.js";
import { scanFiles } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";

const CODE = `import { t } from "i18next"; t("a"); t("gone");`;
const project = (more) => ({ "locales/en.json": messages("a", "b", "spare"), "src/z.ts": CODE, ...more });

test.each([
  ["a syntax error", "src/a.ts", `t("b");\nconst = ;`, /`src\/a.ts` was not parsed \(line 2/],
  ["nested brackets", "src/a.js", `t("b"); x = ${"[".repeat(200_000)}`, /`src\/a.js` was not parsed \(it is nested/],
  ["a long chain", "src/a.js", `t("b"); x${".y".repeat(20_000)}`, /`src\/a.js` was not parsed \(it is nested/],
  ["nested elements", "src/A.vue", `<template>{{ $t("b") }}${"<a>".repeat(50_000)}`, /`src\/A.vue` was not parsed/],
])("a file with %s is named, keeps its keys, and stops no other file", async (_, path, code, note) => {
  const { diagnostics, notes } = await scanFiles(project({ [path]: code }));
  expect(notes.join("\n")).toMatch(note);
  expect(keyFindings(diagnostics)).toEqual(["orphan spare", "undefined gone"]);
});

test.each([
  ["a byte-order mark", Buffer.from(`\ufeff${CODE}`)],
  ["UTF-16", Buffer.from(`\ufeff${CODE}`, "utf16le")],
  ["Latin-1", Buffer.from(`// café\n${CODE}`, "latin1")],
  ["Flow annotations", `${CODE} function f(a: string): void {}`],
])("reads a file with %s", async (_, content) => {
  expect(await keysOf(project({ "src/z.ts": null, "src/z.js": content }))).toContain("undefined gone");
});

test("a warm scan reads only the source file that changed, and --skip-code reads none", async () => {
  const cache = unboundedCache();
  await scan(snapshotOf(project({ "src/a.ts": "1" })), { cache });
  const [warm, skipped] = [snapshotOf(project({ "src/a.ts": "2" })), snapshotOf(project({}))];
  await scan(warm, { cache });
  await scan(skipped, { skip: { code: true } });
  expect(warm.reads).toEqual(["src/a.ts"]);
  expect(skipped.reads).toEqual(["locales/en.json"]);
});

test.each([
  ["translations/app.ts", '<?xml version="1.0"?>\n<!DOCTYPE TS>\n<TS version="2.1"></TS>'],
  ["maps/grass.tsx", '<?xml version="1.0"?>\n<tileset name="grass"></tileset>'],
])("the XML in %s is not taken for broken code", async (path, xml) => {
  const { notes } = await scanFiles(project({ [path]: xml }));
  expect(notes.join("\n")).not.toMatch(/not parsed/);
});

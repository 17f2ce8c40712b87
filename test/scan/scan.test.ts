import { expect, test } from "vitest";
import { scan } from "../../src/scan/scan.js";
import { computeScore } from "../../src/scan/score.js";
import { scanFiles } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";

const keys = (count, text = "Text") => Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, text]));
const findings = (count, severity, rule = "a", category = "Quality") => Array(count).fill({ rule, category, severity });
const BASIS = { catalogs: [{ keys: 1, locales: [] }], divisor: 1, passThreshold: 70, unchecked: [] };

test("sums up a project", async () => {
  const report = await scanFiles({
    "locales/en.json": { a: "{{x}}", b: "B", c: "C" },
    "locales/de.json": { a: "A", b: "", c: "C", d: "D" },
  });
  expect(report.score).toEqual({
    total: 97,
    exact: 96.7,
    grade: "A+",
    passed: true,
    passThreshold: 70,
    categories: { Coverage: 100, Quality: 95, Code: 100, Structure: 100, Performance: 100 },
    unchecked: ["Code"],
  });
  expect(report.summary).toEqual({
    total: 3,
    errors: 1,
    warnings: 2,
    infos: 0,
    byCategory: { Quality: 1, Coverage: 1, Performance: 1 },
    filesScanned: 2,
    keysChecked: 3,
    localesChecked: 2,
  });
  expect(report.catalogs[0].locales).toEqual([{ locale: "de", coverage: 66.6, missing: 0, untranslated: 1, extra: 1 }]);
});

test.each([
  [findings(4, "error"), 88, "A"],
  [findings(10, "error"), 70, "B"],
  [findings(11, "error"), 67, "C"],
  [findings(1000, "warning"), 80, "A"],
  [["a", "b", "c"].flatMap((rule) => findings(1000, "warning", rule)), 42, "F"],
  [findings(1000, "info"), 100, "A+"],
])("score %# is %2$i", (all, total, grade) => {
  expect(computeScore(all, BASIS)).toMatchObject({ total, grade, passed: total >= 70 });
});

test("below 50, the score falls ever more slowly and never reaches 0", () => {
  const scores = [16, 17, 18, 40, 41, 5000].map((errors) => computeScore(findings(errors, "error"), BASIS));
  expect(scores.map(({ total }) => total)).toEqual([52, 49, 46, 21, 20, 0]);
  expect(scores.map(({ categories }) => categories.Quality)).toEqual([31, 29, 28, 13, 12, 0]);
  expect(scores.at(-1).exact).toBeCloseTo(1 / 6);
});

test("the Coverage category is never lower than the share translated", async () => {
  const { score } = await scanFiles({
    ".i18n-doctor.yml": { translations: "inline" },
    "locales/en.json": keys(1000),
    "locales/de.json": keys(965),
  });
  expect([score.total, score.categories.Coverage]).toEqual([24, 97]);
});

const PROJECT = { "locales/en.json": { a: "A" }, "locales/de.json": { a: "A" }, "src/a.js": 't("a");' };

test.each([
  [PROJECT, {}, []],
  [PROJECT, { code: true }, ["Code"]],
  [PROJECT, { health: true }, ["Coverage", "Quality", "Structure"]],
  [{ "locales/en.json": { a: "A" } }, {}, ["Coverage", "Code", "Performance"]],
  [{ ...PROJECT, ".i18n-doctor.yml": { rules: { "extra-keys": "off", "orphan-keys": "off" } } }, {}, ["Performance"]],
])("names the categories that were not checked: %#", async (files, skip, unchecked) => {
  expect((await scanFiles(files, { skip })).score).toMatchObject({ unchecked, passed: true });
});

test("a scan with no catalog has checked nothing, and has not passed", async () => {
  const { score } = await scanFiles({ "README.md": "" });
  expect([score.passed, score.unchecked.length]).toEqual([false, 5]);
});

test("beyond 10,000 strings, findings count per 10,000, and coverage never rounds up to 100", async () => {
  const { score, catalogs } = await scanFiles({ "locales/en.json": keys(20_000), "locales/de.json": keys(19_999) });
  expect([score.exact, catalogs[0].locales[0].coverage]).toEqual([98.5, 99.9]);
});

const ELEVEN = Object.fromEntries(
  "cs da de el es fi fr he it ja".split(" ").map((code) => [`locales/${code}.json`, {}]),
);

test.each([
  [{ "locales/de.json": {} }, "inline", "no translation platform"],
  [{ "locales/de.json": {}, "web/crowdin.yml": "" }, "later", "`web/crowdin.yml`"],
  [{ "locales/de.json": {}, ".tx/config": "" }, "later", "`.tx/config`"],
  [{ "locales/de.json": {}, "node_modules/x/crowdin.yml": "" }, "inline", "no translation platform"],
  [ELEVEN, "later", "11 locales"],
  [{ ...ELEVEN, ".i18n-doctor.yml": "translations: inline" }, "inline", "config"],
])("translations mode %#", async (files, mode, reason) => {
  const { translations, diagnostics } = await scanFiles({ "locales/en.json": { a: "A" }, ...files });
  expect(translations).toEqual({ mode, reason: expect.stringContaining(reason) });
  expect(diagnostics[0].severity).toBe(mode === "later" ? "warning" : "error");
});

test("a skipped layer is not downloaded", async () => {
  const files = { "locales/en.json": { a: "A" }, "locales/de.json": {}, "src/a.ts": "" };
  const snapshot = snapshotOf(files);
  expect((await scan(snapshot, { skip: { health: true, code: true } })).diagnostics).toEqual([]);
  expect(snapshot.reads).toEqual(["locales/en.json"]);
});

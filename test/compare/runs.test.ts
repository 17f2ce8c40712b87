import fc from "fast-check";
import { expect, test } from "vitest";
import { splitRuns } from "../../src/compare/runs.js";
import { scanAsText } from "../../src/report/terminal/documents.js";
import { examine, toScan, withEachKey } from "../../src/scan/scan.js";
import { reviewChange, scanFiles } from "../support/engine.js";
import { contextWith, joined } from "../support/reports.js";
import { snapshotOf } from "../support/snapshots.js";

const KEYS = [..."abcdefghij"];
const texts = (keys) => Object.fromEntries(keys.map((key) => [key, `Text ${key}`]));
const project = fc
  .tuple(fc.subarray(KEYS, { minLength: 3 }), fc.subarray(KEYS), fc.subarray(KEYS), fc.boolean())
  .map(([en, de, fr, isComplete]) => ({
    "locales/en.json": texts(en),
    "locales/de.json": texts(isComplete ? en : de),
    "locales/fr.json": texts(fr),
    "src/app.js": `import { t } from "i18next"; ${de.map((key) => `t("${key}");`).join("")}`,
  }));
const translations = fc.constantFrom("auto", "inline", "later");

/** Overrides that change nothing but name each key, so that no two keys are in one run. */
const KEY_BY_KEY = KEYS.map((key) => ({ keys: [key], rules: { "jsx-text": "off" } }));
const configured = (files, translations, overrides = []) => ({
  ...files,
  ".i18n-doctor.yml": { translations, overrides },
});

test("a review is the same whether missing keys are held in runs or one by one", async () => {
  await fc.assert(
    fc.asyncProperty(project, project, fc.subarray([0, 1, 2, 3]), translations, async (base, other, edited, mode) => {
      const changes = Object.fromEntries(Object.entries(other).filter((_, index) => edited.includes(index)));
      const inRuns = await reviewChange(configured(base, mode), changes);
      expect(inRuns).toEqual(await reviewChange(configured(base, mode, KEY_BY_KEY), changes));
    }),
    { seed: 7, numRuns: 80 },
  );
});

test("so is a scan, and its report in a terminal", async () => {
  let runs = 0;
  await fc.assert(
    fc.asyncProperty(project, translations, fc.boolean(), async (files, mode, verbose) => {
      const inRuns = toScan(await examine(snapshotOf(configured(files, mode))));
      const keyByKey = await scanFiles(configured(files, mode, KEY_BY_KEY));
      runs += inRuns.diagnostics.filter(({ run }) => run).length;
      expect(withEachKey(inRuns)).toEqual(keyByKey);
      const [folded, listed] = [inRuns, keyByKey].map((scan) => joined(scanAsText(scan, contextWith({ verbose }))));
      expect(folded).toBe(listed);
    }),
    { seed: 7, numRuns: 60 },
  );
  expect(runs).toBeGreaterThan(30);
});

test("an override holds for its key in the middle of a run", async () => {
  const overrides = [{ keys: ["b"], rules: { "missing-translations": "info" } }];
  const files = { "locales/en.json": texts([..."abcd"]), "locales/de.json": texts(["d"]) };
  const { diagnostics } = await scanFiles(configured(files, "inline", overrides));
  expect(diagnostics.map(({ severity, key }) => `${severity} ${key}`)).toEqual(["error a", "error c", "info b"]);
});

test("only the keys that a change touches are taken out of a run", async () => {
  const partsOf = async (keys) => {
    const files = { "locales/en.json": texts(keys), "locales/de.json": texts(["a"]) };
    return [toScan(await examine(snapshotOf(files))).diagnostics];
  };
  const { parts, unchanged } = splitRuns(await partsOf([..."abcxde"]), await partsOf([..."abcde"]));
  expect(parts.flat().map(({ key }) => key)).toEqual(["x"]);
  expect(unchanged.map(({ count }) => count)).toEqual([4]);
});

import { expect, test } from "vitest";
import { readFiles } from "../../src/catalog/documents.js";
import { defineRule } from "../../src/rules/rule.js";
import { CatalogChecker } from "../../src/scan/catalog-checker.js";
import { examine } from "../../src/scan/scan.js";
import { snapshotOf } from "../support/snapshots.js";

const en = { plain: "Save", copy: "OK", first: "Hi {{name}}", second: "Bye {{name}}" };
const de = { plain: "Sichern", copy: "OK", first: "Hallo {{name}}", second: "Tschüss {{name}}" };

/** The German keys that a rule is given, in a catalog in which every translation is sound. */
async function keysSeenBy(rule) {
  const snapshot = snapshotOf({ "locales/en.json": en, "locales/de.json": de });
  const { analysis, context } = await examine(snapshot);
  const [{ catalog }] = analysis.results;
  const files = catalog.targets.get("de");
  const read = await readFiles(snapshot, files, context.loader);
  const seen = [];
  const check = (subject) => {
    seen.push((subject.translation ?? subject.message.unit).key);
    return [];
  };
  const rules = [defineRule({ id: "trial", category: "Quality", severity: "info", help: "", check, ...rule })];
  new CatalogChecker(catalog, context.policy, context.plurals, rules).checkLocale("de", read(files), []);
  return seen;
}

test.each(["translation", "message", "text"])("a rule on each %s sees the sound ones too", async (subject) => {
  // A text rule is for what a translator wrote, which a copy is not.
  const copies = subject === "text" ? [] : ["copy"];
  expect(await keysSeenBy({ subject })).toEqual(["plain", ...copies, "first", "second"]);
});

test("a rule that needs only the shape sees each shape once, and no plain text", async () => {
  expect(await keysSeenBy({ subject: "message", needsOnlyShape: true })).toEqual(["first"]);
});

test("a rule on translations that needs only the shape still sees a copy of the source", async () => {
  expect(await keysSeenBy({ subject: "translation", needsOnlyShape: true })).toEqual(["copy", "first", "second"]);
});

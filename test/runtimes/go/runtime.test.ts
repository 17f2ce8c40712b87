import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";
import { scanFiles } from "../../support/engine.js";

const PROJECT = { "go.mod": "module example.com/hive\n\ngo 1.22\n" };
const MISMATCH = ["error placeholder-mismatch"];

test.each([
  ["%s has %d", "%[2]d hat %[1]s", []],
  ["%s %d %s", "%[2]d %s %[1]s", []],
  ["%s has %d", "%v hat %v", []],
  ["%s has %*d", "%[2]*[3]d %[1]q", []],
  ["%s has %d", "%d hat %s", MISMATCH],
  ["%s has %d", "%s hat %q", MISMATCH],
  ["%s is %t", "%q ist %s", MISMATCH],
  ["%s has %d", "%[1]s hat %[3]d", MISMATCH],
  ["%s has %d", "%2$d hat %1$s", ["error invalid-message"]],
  ["%d%% done", "%d%", ["error invalid-message"]],
])("%s as %s", async (source, translation, expected) => {
  expect(await verdictsIn(PROJECT, source, "de", translation)).toEqual(expected);
});

test.each([
  ["ja", ["%d 枚"], []],
  ["id", ["%d bingkai", "%d bingkai"], []],
  ["pl", ["ramka", "%d ramki", "%d ramek"], []],
  ["pl", ["%d ramka", "%d ramki"], ["warning plural-forms"]],
  ["pl", ["%d ramka", "ramki", "%d ramek"], MISMATCH],
])("the forms in %s: %j", async (locale, forms, expected) => {
  expect(await verdictsIn(PROJECT, { m: ["%d frame", "%d frames"] }, locale, { m: forms })).toEqual(expected);
});

test("any other list keeps its length, and a percent sign in plain text is text", async () => {
  const source = { a: "%s", b: "100% sure", steps: ["Open the lid", "Lift a frame"] };
  const found = await verdictsIn(PROJECT, source, "ja", { a: "%s", b: "100% 確実", steps: ["蓋"] });
  expect(found).toEqual(["error missing-translations"]);
});

test("a catalog with no verb, or in a package of another language, is not Go's", async () => {
  const syntaxOf = async (m, more = {}) =>
    (await scanFiles({ ...PROJECT, ...more, "ui/i18n/en.json": { m }, "ui/i18n/de.json": { m } })).catalogs[0].syntax;
  expect(await syntaxOf("Hi %s")).toBe("go");
  expect(await syntaxOf("Hi")).toBe("generic");
  expect(await syntaxOf("Hi %s", { "ui/package.json": {} })).toBe("generic");
});

test("a file named `default` is the source where English has none", async () => {
  const files = { ...PROJECT, "strings/default.yaml": "a: Hi %s\nb: B\n", "strings/de.yaml": "a: Hallo %s\nb: Be\n" };
  expect((await scanFiles(files)).catalogs).toMatchObject([{ sourceLocale: "en", locales: [{ locale: "de" }] }]);
  expect((await scanFiles({ ...files, "strings/en.yaml": "a: Yo %s\n" })).catalogs).toMatchObject([{ keys: 1 }]);
});

test.each([
  [["%d ramka", "%d ramki", "%d ramek"], []],
  [["ramka", "%d ramki", "%d ramek"], []],
  [["%d ramka", "%d ramki"], ["warning plural-forms"]],
  [["%d ramka", "ramki", "%d ramek"], MISMATCH],
  [["%d ramka", "%d ramki", "%s ramek"], MISMATCH],
])("under a key that is its own English: %j", async (forms, expected) => {
  const { diagnostics } = await scanFiles({
    ...PROJECT,
    "locale/de.json": { "Hi %s": "Hallo %s", "%d frames": ["%d Rahmen", "%d Rahmen"] },
    "locale/ja.json": { "Hi %s": "やあ %s", "%d frames": ["%d 枚"] },
    "locale/pl.json": { "Hi %s": "Cześć %s", "%d frames": forms },
  });
  expect(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected);
});

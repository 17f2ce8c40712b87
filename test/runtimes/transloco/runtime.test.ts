import { expect, test } from "vitest";
import { findingsIn, verdictsIn } from "../../support/catalogs.js";
import { brief, dependingOn, reviewChange, scanFiles } from "../../support/engine.js";

const PLAIN = dependingOn("@jsverse/transloco");
const ICU = dependingOn("@ngneat/transloco", "@ngneat/transloco-messageformat");
const MISMATCH = ["error placeholder-mismatch"];
const withCommon = (m) => ({ m, app: "Hive", common: { save: "Save", close: "Close", hi: "Hi {{name}}" } });

test("a dependency tells Transloco from i18next, even from another package of a monorepo", async () => {
  const files = { "libs/i18n/en.json": { m: "{{a}}" }, "libs/i18n/de.json": { m: "{{a}}" } };
  const syntaxOf = async (more) => (await scanFiles({ ...files, ...more })).catalogs[0].syntax;
  expect(await syntaxOf({})).toBe("i18next");
  expect(await syntaxOf(PLAIN)).toBe("transloco");
  expect(await syntaxOf({ "apps/web/package.json": PLAIN["package.json"] })).toBe("transloco");
});

test.each([
  ["{{common.save}}", "Speichern", []],
  ["Close", "{{ common.close }}", []],
  ["{{common.save}}", "{{common.close}}", []],
  ["{{common.hi}}", "Hallo {{name}}", []],
  ["About", "Über {{app}}", []],
  ["{{kg}} kg", "{{   kg   }} kg", []],
  ["{{kg}} kg", "{{kilo}} kg", MISMATCH],
  ["{{user.name}}", "{{Nutzer.name}}", MISMATCH],
  ["{{common.save}}", "{{allgemein.speichern}}", MISMATCH],
  ["{{n}} kg", "{{n, number}} kg", MISMATCH],
  ["Go", "$t(nowhere)", []],
])("%s as %s", async (source, translation, expected) => {
  expect(await verdictsIn(PLAIN, withCommon(source), "de", withCommon(translation))).toEqual(expected);
});

test("suffixes make no plural", async () => {
  const forms = { n_one: "{{count}} bee", n_other: "{{count}} bees" };
  expect(await verdictsIn(PLAIN, forms, "pl", forms)).toEqual([]);
});

test("a scope may refer to its own keys by its name, and to those of other scopes", async () => {
  const files = {
    ...PLAIN,
    "i18n/en.json": { common: { save: "Save" } },
    "i18n/de.json": { common: { save: "Speichern" } },
    "i18n/admin/en.json": { title: "Admin", a: "{{admin.title}}", b: "Save", c: "{{n}} users" },
    "i18n/admin/de.json": { title: "Verwaltung", a: "Verwalten", b: "{{common.save}}", c: "Nutzer" },
  };
  expect(await findingsIn(files)).toEqual(["error placeholder-mismatch i18n/admin/de.json:5"]);
});

test.each([
  ["{{who}}: {n, plural, one {ein Bild} other {# Bilder}}", []],
  ["{{who}}: {n, plural, one {ein Bild} other {{n, myFormat} Bilder}}", []],
  ["{{who}}: {n, plural, one {ein Bild} andere {# Bilder}}", ["error invalid-message"]],
  ["{{who}} :-{) {n, plural, one {ein Bild} other {# Bilder}}", []],
  ["{n, plural, one {ein Bild} other {# Bilder}}", MISMATCH],
  ["{{who}}: {n, plural, one {ein Bild} few {# Bilder} other {# Bilder}}", ["warning plural-forms"]],
])("with the ICU plug-in: %s", async (translation, expected) => {
  const source = "{{who}}: {n, plural, one {a photo} other {# photos}}";
  expect(await verdictsIn(ICU, source, "de", translation)).toEqual(expected);
});

test.each([
  ["{n, plural, one {<b class='x'>#</b> abeille} other {<b class='x'>#</b> abeilles}} de {who}", []],
  ["{n, plural, one {# abeille} other {# abeilles}} d'{who}", []],
  ["{n, plural, one {# abeille} other {# abeilles}} d''{who} d'ici", []],
  ["{n, plural, one {# abeille} other {# abeilles}} de '{who}'", MISMATCH],
  ["{n, plural, one {# abeille} other {# abeilles}} d'{who} d'ici", MISMATCH],
])("messageformat quotes only from a brace or `#` to another apostrophe: %s", async (translation, expected) => {
  const source = "{n, plural, one {# bee} other {# bees}} of {who}";
  const verdicts = await verdictsIn(ICU, source, "fr", translation);
  expect(verdicts.filter((verdict) => verdict.startsWith("error"))).toEqual(expected);
});

test("a change that adds the plug-in is blamed for the messages that it then refuses", async () => {
  const files = { ...PLAIN, "i18n/en.json": { a: "A", m: "Set" }, "i18n/de.json": { a: "A", m: "Menge {a" } };
  const { introduced } = await reviewChange(files, { ...ICU, "i18n/en.json": { a: "The A", m: "Set" } });
  expect(brief(introduced, "invalid-message")).toEqual(["error invalid-message i18n/de.json:3:8"]);
});

test("where a locale has several files, a key goes by its file's name too", async () => {
  const files = {
    ...PLAIN,
    "i18n/en/common.json": { title: "Books" },
    "i18n/de/common.json": { title: "Bücher" },
    "i18n/en/book.json": { a: "Books", b: "Open {{title}}" },
    "i18n/de/book.json": { a: "{{common.title}}", b: "Öffnen" },
  };
  expect(await findingsIn(files)).toEqual(["error placeholder-mismatch i18n/de/book.json:3"]);
});

test.each([
  ["{{common.speichern}}", MISMATCH],
  ["{{admin.title}}", []],
])("beside a scope, %s in the place of a reference to the catalog's own key", async (translation, expected) => {
  const project = { ...PLAIN, "i18n/admin/en.json": { title: "Admin" } };
  expect(await verdictsIn(project, withCommon("{{common.save}}"), "de", withCommon(translation))).toEqual(expected);
});

test("a scope's reference to its own key is not to be misspelt", async () => {
  const files = {
    ...PLAIN,
    "i18n/en.json": { save: "Save" },
    "i18n/admin/en.json": { title: "Admin", a: "Open {{admin.title}}" },
    "i18n/admin/de.json": { title: "Verwaltung", a: "{{admin.titel}} öffnen" },
  };
  expect(await findingsIn(files)).toEqual(["error placeholder-mismatch i18n/admin/de.json:3"]);
});

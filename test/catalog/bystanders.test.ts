import { expect, test } from "vitest";
import { reviewChange, scanFiles } from "../support/engine.js";

const both = (folder, en, de = en, extension = "json") => ({
  [`${folder}/en.${extension}`]: en,
  [`${folder}/de.${extension}`]: de,
});
const TEXTS = { weak: "Too weak", strong: "Very strong" };
const countries = (entry) =>
  Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => entry(String.fromCharCode(65 + (n % 26), 65 + Math.floor(n / 26)))),
  );

test.each([
  [
    "in another format",
    both("locales", "<?xml version='1.0'?>\n<messages/>\n", "<?xml version='1.0'?>\n<messages></messages>\n"),
  ],
  [
    "options for formatting",
    both("i18n/formats", { short: { month: "short", day: "numeric" }, money: { style: "currency", currency: "USD" } }),
  ],
  [
    "names of languages or countries",
    both(
      "i18n",
      countries((code) => [code, `Land ${code}`]),
    ),
  ],
  ["names of languages or countries", both("i18n", { countries: countries((code) => [`${code}X`, `Land ${code}`]) })],
  ["copied into the project", both("app/static/js/libs/meter/locales", TEXTS)],
  ["copied into the project", both("app/static/pdfjs/web/locale", TEXTS)],
  ["copied into the project", both("external_js/meter/i18n", TEXTS)],
  ["copied into the project", both("admin/js/DataTables/i18n", TEXTS)],
  ["copied into the project", both("web/editor-4.9.2/langs", TEXTS)],
])("a set is named as %s, and not checked", async (note, files) => {
  const { catalogs, diagnostics, notes } = await scanFiles(files);
  expect([catalogs, diagnostics, notes.join()]).toEqual([[], [], expect.stringContaining(note)]);
});

test.each(["src/lib/locales", "public/lib/locales", "libs/shop/assets/i18n", "static/locales"])(
  "%s is the project's own",
  async (folder) => {
    expect((await scanFiles(both(folder, TEXTS))).catalogs).toHaveLength(1);
  },
);

test("labels that are named like format options are messages", async () => {
  expect((await scanFiles(both("locales", { year: "Year", month: "Month", day: "Day" }))).catalogs).toHaveLength(1);
});

test("a change that breaks every file of a catalog does not make it another format", async () => {
  expect((await reviewChange(both("locales", TEXTS), both("locales", "{", "{{"))).conclusion).toBe("failure");
});

test("tables that are empty in every language are no catalog", async () => {
  const files = Object.fromEntries(["ar", "de", "fr"].map((code) => [`ios/${code}.lproj/Main.strings`, "\n"]));
  expect((await scanFiles(files)).catalogs).toEqual([]);
});

test("a folder at the top that is named for a release is the project's own", async () => {
  expect((await scanFiles(both("shop_app_2.0/locales", TEXTS))).catalogs).toHaveLength(1);
});

test("a keyboard's letters by language are no catalog", async () => {
  const keys = [..."àáâãäå"].map((label, index) => ({ kind: "auto_text_key", code: 224 + index, label }));
  expect((await scanFiles(both("keyboard/localization/popups", { keys }))).catalogs).toEqual([]);
});

test("records that are filed by country are no catalog", async () => {
  const limits = (name) => ({ roads: [50, 100].map((speed) => ({ name, sign: `${name} ${speed}`, speed })) });
  const files = {
    "i18n/limits/at.json": limits("Ort"),
    "i18n/limits/de.json": limits("Stadt"),
    "i18n/limits/fr.json": limits("Ville"),
  };
  const { catalogs, notes } = await scanFiles(files);
  expect([catalogs, notes.join()]).toEqual([[], expect.stringContaining("holds data by country")]);
});

test("translations with no English are a catalog, though they hold a number", async () => {
  const texts = (word) => ({ firstDay: 1, ...Object.fromEntries([..."abcde"].map((key) => [key, `${word} ${key}`])) });
  const files = { "i18n/de.json": texts("Wort"), "i18n/fr.json": texts("Mot") };
  expect((await scanFiles(files)).catalogs).toHaveLength(1);
});

test("translations that only running them would show are named", async () => {
  const script = (word) => `register(nextKey(), "${word}");\n`.repeat(50);
  const { notes } = await scanFiles(both("i18n", script("Word"), script("Wort"), "js"));
  expect(notes.join()).toContain("`i18n/{locale}.js` is compiled output, or code");
});

test("an archive of earlier wordings is no catalog", async () => {
  const archive = (...wordings) => ({ "Back to the start": wordings, "Hello {name}, come in": wordings });
  const files = {
    "messages/de/archive.json": archive("Zurück", "Retour"),
    "messages/fr/archive.json": archive("Retour"),
  };
  const { catalogs, notes } = await scanFiles(files);
  expect([catalogs, notes.join()]).toEqual([[], expect.stringContaining("lists of wordings")]);
});

test("tables with no source and few keys in common are no catalog", async () => {
  const letters = { da: "æ", nb: "æ", de: "ß", fr: "œ", is: "þ", pl: "ł", tr: "ğ" };
  const files = Object.entries(letters).map(([locale, key]) => [`i18n/rules/${locale}.json`, { [key]: "plain" }]);
  expect((await scanFiles(Object.fromEntries(files))).catalogs).toEqual([]);
});

test.each([
  [{ id: "river", kind: "line", cap: "round", width: 2 }, 0],
  [{ title: "Rivers", hint: "Pick a river", close: "Close", width: 2 }, 1],
])("in a folder with no telling name, numbers beside %j make %i catalogs", async (layer, count) => {
  expect((await scanFiles(both("assets/map", { layers: Array(20).fill(layer) }))).catalogs).toHaveLength(count);
});

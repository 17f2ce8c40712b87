import { expect, test } from "vitest";
import { parseLanguageWords } from "../../src/layouts/language-words.js";
import { poEntry, poFile } from "../support/catalogs.js";
import { scanFiles } from "../support/engine.js";

test.each([
  ["german", "de"],
  ["Deutsch", "de"],
  ["Français", "fr"],
  ["Русский", "ru"],
  ["한국어", "ko"],
  ["Chinese (Traditional)", "zh-Hant"],
  ["SimplifiedChinese", "zh-Hans"],
  ["portuguese-br", "pt-BR"],
  ["Brazilian_Portuguese", "pt-BR"],
  ["serbian_latin", "sr-Latn"],
  ["Norwegian Bokmål", "nb"],
  ["german_formal", "de-formal"],
  ["java", undefined],
  ["constructor", undefined],
  ["learn_german", undefined],
  ["german_for_children", undefined],
])("%s is %s", (name, code) => {
  expect(parseLanguageWords(name)?.code).toBe(code);
});

const [ENGLISH, GERMAN] = [{ hi: "Hello there, {name}" }, { hi: "Guten Tag" }];
const JSON_FILES = { "lang/english.json": ENGLISH, "lang/german.json": GERMAN };

test.each([
  ["lang/{locale}.json", JSON_FILES],
  ["lang/{namespace}_{locale}.json", { "lang/ui_English.json": ENGLISH, "lang/ui_German.json": GERMAN }],
  ["lang/{locale}/{namespace}.json", { "lang/english/ui.json": ENGLISH, "lang/german/ui.json": GERMAN }],
  ["Lang/{locale}.ini", { "Lang/English.ini": "hi=Hello there, {name}\n", "Lang/Deutsch.ini": "hi=Guten Tag\n" }],
  ["po/{locale}.po", { "po/german.po": poFile(poEntry("Hello %s", "Hallo", "c-format")) }],
])("%s is read in words", async (pattern, files) => {
  const { catalogs, diagnostics } = await scanFiles(files);
  expect(catalogs).toMatchObject([{ pattern, sourceLocale: "en" }]);
  expect(diagnostics).toMatchObject([{ rule: "placeholder-mismatch", locale: "de" }]);
});

test.each([
  ["", "de"],
  ["sourceLocale: english\n", "german"],
])("a config with %j knows the locale as %s", async (setting, locale) => {
  const config = `${setting}catalogs:\n  - pattern: lang/{locale}.json\n`;
  const { diagnostics } = await scanFiles({ ...JSON_FILES, ".i18n-doctor.yml": config });
  expect(diagnostics).toMatchObject([{ rule: "placeholder-mismatch", locale }]);
});

test.each([
  [{ "languages/english.json": ["and", "or", "the"], "languages/german.json": ["und", "oder"] }],
  [{ "lang/english.json": { colour: "A hue" }, "lang/german.json": { Farbe: "Ein Ton" } }],
  [{ "lang/english.php": "<?php $lang['hi'] = 'Hello';", "lang/german.php": "<?php $lang['hi'] = 'Hallo';" }],
])("%j is no catalog, and is named", async (files) => {
  const { catalogs, notes } = await scanFiles(files);
  expect(catalogs).toEqual([]);
  expect(notes.join()).toContain("{locale}");
});

test("the word is no locale outside a folder for translations, or below a code", async () => {
  const { catalogs } = await scanFiles({
    "courses/english.json": ENGLISH,
    "courses/german.json": GERMAN,
    "lang/en/english.json": ENGLISH,
    "lang/en/german.json": ENGLISH,
  });
  expect(catalogs.map(({ pattern }) => pattern)).toEqual(["lang/{locale}/{namespace}.json"]);
});

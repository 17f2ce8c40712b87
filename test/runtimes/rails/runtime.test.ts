import { expect, test } from "vitest";
import { findingsIn } from "../../support/catalogs.js";

const GEM = { Gemfile: 'gem "rails"\ngem "rails-i18n"\n' };
const localeFile = (locale, body) => ({ [`config/locales/${locale}.yml`]: `${locale}:\n  m: ${body}\n` });
const WALKS = localeFile("en", '{ one: "%{count} walk", other: "%{count} walks" }');
const rulesOf = async (files) => (await findingsIn(files)).map((it) => it.replace(/ \S+$/, ""));

test.each([
  ["br", []],
  ["is", []],
  ["pt-BR", []],
  ["tl", ["warning placeholder-mismatch"]],
  ["lv", ["error placeholder-mismatch"]],
])("with rails-i18n, a singular without its count in %s", async (locale, expected) => {
  expect(await rulesOf({ ...GEM, ...WALKS, ...localeFile(locale, '{ one: "A", other: "%{count}" }') })).toEqual(
    expected,
  );
});

test("a project's own rules are taken to be CLDR's", async () => {
  const files = { ...GEM, ...WALKS, ...localeFile("is", '{ one: "A", other: "%{count}" }') };
  expect(await rulesOf({ ...files, "config/locales/plurals.rb": "{}" })).toEqual(["error placeholder-mismatch"]);
});

test.each([
  ["%{scope}", "%{scope}", ["error invalid-message", "warning invalid-message"]],
  ["%{name}", "%{format}", ["error placeholder-mismatch"]],
  ["%{formats}", "%{formats}", []],
])("the reserved names in %s and %s", async (source, translation, expected) => {
  const files = { ...GEM, ...localeFile("en", `"As ${source}"`), ...localeFile("de", `"Als ${translation}"`) };
  expect(await rulesOf(files)).toEqual(expected);
});

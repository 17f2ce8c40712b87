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

const lockFile = (...gems) => ({
  "Gemfile.lock": `GEM\n  specs:\n${gems.map((gem) => `    ${gem} (8.0.1)\n`).join("")}\nDEPENDENCIES\n  rails\n`,
});
const UNLOCKED = { Gemfile: 'gem "rails"\n', "config/application.rb": "module Farm; end\n" };
const STOCK = { ...UNLOCKED, ...lockFile("rails") };
const SETUPS = {
  stock: STOCK,
  unlocked: UNLOCKED,
  indirect: { ...UNLOCKED, ...lockFile("rails", "rails-i18n") },
  own: { ...STOCK, "config/initializers/x.rb": "I18n::Backend::Simple.include I18n::Backend::Pluralization\n" },
};
const BARE_SINGULAR = '{ one: "A", other: "%{count}" }';
const SLAVIC = '{ one: "%{count}", few: "%{count}", many: "%{count}", other: "%{count}" }';

test.each([
  ["stock", "ru", BARE_SINGULAR, []],
  ["stock", "ru", SLAVIC, ["warning plural-forms"]],
  ["stock", "ru", '{ one: "%{count}", few: "%{count}", many: "%{count}" }', ["error plural-forms"]],
  ["stock", "ja", '{ other: "%{count}" }', ["error plural-forms"]],
  ["stock", "ja", '{ one: "A", other: "B" }', ["error placeholder-mismatch"]],
  ["stock", "fr", '{ one: "A", many: "%{count}", other: "%{count}" }', []],
  ["unlocked", "is", BARE_SINGULAR, []],
  ["unlocked", "ja", '{ other: "%{count}" }', []],
  ["unlocked", "ru", SLAVIC, []],
  ["unlocked", "ru", SLAVIC.replace("%{count}", "A"), ["error placeholder-mismatch"]],
  ["indirect", "lv", BARE_SINGULAR, ["error placeholder-mismatch"]],
  ["indirect", "is", BARE_SINGULAR, []],
  ["own", "is", BARE_SINGULAR, ["error placeholder-mismatch"]],
  ["own", "ja", '{ other: "%{count}" }', []],
])("an app with %s rules, in %s: %s", async (setup, locale, forms, expected) => {
  expect(await rulesOf({ ...SETUPS[setup], ...WALKS, ...localeFile(locale, forms) })).toEqual(expected);
});

test.each([
  ["helpers.submit.create", "model", []],
  ["devise.registrations.edit.title", "resource", []],
  ["devise.registrations.edit.title", "model", ["error placeholder-mismatch"]],
])("a translation of %s that brings in %s", async (key, name, expected) => {
  const file = (locale, text) => ({ [`config/locales/${locale}.yml`]: `${locale}:\n  ${key}: "${text}"\n` });
  expect(await rulesOf({ ...GEM, ...file("en", "Edit"), ...file("de", `%{${name}} bearbeiten`) })).toEqual(expected);
});

// biome-ignore-all lint/suspicious/noTemplateCurlyInString: slang writes its parameters as Dart does.
import { expect, test } from "vitest";
import { findingsIn, verdictsIn } from "../../support/catalogs.js";
import { scanFiles } from "../../support/engine.js";

const settings = (more = "") => ({ "slang.yaml": `input_directory: i18n\ninput_file_pattern: .json\n${more}` });
const BRACES = "string_interpolation: braces";
const MISMATCH = ["error placeholder-mismatch"];

test.each([
  ["", "Hi $name", "Hallo ${name}!", []],
  ["", "Hi $name", "Hallo $namen", MISMATCH],
  ["", "Hi $name", "Hallo \\$name", MISMATCH],
  ["", "5 $ each", "je 5 $", []],
  ["", "Tap ${link(here)}", "${link(Hier)} tippen", []],
  [BRACES, "{price: currency}", "{price: currency} $x", []],
  [BRACES, "{price}", "{Preis}", MISMATCH],
  ["string_interpolation: double_braces", "{{a}}", "{a}", MISMATCH],
  ["param_case: camel", "$user_name", "$userName", []],
])("with %j, %s as %s", async (more, source, translation, expected) => {
  expect(await verdictsIn(settings(more), source, "de", translation)).toEqual(expected);
});

test.each([
  ["", "@:app.first_name.", []],
  [BRACES, "@:{app.first_name}s", []],
  ["", "@:app.vorname", ["error broken-reference"]],
  ["key_case: camel", "@:app.firstName", []],
])("with %j, the link %s", async (more, link, expected) => {
  const file = (m) => ({ app: { first_name: "Name" }, m });
  expect(await verdictsIn(settings(more), file("Name"), "de", file(link))).toEqual(expected);
});

const plural = (forms, key = "m(param=days)") => ({ [key]: forms });
test.each([
  ["de", plural({ one: "ein Tag", other: "$days Tage" }), []],
  ["de", plural({ "zero,other": "$days Tage", one: "ein Tag" }, "m(plural, param=days)"), []],
  ["de", plural({ one: "ein Tag", other: "$n Tage" }), MISMATCH],
  ["ru", plural({ one: "день", few: "$days", many: "$days", other: "$days" }), MISMATCH],
  ["hr", plural({ one: "dan", other: "$days dana" }), []],
  ["de", plural({ one: "ein Tag" }), ["error plural-forms"]],
])("a plural in %s: %j", async (locale, translation, expected) => {
  const source = plural({ one: "a day", other: "$days days" });
  expect(await verdictsIn(settings(), source, locale, translation)).toEqual(expected);
});

test("comments are skipped, and modifiers exempt, outdate and make ordinals", async () => {
  const ordinal = { one: "${n}st", two: "${n}nd", few: "${n}rd", other: "${n}th" };
  const source = { "@@locale": "en", "@m": "Note", m: "A", "l(ignoreMissing)": ["a", "b"], "o(ordinal)": ordinal };
  const translation = { "m(OUTDATED)": "B", l: ["x"], "o(ordinal)": { other: "$n." } };
  const found = await verdictsIn(settings(), source, "de", translation);
  expect(found.map((it) => it.split(" ")[1])).toEqual(["untranslated"]);
});

test("the defaults find a base file with no locale, and reports are no catalog", async () => {
  const report = { "@@info": ["Keys that are missing"], m: "Text" };
  const { catalogs } = await scanFiles({
    "app/pubspec.yaml": "dependencies:\n  slang: ^3.0.0\n",
    "app/lib/i18n/strings.i18n.json": { m: "Text" },
    "app/lib/i18n/strings_zh-CN.i18n.json": { m: "文本" },
    "app/lib/i18n/_missing_translations_de.json": report,
    "app/lib/i18n/_missing_translations_en.json": report,
  });
  expect(catalogs).toMatchObject([
    { pattern: "app/lib/i18n/strings_{locale}.i18n.json", syntax: "slang", locales: [{ locale: "zh-CN" }] },
  ]);
});

test("build.yaml gives the base locale and namespaces, across which links lead", async () => {
  const options = "{ base_locale: de, namespaces: true, input_file_pattern: .i18n.yaml }";
  const found = await findingsIn({
    "build.yaml": `targets:\n  $default:\n    builders:\n      slang_build_runner:\n        options: ${options}\n`,
    "lib/de/app.i18n.yaml": "name: Fähre\n",
    "lib/de/trip.i18n.yaml": "a: '@:app.name'\nb: Deck $deck\n",
    "lib/en/app.i18n.yaml": "name: Ferry\n",
    "lib/en/trip.i18n.yaml": "a: '@:app.name'\nb: Deck\n",
  });
  expect(found).toEqual(["error placeholder-mismatch lib/en/trip.i18n.yaml:2"]);
});

test.each([
  ["", "5$/Monat", ["error invalid-message"]],
  ["", "Preis ($)", ["error invalid-message"]],
  ["", "5\\$/Monat", []],
  ["", "Monatlich 5$", []],
  [BRACES, "5$/Monat", []],
])("with %j, the dollar sign in %s", async (more, translation, expected) => {
  expect(await verdictsIn(settings(more), "Five a month", "de", translation)).toEqual(expected);
});

test.each([
  ["ru", { one: "$n", few: "$n", many: "$n" }, ["error plural-forms"]],
  ["ru", { zero: "нет", one: "$n", few: "$n", many: "$n" }, []],
  ["fr", { one: "$n jour", other: "$n jours" }, []],
])("0 gets `zero` or `other`, and never `many`: %s %j", async (locale, m, expected) => {
  expect(await verdictsIn(settings(), { m: { one: "$n day", other: "$n days" } }, locale, { m })).toEqual(expected);
});

const ORDINAL = { one: "${n}st", two: "${n}nd", few: "${n}rd", other: "${n}th" };
test.each([
  ["", "m(ordinal)", "uk", []],
  ["", "m(ordinal)", "fr", []],
  ["", "m(ordinal)", "sv", ["warning plural-forms"]],
  ["pluralization:\n  ordinal: [m]", "m", "de", []],
  ["", "m", "de", ["warning plural-forms"]],
  ["maps: [m]", "m", "ja", Array(3).fill("error missing-translations")],
])("with %j, %s in %s with only `other`", async (more, key, locale, expected) => {
  expect(await verdictsIn(settings(more), { [key]: ORDINAL }, locale, { [key]: { other: "$n." } })).toEqual(expected);
});

test("a link leads to the keys of `_default` with no namespace before them", async () => {
  const found = await findingsIn({
    ...settings("namespaces: true"),
    "i18n/en/_default.json": { app: { name: "Ferry" } },
    "i18n/en/trip.json": { a: "@:app.name", b: "@:trip.a" },
    "i18n/de/_default.json": { app: { name: "Fähre" } },
    "i18n/de/trip.json": { a: "Die @:app.name", b: "@:app.titel" },
  });
  expect(found).toEqual(["error broken-reference i18n/de/trip.json:3"]);
});

test.each([
  ["", "@:app.kContinue @:app.k404", []],
  ["sanitization:\n  prefix: x", "@:app.xContinue", []],
  ["", "@:app.kName", ["error broken-reference"]],
])("with %j, a key that Dart takes for no name is linked as %s", async (more, link, expected) => {
  const file = (m) => ({ app: { name: "Name", continue: "OK", 404: "?" }, m });
  expect(await verdictsIn(settings(more), file("Name"), "de", file(link))).toEqual(expected);
});

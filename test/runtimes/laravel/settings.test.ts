import { expect, test } from "vitest";
import { brief, reviewChange, scanFiles } from "../../support/engine.js";

const array = (items: string) => `<?php return [${items}];`;
const HELLO = array("'hello' => 'Hello there, :name'");
const appWith = (settings: string, groups = ["en/shop", "fr/shop", "pt_BR/shop"]) => ({
  artisan: "",
  "config/app.php": array(`'name' => config('x'), ${settings}`),
  ...Object.fromEntries(groups.map((group) => [`lang/${group}.php`, HELLO])),
});
const sourcesIn = async (files) => (await scanFiles(files)).catalogs.map(({ sourceLocale }) => sourceLocale);

test.each([
  ["'locale' => 'en', 'fallback_locale' => 'fr'", "fr"],
  ["'locale' => 'fr', 'fallback_locale' => 'en'", "en"],
  ["'fallback_locale' => env('APP_FALLBACK_LOCALE', 'pt_BR')", "pt-BR"],
  ["'fallback_locale' => env('A', env('B', 'fr'))", "fr"],
  ["'locale' => 'fr', 'fallback_locale' => env('APP_FALLBACK_LOCALE')", "fr"],
  ["'fallback_locale' => choose('x', 'fr')", "en"],
  ["'fallback_locale' => 'it'", "en"],
  ["'fallback_locale' => 'fr' 'broken'", "en"],
])("with %s the source is %s", async (settings, expected) => {
  expect(await sourcesIn(appWith(settings))).toEqual([expected]);
});

test("a fallback with nothing but the framework's files gives way to the app's locale", async () => {
  const groups = ["en/auth", "de/shop", "fr/auth", "fr/shop"];
  expect(await sourcesIn(appWith("'locale' => 'fr', 'fallback_locale' => 'en'", groups))).toEqual(["fr"]);
});

test("the config comes first, and JSON keeps its own source", async () => {
  const app = appWith("'fallback_locale' => 'fr'");
  expect(await sourcesIn({ ...app, ".i18n-doctor.yml": "sourceLocale: pt-BR\n" })).toEqual(["pt-BR"]);
  const json = { "lang/en.json": { Shop: "Shop" }, "lang/fr.json": { Shop: "Boutique" } };
  expect(await sourcesIn({ ...app, ...json })).toEqual(["en", "fr"]);
});

test("English is then a translation, and is blamed for its own break", async () => {
  const change = { "lang/en/shop.php": array("'hello' => 'Hello there'") };
  const { introduced } = await reviewChange(appWith("'fallback_locale' => 'fr'"), change);
  expect(brief(introduced)).toEqual(["error placeholder-mismatch lang/en/shop.php:1:26"]);
});

test("a package that names Laravel only through its test tools is read as Laravel's", async () => {
  const composer = { "require-dev": { "orchestra/testbench": "^9.0" } };
  const { catalogs } = await scanFiles({ "composer.json": composer, "lang/en/a.php": HELLO, "lang/de/a.php": HELLO });
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["laravel"]);
});

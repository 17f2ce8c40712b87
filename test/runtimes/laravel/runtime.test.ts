import { expect, test } from "vitest";
import { verdicts } from "../../support/catalogs.js";
import { scanFiles } from "../../support/engine.js";
import { findingsIn } from "../../support/platforms.js";

const ERROR = ["error placeholder-mismatch"];
const WARNING = ["warning placeholder-mismatch"];

test.each([
  ["Hi :name", "de", ":Name, :NAME", []],
  ["Hi :name", "fi", "Hei :namelle", []],
  ["Hi :name", "zh", "你好:name", []],
  ["Up to :sizeMB", "fr", "Jusqu’à :size Mo", []],
  [":countms", "pl", ":count ms", []],
  ["In :country", "de", "In :count", ERROR],
  ["Run cache:clear at H:i", "de", "Leere den Cache", []],
  ["It is wrong", "de", ":attribute ist falsch", []],
  ["Shop | Cart", "ru", "Магазин | Корзина", []],
  ["Hi :name", "it", "Ciao :nome", ERROR],
  ["Hi :name", "fr", "Salut : name", ERROR],
  ["Hi :userName", "de", "Hallo :username", ERROR],
  [":attribute is wrong", "de", ":attribut ist falsch", ERROR],
  [":attribute is wrong", "de", "Das Feld ist falsch", WARNING],
  ["Example", "fr", "Exemple :valeur", WARNING],
  ["One cat|:count cats", "de", "Eine Katze|:count Katzen", []],
  ["One cat|Cats", "de", "Eine Katze|:count Katzen", []],
  ["One cat|:count cats", "ja", ":count 匹", []],
  ["One cat|:count cats", "de", ":count Katzen", ["warning plural-forms"]],
  [":n cat|:n cats", "ru", "Тут :n котов.", ["warning plural-forms"]],
  ["One cat|:count cats", "de", "Katzen", ERROR],
  ["One cat|:count cats", "de", "Katzen: :count", []],
  ["One cat|:count cats", "de", ":count Katze(n)", []],
  ["One minute|:count minutes", "de", ":count Min", []],
  ["One cat|:count cats", "hu", ":count macska", []],
  ["One cat|:count cats", "tr", ":count kedi", []],
  ["One cat|:count cats", "de", "[1,*] :count Katzen", []],
  ["One cat|:count cats", "de", "{1} :count Katze", ["warning plural-forms"]],
  ["One cat|:count cats", "tr", "Bir kedi|:count kedi", ERROR],
  ["One cat|:count cats", "ru", ":count кот|:count кота", ["warning plural-forms"]],
  ["{1} One cat|[2,*] :count cats", "ja", "{1} 一匹|[2,*] :count 匹", []],
  ["{0} None|[1,*] :count cats", "de", "{0} Keine|[1,*] Katzen", ERROR],
  ["{0} None|[1,*] :count cats", "de", "{0} Keine| [1,*] :count Katzen", ["error invalid-message"]],
])("%s in %s as %s", async (source, locale, translation, expected) => {
  expect(await verdicts("laravel", source, locale, translation)).toEqual(expected);
});

const COMPOSER = { "composer.json": { require: { "laravel/framework": "^11.0" } } };
const array = (items: string) => `<?php return [${items}];`;

test("a JSON key that English lacks is its own text, unless it is a name", async () => {
  const german = { Shop: "Laden", "Log out": "Abmelden", "Hi :name": "Hallo", "cart.old": "Alt" };
  const found = await findingsIn({ ...COMPOSER, "lang/en.json": { Shop: "Shop" }, "lang/de.json": german });
  expect(found.sort()).toEqual(["error placeholder-mismatch Hi :name", "warning extra-keys cart.old"]);
});

test("the framework's own groups need no English", async () => {
  const found = await findingsIn({
    ...COMPOSER,
    "lang/en/shop.php": array("'a' => 'The shop'"),
    "lang/de/shop.php": array("'a' => 'Der Laden', 'b' => 'Alt'"),
    "lang/de/validation.php": array("'required' => ':attribute fehlt'"),
  });
  expect(found).toEqual(["warning extra-keys b"]);
});

test("a package's overrides are compared, and never missing or extra", async () => {
  const found = await findingsIn({
    "lang/vendor/backup/en/mail.php": array("'a' => 'Saved :disk', 'b' => 'Failed'"),
    "lang/vendor/backup/de/mail.php": array("'a' => 'Gesichert', 'c' => 'Fertig'"),
    "vendor/acme/lang/en/mail.php": array("'a' => 'Saved :disk'"),
    "vendor/acme/lang/de/mail.php": array("'a' => 'Gesichert'"),
  });
  expect(found).toEqual(["error placeholder-mismatch a"]);
});

test("each catalog of a project with two runtimes gets its own", async () => {
  const { catalogs } = await scanFiles({
    ...COMPOSER,
    "package.json": { dependencies: { "vue-i18n": "^11.0.0" } },
    "lang/en.json": { Shop: "Shop" },
    "resources/js/lang/en.json": { shop: "Shop" },
  });
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["laravel", "vue-i18n"]);
});

test("without Laravel, a PHP array is read by no runtime of another language", async () => {
  const { catalogs } = await scanFiles({
    "package.json": { dependencies: { "vue-i18n": "^11.0.0" } },
    "messages/en/app.php": array("'a' => 'Hello {name}'"),
  });
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["generic"]);
});

test("a catalog that is mostly validation messages is still read as Laravel reads it", async () => {
  const rules = (text: string) => array([..."abcde"].map((key) => `'${key}' => '${text}'`).join());
  const files = {
    "lang/en/validation.php": rules("The :attribute is wrong"),
    "lang/en/shop.php": array("'a' => 'The :input is wrong'"),
    "lang/de/shop.php": array("'a' => ':Input ist falsch'"),
    "lang/de/validation.php": rules("Das Feld :attribute ist falsch"),
  };
  expect(await findingsIn({ ...COMPOSER, ...files })).toEqual([]);
});

test("a single text that suits one language is still checked in the next", async () => {
  const found = await findingsIn({
    ...COMPOSER,
    "lang/en/shop.php": array("'a' => 'One cat|:count cats'"),
    "lang/id/shop.php": array("'a' => ':count kucing'"),
    "lang/pl/shop.php": array("'a' => ':count kotów'"),
  });
  expect(found).toEqual(["warning plural-forms a"]);
});

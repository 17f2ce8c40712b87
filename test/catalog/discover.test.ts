import { expect, test } from "vitest";
import { poEntry, poFile } from "../support/catalogs.js";
import { brief, scanFiles } from "../support/engine.js";

const CONTENT = {
  json: { hello: "Hello there" },
  yml: "hello: Hello there\n",
  po: poFile(poEntry("Hello there", "Hallo")),
};

async function catalogsOf(paths: string[], more = {}) {
  const contentOf = (path) => CONTENT[path.split(".").at(-1).toLowerCase().replace("pot", "po").replace("yaml", "yml")];
  const { catalogs } = await scanFiles({
    ...Object.fromEntries(paths.map((path) => [path, contentOf(path)])),
    ...more,
  });
  return catalogs.map(
    ({ pattern, sourceLocale, locales }) => `${pattern} ${sourceLocale}>${locales.map(({ locale }) => locale)}`,
  );
}

test.each([
  [["locales/en.json", "locales/pt_BR.json", "locales/fil.json"], "locales/{locale}.json en>fil,pt-BR"],
  [["en.json", "it.JSON"], "{locale}.json en>it"],
  [["a/b/i18n/en-US.yml", "a/b/i18n/zh-hant-hk.yaml"], "a/b/i18n/{locale}.yml en-US>zh-Hant-HK"],
  [["locales/en/a/b.json", "locales/es-419/a/b.json"], "locales/{locale}/{namespace}.json en>es-419"],
  [["locales/en/id.json", "locales/en/it.json", "locales/de/id.json"], "locales/{locale}/{namespace}.json en>de"],
  [
    ["locales/en/user_id.json", "locales/id/user_id.json", "locales/en/a.json", "locales/id/a.json"],
    "locales/{locale}/{namespace}.json en>id",
  ],
  [["src/features/build/locales/en.json"], "src/features/build/locales/{locale}.json en>"],
  [["locales/en.default.json", "locales/de.json"], "locales/{locale}.json en>de"],
  [["locales/en/build/x.json", "locales/de/build/x.json"], "locales/{locale}/{namespace}.json en>de"],
  [["lang/ui.en.json", "lang/ui.es-es.json"], "lang/{namespace}.{locale}.json en>es-ES"],
  [["i18n/en/app_en.json", "i18n/de/app_de.json"], "i18n/{locale}/{namespace}_{locale}.json en>de"],
  [
    ["config/locales/en.yml", "config/locales/devise.en.yml", "config/locales/de.yml"],
    "config/locales/{namespace}.{locale}.yml en>de",
  ],
  [["x/de/LC_MESSAGES/app.po", "x/sr@latin/LC_MESSAGES/app.po"], "x/{locale}/LC_MESSAGES/{namespace}.po en>de,sr-Latn"],
  [["x/my-app-de_DE.po", "x/my-app-ja.po", "x/my-app.pot"], "x/{namespace}-{locale}.po en>de-DE,ja"],
  [["po/de.po", "po/en_GB.po", "po/app.pot"], "po/{locale}.po en>de,en-GB"],
  [["frontend/en.json", "frontend/ru.json"], "frontend/{locale}.json en>ru"],
  [["locales/fr.json", "locales/de.json"], "locales/{locale}.json de>fr"],
  [
    ["locales/en.json", "locales/cn.json", "locales/qqq.json", "locales/qq.json", "locales/en-XA.json"],
    "locales/{locale}.json en>cn",
  ],
])("%j is one catalog", async (paths, expected) => {
  expect(await catalogsOf(paths)).toEqual([expected]);
});

test("finds every catalog of a monorepo", async () => {
  const paths = ["apps/web/messages", "apps/web/messages/api", "packages/ui/src/lang"].flatMap((dir) => [
    `${dir}/en.json`,
    `${dir}/de.json`,
  ]);
  expect(await catalogsOf(paths)).toHaveLength(3);
});

test.each([
  [
    [
      "node_modules/x/locales/en.json",
      "dist/locales/en.json",
      "test/fixtures/locales/en.json",
      ".cache/locales/en.json",
    ],
    {},
  ],
  [["config/db.json", "config/ui.json", ".github/workflows/ci.yml", "src/it.json"], {}],
  [["docs/en/menu.yml", "docs/de/menu.yml"], {}],
  [[], { "data/en.json": { url: "https://a.test", port: 1 }, "data/de.json": { url: "https://b.test", port: 2 } }],
  [[], { "data/en.json": { a: "Some text" }, "data/id.json": { b: "Other text" } }],
])("%j %j is no catalog", async (paths, more) => {
  expect(await catalogsOf(paths, more)).toEqual([]);
});

test("says what it leaves out, and why", async () => {
  const names = Object.fromEntries(
    "af ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fr ga gl he hi hr hu hy id is"
      .split(" ")
      .map((code) => [code, "Name"]),
  );
  const { catalogs, notes, diagnostics } = await scanFiles({
    "locales/en.json": { a: "A" },
    "locales/cr.json": { a: "crwdns1:0crwdne1:0" },
    "locales/kz.json": { a: "A" },
    "locales/app.json": { other: "Thing" },
    "language/en.json": names,
    "src/messages/en.json": { a: [{ type: 0, value: "A" }] },
  });
  expect([catalogs.map(({ files }) => files), diagnostics]).toEqual([[["locales/en.json", "locales/kz.json"]], []]);
  expect(notes.join("\n")).toMatch(
    /names of languages.*compiled output.*`app` shares too few.*`cr` is a pseudo.*not checked in `kz`/s,
  );
});

test("keys that are sentences are the source where there is no English file", async () => {
  const { catalogs, diagnostics } = await scanFiles({
    "lang/de.json": { "Hi {name} there": "Hallo" },
    "lang/fr.json": { "Hi {name} there": "Salut {name}" },
  });
  expect([catalogs[0].sourceLocale, brief(diagnostics)]).toEqual([
    "en",
    ["error placeholder-mismatch lang/de.json:2:22"],
  ]);
});

test("configured catalogs replace detection, with wildcards, any names and their own source", async () => {
  const config =
    "catalogs:\n  - pattern: apps/*/text/{namespace}-{locale}.json\n    sourceLocale: de\n  - pattern: none/{locale}.json\n";
  const paths = [
    "locales/en.json",
    "apps/a/text/my-app-de.json",
    "apps/a/text/my-app-pt-BR.json",
    "apps/b/text/x-de.json",
  ];
  expect(await catalogsOf(paths, { ".i18n-doctor.yml": config })).toEqual([
    "apps/a/text/{namespace}-{locale}.json de>pt-BR",
    "apps/b/text/{namespace}-{locale}.json de>",
  ]);
  expect((await scanFiles({ ".i18n-doctor.yml": config })).notes).toContain(
    "No file matches the configured catalog `none/{locale}.json`.",
  );
});

test("a small catalog at the root is found though it holds numbers and short values", async () => {
  const messages = { progress: "{{done}}/{{total}}", none: "N/A", max: 5 };
  expect(await catalogsOf([], { "en.json": messages, "de.json": messages })).toEqual(["{locale}.json en>de"]);
});

const MODULE = 'export default { hello: "Hello there" };';
const filesAt = (paths: string, content: string) => Object.fromEntries(paths.split(" ").map((it) => [it, content]));

test.each([
  ["loc/en.js loc/de.js loc/zhCN.js loc/index.js", MODULE, ["loc/{locale}.js en>de,zh-CN"]],
  ["src/copy/en.ts src/copy/pt_BR.ts", MODULE, ["src/copy/{locale}.ts en>pt-BR"]],
  ["inc/en.php inc/fr.php", "<?php return ['hello' => 'Hello there'];", ["inc/{locale}.php en>fr"]],
  ["ui/en.ini ui/fr.ini", "hello = Hello there\n", ["ui/{locale}.ini en>fr"]],
  ["src/en.js src/it.js src/app.js src/main.js src/store.js", MODULE, []],
  ["src/en.js src/os.js src/io.js", MODULE, []],
  ["stemmers/en.js stemmers/de.js", "export default { stem: (word) => word, id: 'x_1' };", []],
])("a folder of any name with %s", async (paths, content, expected) => {
  expect(await catalogsOf([], filesAt(paths, content))).toEqual(expected);
});

test("the module that loads a configured catalog is none of its locales", async () => {
  const { catalogs, notes } = await scanFiles({
    ".i18n-doctor.yml": "catalogs:\n  - pattern: loc/{locale}.js\n",
    ...filesAt("loc/en.js loc/pirate.js loc/index.js", MODULE),
  });
  expect(catalogs[0].files).toEqual(["loc/en.js", "loc/pirate.js"]);
  expect(notes.join()).not.toContain("index");
});

test("a set whose messages cannot be made out is named", async () => {
  const { notes } = await scanFiles(filesAt("loc/en.js loc/de.js loc/fr.js", 'register("Hello there");'.repeat(50)));
  expect(notes.join()).toContain("`loc/{locale}.js`");
});

test.each([
  ["window.texts = window.texts || {}; window.texts.LOCALE", ["placeholder-mismatch"]],
  ["EDITOR.lang.LOCALE", []],
])("a script that assigns its messages to %s", async (target, rules) => {
  const script = (locale, text) => `${target.replace("LOCALE", locale)} = { hail: "${text}" };`;
  const files = { "i18n/en.js": script("en", "Hello {name}"), "i18n/de.js": script("de", "Hallo") };
  expect((await scanFiles(files)).diagnostics.map(({ rule }) => rule)).toEqual(rules);
});

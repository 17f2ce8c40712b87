import { expect, test } from "vitest";
import { findingsIn } from "../../support/catalogs.js";
import { scanFiles } from "../../support/engine.js";

const FILES = {
  "lib/i18n/shop_en.i18n.yaml": "a: Hello\n",
  "lib/i18n/shop_de.i18n.yaml": "a: Hallo\n",
};

test.each(["slang_build_runner", "slang_build_runner:legacy"])("the options of the builder %s", async (builder) => {
  const build = `targets:\n  $default:\n    builders:\n      ${builder}:\n        options:\n          input_file_pattern: .i18n.yaml\n`;
  const { catalogs } = await scanFiles({ ...FILES, "build.yaml": build });
  expect(catalogs.map(({ syntax, files }) => [syntax, files.length])).toEqual([["slang", 2]]);
});

test("files that no settings claim are named as unread", async () => {
  expect((await scanFiles(FILES)).notes.join()).toContain("`lib/i18n/{namespace}_{locale}.i18n.yaml` (2 files)");
});

test.each([
  ["namespaces: true", ["en/home", "en/sign_in", "de/home", "de/sign_in"], "{locale}/{namespace}.i18n.json"],
  ["namespaces: true", ["en/home_en", "de/home_de"], "de/{namespace}_{locale}.i18n.json"],
  ["input_file_pattern: .json", ["strings", "strings_de"], "strings_{locale}.i18n.json"],
])("with %s, the files %j", async (more, names, pattern) => {
  const files = Object.fromEntries(names.map((name) => [`lib/${name}.i18n.json`, { a: name }]));
  const { catalogs } = await scanFiles({ ...files, "slang.yaml": more });
  expect(catalogs).toMatchObject([{ pattern: `lib/${pattern}`, sourceLocale: "en", locales: [{ locale: "de" }] }]);
});

test.each(["fast_i18n: ^5.12.0", "slang: ^2.8.0"])("with %s, a plural's number is `count`", async (dependency) => {
  const found = await findingsIn({
    "pubspec.yaml": `dependencies:\n  ${dependency}\n`,
    "lib/strings.i18n.json": { m: { one: "$count bee", other: "$count bees" } },
    "lib/strings_de.i18n.json": { m: { one: "eine Biene", other: "$n Bienen" } },
  });
  expect(found).toEqual(["error placeholder-mismatch lib/strings_de.i18n.json:4"]);
});

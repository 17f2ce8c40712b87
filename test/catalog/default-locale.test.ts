import { expect, test } from "vitest";
import { dependingOn, reviewChange, scanFiles } from "../support/engine.js";

const CATALOG = {
  ...dependingOn("i18next"),
  "src/locales/zh-CN.json": { save: "保存", cats_other: "{{count}} 只猫" },
  "src/locales/en.json": { save: "Save", cats_one: "{{count}} cat", cats_other: "{{count}} cats" },
};

async function sourceOf(files) {
  return (await scanFiles(files)).catalogs.map(({ sourceLocale }) => sourceLocale).join();
}

test.each([
  ["src/i18n.ts", 'i18next.init({ fallbackLng: "zh-CN" });', "zh-CN"],
  ["src/locales/index.js", "export const DEFAULT_LOCALE = 'zh';", "zh-CN"],
  ["src/i18n/config.ts", "const defaultLanguage: Language = 'zh_CN';", "zh-CN"],
  ["site.config.mjs", "export default { i18n: { fallbackLocale: ['zh-CN'] } };", "zh-CN"],
  ["src/app/transloco-root.module.ts", 'translocoConfig({ defaultLang: "zh-CN" });', "zh-CN"],
  ["src/lang.ts", "translate.setDefaultLang('zh-CN');", "zh-CN"],
  ["src/i18n.ts", 'init({ defaultLocale: "zh-CN", fallbackLng: "en" });', "en"],
  ["src/i18n.ts", '// fallbackLng: "zh-CN"', "en"],
  ["src/i18n.ts", 'init({ lng: "zh-CN" });', "en"],
  ["src/i18n.ts", 'init({ fallbackLng: "fr" });', "en"],
  ["test/i18n.ts", 'init({ fallbackLng: "zh-CN" });', "en"],
])("with %s holding %s, the source is %s", async (path, code, expected) => {
  expect(await sourceOf({ ...CATALOG, [path]: code })).toBe(expected);
});

const PROJECT = { ...CATALOG, "src/i18n.ts": 'i18next.init({ fallbackLng: "zh-CN" });' };

test("a default language that lags behind English is a translation", async () => {
  expect(await sourceOf({ ...PROJECT, "src/locales/zh-CN.json": { save: "保存" } })).toBe("en");
});

test("the config comes first", async () => {
  expect(await sourceOf({ ...PROJECT, ".i18n-doctor.yml": "sourceLocale: en\n" })).toBe("en");
});

test("Rails names its default locale in the app's config", async () => {
  const files = {
    "config/application.rb": "# config.i18n.default_locale = :de\nconfig.i18n.default_locale = :es\n",
    "config/locales/en.yml": "en:\n  hello: Hello\n",
    "config/locales/es.yml": "es:\n  hello: Hola\n  bye: Adiós\n",
  };
  expect(await sourceOf(files)).toBe("es");
});

test("a key that a change adds in the default language is no undefined key", async () => {
  const base = {
    ...PROJECT,
    "crowdin.yml": "files: []",
    "src/app.ts": 'import { t } from "i18next";\nt("save");\nt("cats", { count: 1 });\n',
  };
  const change = (locale, key) => ({
    "src/app.ts": `${base["src/app.ts"]}t("open");\n`,
    [`src/locales/${locale}.json`]: { ...base[`src/locales/${locale}.json`], open: key },
  });
  expect((await reviewChange(base, change("zh-CN", "打开"))).conclusion).toBe("success");
  const inEnglishOnly = await reviewChange(base, change("en", "Open"));
  expect(inEnglishOnly.head.catalogs).toMatchObject([{ sourceLocale: "zh-CN" }]);
  expect(inEnglishOnly.conclusion).toBe("failure");
});

test.each([
  ["en_GB", {}, "en-GB"],
  ["en", {}, "en-US"],
  ["en_GB", { "src/locales/en.json": { a: "Colour" } }, "en"],
])("among regional English, a fallback of %s beside %j makes %s the source", async (named, more, expected) => {
  const files = { "src/locales/en_GB.json": { a: "Colour" }, "src/locales/en_US.json": { a: "Color" }, ...more };
  const code = { "src/locales/de.json": { a: "Farbe" }, "src/i18n.ts": `init({ fallbackLng: "${named}" });` };
  expect(await sourceOf({ ...files, ...code })).toBe(expected);
});

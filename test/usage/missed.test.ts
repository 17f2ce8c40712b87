import { expect, test } from "vitest";
import { keysIntroduced, keysOf, messages, pierProject } from "../support/code.js";

const project = (library: string, code: string) =>
  pierProject(library, "a.js", `${code}; t("pier.open"); t("pier.shut"); t("spare");`);
const VUE = 'import { useI18n } from "vue-i18n"; const { t, mergeLocaleMessage } = useI18n();';
const I18NEXT = 'import i18next, { t } from "i18next";';

test.each([
  ["vue-i18n", `${VUE} mergeLocaleMessage("en", { flags }); t("flags.red"); t("flags." + colour)`],
  ["i18next", `${I18NEXT} i18next.addResourceBundle("en", "flags", theirs); t("flags:red")`],
  ["i18next", `${I18NEXT} i18next.addResource("en", "translation", "pier.toll", toll); t("pier.toll")`],
  ["sveltekit-i18n", 'addTranslations({ en: { flags } }); t("flags.red")'],
  ["sveltekit-i18n", 'const config = { translations: { en: { flags } }, loaders }; t("flags." + colour)'],
  ["@ngx-translate/core", 'translate.set("pier.toll", toll); t("pier.toll")'],
])("what the code gives to %s is not undefined: %s", async (library, code) => {
  expect(await keysOf(project(library, code))).toEqual([]);
});

test("a key outside the supplied groups, or in one that the catalog has, is still reported", async () => {
  const code = `${VUE} mergeLocaleMessage("en", { flags, pier }); t("buoys.red"); t("pier.gone")`;
  expect(await keysOf(project("vue-i18n", code))).toEqual(["undefined pier.gone", "undefined? buoys.red"]);
});

test("a review reports a group that left the catalog, though the code names it", async () => {
  const base = project("vue-i18n", `${VUE} mergeLocaleMessage("en", { pier })`);
  expect(await keysIntroduced(base, { "locales/en.json": messages("spare") })).toEqual([
    "undefined? pier.open",
    "undefined? pier.shut",
  ]);
});

test("a committed bundle, with its copy of the messages, defines none", async () => {
  const bundle = `createI18n({messages:{en:{pier:{gone:"Gone"}}}});${"a();".repeat(3000)}`;
  const files = { ...project("vue-i18n", `${VUE} t("pier.gone")`), "site/index.js": bundle };
  expect(await keysOf(files)).toEqual(["undefined pier.gone"]);
});

test("a project's own translator service counts by its name, across files", async () => {
  const keys = Array.from({ length: 12 }, (_, n) => `berth${n}`);
  const call = (key: string) => `class A { a() { this.translatorService.get("${key}"); } }`;
  const files = Object.fromEntries([...keys, "gone"].map((key) => [`src/${key}.ts`, call(key)]));
  expect(await keysOf({ ...files, "locales/en.json": messages(...keys) })).toEqual(["undefined gone"]);
});

test.each(["t(`berth.${n + 1}`)", 't("berth." + (1 + n))'])("a sum in %s is any number", async (code) => {
  const files = { "locales/en.json": messages("berth.1", "berth.2"), "src/a.js": `${I18NEXT} ${code}` };
  expect(await keysOf(files)).toEqual([]);
});

test("an app's own `resources` define no messages", async () => {
  const store = "const next = { resources: state.resources, gone: true }; addResources(next);";
  expect(await keysOf({ ...project("i18next", `${I18NEXT} t("gone")`), "src/store.js": store })).toEqual([
    "undefined gone",
  ]);
});

test.each([
  ["widgets/lib/locale/lang/en", []],
  ["dayjs/locale/en", ["undefined grid.empty"]],
])("a set-up that imports %s may have groups from it", async (source, expected) => {
  const setUp = `import theirs from "${source}"; createI18n({ messages: { en: { ...en, ...theirs } } });`;
  const files = { ...project("vue-i18n", `${VUE} t("grid.empty"); t("pier.gone")`), "src/i18n.js": setUp };
  expect(await keysOf(files)).toEqual([...expected, "undefined pier.gone"]);
});

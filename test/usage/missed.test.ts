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

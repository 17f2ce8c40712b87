import { describe, expect, test } from "vitest";
import { examine } from "../../src/scan/scan.js";
import { manifest, messages } from "../support/code.js";
import { scanFiles } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";

const at = (key: string) => ({ catalog: "locales/{locale}.json", key });

async function usageIn(library: string, path: string, code: string, source: object = messages("dock", "spare")) {
  const files = { "package.json": manifest(library), "locales/en.json": source, [`src/${path}`]: code };
  return (await examine(snapshotOf(files))).analysis.keyUsage;
}

const I18NEXT = 'import i18next, { t } from "i18next"; import { Trans } from "react-i18next";';
const FORMATJS = 'import { FormattedMessage, defineMessages, useIntl } from "react-intl"; const intl = useIntl();';
const NEXT_INTL = 'import { useTranslations } from "next-intl"; const t = useTranslations();';

describe("the values that every call passes", () => {
  test.each([
    ["i18next", "a.js", `${I18NEXT} t("dock")`, []],
    ["i18next", "a.js", `${I18NEXT} t("dock", { a, b }); t("dock", "Dock", { b, c })`, ["b"]],
    ["i18next", "a.js", `${I18NEXT} t("dock", { count, replace: { a } })`, ["a", "count"]],
    ["i18next", "a.js", `${I18NEXT} const say = (key, more) => t(key, { a, ...more }); say("dock", { b })`, ["a", "b"]],
    ["i18next", "a.js", `${I18NEXT} <Trans i18nKey="dock" values={{ a }} components={{ b }} />`, ["a", "b"]],
    ["i18next", "a.js", `${I18NEXT} <Trans i18nKey="dock"><b>{{ a }}</b></Trans>`, ["0", "a"]],
    ["i18next", "a.js", `${I18NEXT} i18next.init({ interpolation: { defaultVariables: { a } } }); t("dock")`, ["a"]],
    ["i18next", "a.js", `${I18NEXT} i18next.init({ interpolation: { defaultVariables } }); t("dock")`, undefined],
    ["i18next", "a.js", `${I18NEXT} t("dock", { a, ...rest })`, undefined],
    ["i18next", "a.js", `${I18NEXT} t("dock", user)`, undefined],
    ["i18next", "a.js", `${I18NEXT} t("dock").replace("{{a}}", a)`, undefined],
    ["i18next", "a.js", `${I18NEXT} t("spare", { a })`, undefined],
    ["react-intl", "a.js", `${FORMATJS} <FormattedMessage id="dock" values={{ a }} />`, ["a"]],
    [
      "react-intl",
      "a.js",
      `${FORMATJS} const m = defineMessages({ x: { id: "dock" } }); intl.formatMessage(m.x, { a })`,
      ["a"],
    ],
    ["next-intl", "a.js", `${NEXT_INTL} t.rich("dock", { a, b: (text) => text })`, ["a", "b"]],
    [
      "svelte-i18n",
      "A.svelte",
      '<script>import { _ } from "svelte-i18n"</script>{$_("dock", { values: { a } })}',
      ["a"],
    ],
    ["vue-i18n", "A.vue", "<template>{{ $t('dock', [a, b]) }}</template>", ["0", "1"]],
    ["vue-i18n", "A.vue", "<template>{{ $tc('dock', size, { a }) }}</template>", ["a", "count", "n"]],
    ["vue-i18n", "A.vue", '<template><i18n-t keypath="dock"><template #a>x</template></i18n-t></template>', ["a"]],
    ["vue-i18n", "A.vue", `<template><p v-t="{ path: 'dock', args: { a } }" /></template>`, ["a"]],
  ])("%s, %s: %s", async (library, path, code, expected) => {
    const passed = (await usageIn(library, path, code)).passedByEveryCall(at("dock"));
    expect(passed && [...passed].sort()).toEqual(expected);
  });
});

test.each([
  ['t("dock", { a }); t("dock")', true],
  ['t("dock", { b })', false],
  ['t("dock", { ...b })', true],
  ['const keys = ["dock"]; t(pick(keys), { a })', true],
  ['const keys = ["dock"]; t(pick(keys), { b })', false],
])("whether %s may pass `a`", async (code, expected) => {
  expect((await usageIn("i18next", "a.js", I18NEXT + code)).mayBePassed(at("dock"), "a")).toBe(expected);
});

test("a plural's forms and a key's contexts are used or unused with it", async () => {
  const source = messages("dock", "boat_one", "boat_other");
  const usage = await usageIn("i18next", "a.js", `${I18NEXT} t("dock")`, source);
  const keys = ["dock", "dock_male", "boat", "boat_few", "absent"];
  expect(keys.filter((key) => usage.isUnused(at(key)))).toEqual(["boat", "boat_few"]);
});

test("code can reach keys that the source lacks", async () => {
  const code = `${I18NEXT} t("dock"); t("crew", { context, count }); t("fee." + port); x = "told"; // i18n-keys: sea.*`;
  const usage = await usageIn("i18next", "a.js", code);
  const reached = ["dock", "crew", "crew_female_few", "fee.oslo", "told", "sea.calm"];
  const keys = [...reached, "dock_old", "spare", "gone"];
  expect(keys.filter((key) => usage.mayBeReached(at(key)))).toEqual(reached);
});

test.each([
  ['t("seat_other", { count })', []],
  ['t("seat", { count })', ["plural-forms"]],
])("a key that ends in `_other` is a plural only where a number chooses its form: %s", async (code, rules) => {
  const files = {
    "package.json": manifest("i18next"),
    "locales/en.json": { seat_other: "{{count}} seats" },
    "locales/pl.json": { seat_other: "{{count}} miejsca" },
    "src/a.js": I18NEXT + code,
  };
  expect([...new Set((await scanFiles(files)).diagnostics.map(({ rule }) => rule))]).toEqual(rules);
});

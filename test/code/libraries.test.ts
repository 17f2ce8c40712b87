import { describe, expect, test } from "vitest";
import { keysOf, manifest, messages, notesOf } from "../support/code.js";
import { brief, scanFiles } from "../support/engine.js";

const project = (library: string, path: string, code: string) => ({
  "package.json": manifest(library),
  "locales/en.json": messages("pier.open", "pier.shut", "spare"),
  [`src/${path}`]: code,
});
const EXPECTED = ["orphan spare", "undefined pier.gone"];

describe("next-intl", () => {
  test.each([
    `import { useTranslations } from "next-intl"; const t = useTranslations("pier"); t("open"); t.rich("shut"); t.markup("gone");`,
    `import { useTranslations } from "use-intl"; const t = useTranslations(); t.raw("pier"); t("pier.gone"); t.has("x");`,
    `import { getTranslations } from "next-intl/server";
     export async function f({ locale }) {
       const t = await getTranslations({ locale, namespace: "pier" });
       return [t(locale), t("gone")];
     }`,
    `import { getTranslations } from "next-intl/server";
     const [user, t] = await Promise.all([load(), getTranslations("pier")]); t("open"); t("shut"); t("gone");`,
  ])("%s", async (code) => expect(await keysOf(project("next-intl", "a.ts", code))).toEqual(EXPECTED));
});

describe("react-intl", () => {
  const imports = `import { defineMessages, FormattedMessage, useIntl } from "react-intl";`;
  test.each([
    `<><FormattedMessage id={x ? "pier.open" : "pier.shut"} /><FormattedMessage id="pier.gone" /></>`,
    "const { formatMessage: f } = useIntl(); f({ id: `pier.${x}` }); f({ id: 'pier.gone' });",
    `const m = defineMessages({ a: { id: "pier.open" }, b: { id: "pier.shut" }, c: { id: "pier.gone" } }); useIntl().formatMessage(m.c);`,
    `import { FormattedMessage as Say } from "react-intl"; <><Say id={"pier." + x} /><Say id="pier.gone" /></>`,
    `const messages = { a: { id: "pier.gone" } }; useIntl().formatMessage(messages.a, { id: "42" }); useIntl().formatMessage({ id: "pier." + x });`,
    `class A { f() { return [this.props.intl.formatMessage({ id: "pier." + x }), this.props.intl.formatMessage({ id: "pier.gone" })]; } }`,
  ])("%s", async (code) => expect(await keysOf(project("react-intl", "a.jsx", imports + code))).toEqual(EXPECTED));

  test("a default message lowers the finding", async () => {
    const code = `${imports}<FormattedMessage id={"pier." + x} />; useIntl().formatMessage({ id: "new", defaultMessage: "New" });`;
    expect(await keysOf(project("react-intl", "a.jsx", code))).toEqual(["orphan spare", "undefined? new"]);
  });

  test("generated ids skip orphans", async () => {
    const files = project(
      "react-intl",
      "a.jsx",
      `${imports}<><FormattedMessage id="spare" /><FormattedMessage defaultMessage="Hi" /></>`,
    );
    expect(await keysOf(files)).toEqual([]);
    expect(await notesOf(files)).toMatch(/orphan-keys.*compiler/);
  });
});

describe("vue-i18n", () => {
  test.each([
    `<template><p :title="$t('pier.open')" @click="n++; say($tc('pier.shut', 2))">{{ a < b ? $t("pier.gone") : "" }}</p></template>`,
    `<script setup lang="ts">const { t } = useI18n()</script>
     <template><i18n-t keypath="pier.open" /><b v-t="'pier.shut'" /><i v-for="(t, i) in all">{{ i }}</i>{{ t('pier.gone') }}</template>`,
    `<template><template v-if="a"><br><input></template><i18n path="pier.gone" /></template>
     <script>export default { computed: { a() { return this.$tm("pier"); } } };</script>`,
    `<template>{{ say("pier." + x) }} {{ say("pier.gone") }}</template>
     <script>import { useI18n } from "vue-i18n"; export default { setup() { const { t: say } = useI18n(); return { say }; } };</script>`,
    `<template lang="pug">p {{ $t('pier.open') }} {{ $t('pier.shut') }}</template>
     <script>import { createI18n } from "vue-i18n"; createI18n({}).global.t(x ? "pier.open" : "pier.gone");</script>`,
  ])("%s", async (code) => expect(await keysOf(project("vue-i18n", "A.vue", code))).toEqual(EXPECTED));

  test("a component's own messages are not undefined", async () => {
    const code = `<i18n>{"en":{"own":"Own"}}</i18n><template>{{ $t('own') }} {{ $t('pier.' + x) }}</template>`;
    expect(await keysOf(project("vue-i18n", "A.vue", code))).toEqual(["orphan spare"]);
  });

  test("positions are those of the file", async () => {
    const code = `<template>\r\n  <p>🙂 {{ $t('pier.' + x) }}{{ $t('a') }}</p>\r\n</template>\r\n<script>\r\n$t('b')\r\n</script>`;
    const { diagnostics } = await scanFiles(project("vue-i18n", "A.vue", code));
    expect(brief(diagnostics, "undefined-keys")).toEqual([
      "error undefined-keys src/A.vue:2:36",
      "error undefined-keys src/A.vue:5:4",
    ]);
  });
});

describe("Svelte", () => {
  test.each([
    `<script>import { _ } from "svelte-i18n";</script>
     {#if a > 1}<p title="x {$_('pier.open')}">{$_("pier.shut", { values: { a: "}" } })}</p>{:else if b}{@html $_("pier.gone")}{/if}`,
    `<script lang="ts">import { t } from "svelte-i18n";</script>
     {#each all as { id }, i (id)}{@const key = \`pier.\${id}\`}<A {id} {...rest} on:click={() => $t(key)} />{/each}{$t("pier.gone")}`,
  ])("%s", async (code) => expect(await keysOf(project("svelte-i18n", "A.svelte", code))).toEqual(EXPECTED));
});

test("a browser extension's keys are found in any case, and are never orphans", async () => {
  const files = {
    "_locales/en/messages.json": { appName: { message: "Tides" }, inManifest: { message: "Tide tables" } },
    "popup.js": `for (const x of [chrome.i18n.getMessage("APPNAME"), chrome.i18n.getMessage("@@ui_locale"), chrome.i18n.getMessage("nope")]);`,
  };
  expect(await keysOf(files)).toEqual(["undefined nope"]);
});

test("translators that are awaited together keep their scopes, and a group is no text to them", async () => {
  const code = `import { getTranslations } from "next-intl/server";
    const [dock, crew] = await Promise.all([getTranslations("Dock"), getTranslations("Crew")]);
    dock("name"); crew("name"); crew("rank");`;
  const files = { "messages/en.json": messages("Dock.name", "Crew.rank.first"), "app/page.ts": code };
  expect(await keysOf(files)).toEqual(["undefined Crew.name", "undefined Crew.rank"]);
});

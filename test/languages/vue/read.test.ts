import { describe, expect, test } from "vitest";
import { keysOf, PIER_FINDINGS, pierProject } from "../../support/code.js";
import { brief, scanFiles } from "../../support/engine.js";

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
  ])("%s", async (code) => expect(await keysOf(pierProject("vue-i18n", "A.vue", code))).toEqual(PIER_FINDINGS));

  test("a component's own messages are not undefined", async () => {
    const code = `<i18n>{"en":{"own":"Own"}}</i18n><template>{{ $t('own') }} {{ $t('pier.' + x) }}</template>`;
    expect(await keysOf(pierProject("vue-i18n", "A.vue", code))).toEqual(["orphan spare"]);
  });

  test("positions are those of the file", async () => {
    const code = `<template>\r\n  <p>🙂 {{ $t('pier.' + x) }}{{ $t('a') }}</p>\r\n</template>\r\n<script>\r\n$t('b')\r\n</script>`;
    const { diagnostics } = await scanFiles(pierProject("vue-i18n", "A.vue", code));
    expect(brief(diagnostics, "undefined-keys")).toEqual([
      "error undefined-keys src/A.vue:2:36",
      "error undefined-keys src/A.vue:5:4",
    ]);
  });
});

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

  test.each([
    '<i18n>{"de":{"own":"A","alt":"B"},"en":{"own":"@:linked","linked":"B","idle":"C"}}</i18n>',
    '<i18n lang="yaml" locale="en">\nown: A\nidle: C\n</i18n>',
    '<i18n lang="yaml">\nen:\n  own: A\n  idle: C\n</i18n>',
  ])("a component's own messages are checked like a catalog's: %s", async (block) => {
    const code = `${block}<template>{{ $t('own') }} {{ $t('pier.' + a) }} {{ $t('pier.gone') }}</template>`;
    expect(await keysOf(pierProject("vue-i18n", "A.vue", code))).toEqual(["orphan idle", ...PIER_FINDINGS]);
  });

  test("a block that cannot be read may hold any key", async () => {
    const code = `<i18n src="./a.json"></i18n><template>{{ $t('own') }} {{ $t('pier.' + a) }}</template>`;
    expect(await keysOf(pierProject("vue-i18n", "A.vue", code))).toEqual(["orphan spare"]);
  });

  test("a template in a string is read, and so is a path in brackets", async () => {
    const code = `export default { template: \`<p v-t="'pier.open'">{{ $t("pier['shut']") }}{{ $t('pier.gone') }}</p>\` };`;
    expect(await keysOf(pierProject("vue-i18n", "a.js", code))).toEqual(PIER_FINDINGS);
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

test("the calls in a Pug template are read", async () => {
  const code = `<template lang="pug">
div(:title="$t('pier.open', { a: b(1) })")
  //- {{ $t('pier.old') }}
  //- i18n-ignore
  p {{ $t('pier.known') }}
  p(v-if="$te('pier.maybe')") {{ $t('pier.maybe') }}
  p It's {{ $t('pier.shut').trim() }} {{ $t("pier.gone") }}
</template>`;
  expect(await keysOf(pierProject("vue-i18n", "A.vue", code))).toEqual(PIER_FINDINGS);
});

import type { Library } from "../../model/library.js";

const vueI18n: Library = {
  id: "vue-i18n",
  calls: {
    modules: /^((petite-)?vue-i18n(-bridge|-composable)?|@nuxtjs\/i18n|#i18n)(\/|$)/,
    factories: { useI18n: { returns: "instance" }, createI18n: { returns: "instance" } },
    methods: { t: "text", tc: "text", te: "test", tm: "group" },
    componentMethods: { $t: "text", $tc: "text", $te: "test", $tm: "group" },
    globals: ["useI18n"],
    elements: /^(i18n(-t)?|I18nT)$/,
    // i18next-vue supplies a `$t` too, so its options count here where they are written out.
    options: "written",
    values: {
      option: { name: "named" },
      countNames: ["count", "n"],
      opaqueOptions: /^(list|plural|default|locale|replace|(missing|fallback)Warn)$/,
    },
  },
};

export const libraries = [vueI18n];

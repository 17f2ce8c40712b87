import type { RuntimePlugin } from "../../model/runtime.js";
import { BRACED } from "../common/signs.js";

export const vueI18n: RuntimePlugin = {
  id: "vue-i18n",
  signs: {
    marks: /@(?:\.\w{1,20})?:[\w{(]|\{\s?'[^']{1,9}'\s?\}|\|[^|{]{0,200}\{(?:n|count)\}/,
    shares: BRACED,
    packages: ["vue-i18n", "@nuxtjs/i18n", "petite-vue-i18n", "@intlify/unplugin-vue-i18n", "@intlify/core"],
  },
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
  loadTypings: () => import("./typings.js"),
};

export const vueI18n8: RuntimePlugin = {
  id: "vue-i18n-8",
  signs: {
    shares: /\{[\p{L}\d_]{1,60}\}|@(?:\.\w{1,20})?:[\w(]/u,
    packages: ["vue-i18n@8", "vue-i18n@7", "@nuxtjs/i18n@7", "nuxt-i18n"],
  },
  load: () => import("./version-8.js"),
};

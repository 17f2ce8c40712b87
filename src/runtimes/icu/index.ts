import { po } from "../../formats/po/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { BRACED } from "../common/signs.js";

const ICU_ARGUMENT =
  /(?<!\{)\{\s{0,9}\w{1,60}\s{0,9},\s{0,9}(?:plural|select|selectordinal|number|date|time)\s{0,9}[,}]/;
/** Tags that FormatJS refuses: numbered, void, or with attributes. */
const NON_ICU_TAG = /<\d{1,3}\/?>|<br>|<[a-z]{1,10} [a-z-]{1,20}=/;

export const icu: RuntimePlugin = {
  id: "icu",
  signs: {
    marks: ICU_ARGUMENT,
    shares: BRACED,
    packages: ["react-intl", "next-intl", "use-intl", "@formatjs/intl", "vue-intl", "ember-intl", "@tolgee/format-icu"],
    enginePackages: ["intl-messageformat"],
    dialect: { id: "formatjs" },
  },
  readOptions: ({ dependsOn }) => ({
    isNextIntl: ["next-intl", "use-intl"].some(dependsOn) && !dependsOn("react-intl"),
    isTolgee: dependsOn("@tolgee/format-icu"),
  }),
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
  loadTypings: () => import("./typings.js"),
};

export const icuHtml: RuntimePlugin = {
  id: "icu-html",
  alsoReads: [po],
  signs: {
    marks: ICU_ARGUMENT,
    shares: BRACED,
    packages: ["i18next-icu", "@lingui/core", "@lingui/react", "svelte-i18n", "messageformat", "@messageformat/core"],
    configFiles: ["lingui.config.js", "lingui.config.ts", ".linguirc"],
    paths: { pattern: /\+intl-icu/, isDecisive: true },
    dialect: { id: "lingui", isDecisive: true },
    variantOf: { id: icu.id, fits: (source) => source.some(({ text }) => NON_ICU_TAG.test(text)) },
  },
  readOptions: ({ dependsOn }) => ({
    isLingui: ["@lingui/core", "@lingui/react"].some(dependsOn),
    isMessageformat: ["messageformat", "@messageformat/core"].some(dependsOn),
    isFormatjs: ["i18next-icu", "svelte-i18n"].some(dependsOn),
  }),
  load: () => import("./html.js"),
};

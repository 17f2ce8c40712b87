import type { Dialect } from "../model/document.js";
import type { Syntax } from "../model/runtime.js";

/** How a syntax is recognised. A pattern runs on every source message, so it must take linear time. */
export interface SyntaxSigns {
  /** Found in messages of this syntax and hardly any other. */
  readonly marks?: RegExp;
  /** Valid in this syntax and in others too. */
  readonly shares?: RegExp;
  /** Dependencies that suggest it. */
  readonly packages?: readonly string[];
  /** Catalog patterns that suggest it. */
  readonly paths?: RegExp;
  readonly dialect?: Dialect;
  /** Only a project that has the syntax pays for loading its parser. */
  load(): Promise<{ syntax: Syntax }>;
}

const BRACED = /(?<![{%])\{\s{0,2}[\p{L}\d_]{1,60}\s{0,2}\}/u;
const ICU_ARGUMENT =
  /(?<!\{)\{\s{0,9}\w{1,60}\s{0,9},\s{0,9}(?:plural|select|selectordinal|number|date|time)\s{0,9}[,}]/;
const DOUBLE_BRACED = /\{\{-?\s{0,2}[\p{L}\d_][^{}|]{0,200}\}\}/u;

export const SYNTAXES = {
  i18next: {
    marks: /(?<!(?:\b(?:zero|one|two|few|many|other)|=\d)\s?)\{\{-?\s{0,2}[\p{L}\d_][^{}|]{0,200}\}\}|\$t\(/u,
    packages: ["i18next", "react-i18next", "next-i18next", "remix-i18next", "i18next-vue", "angular-i18next"],
    load: () => import("./i18next/runtime.js"),
  },
  icu: {
    marks: ICU_ARGUMENT,
    shares: BRACED,
    packages: ["react-intl", "next-intl", "use-intl", "intl-messageformat", "@formatjs/intl", "vue-intl", "ember-intl"],
    dialect: "formatjs",
    load: () => import("./icu/runtime.js"),
  },
  "icu-html": {
    marks: ICU_ARGUMENT,
    shares: BRACED,
    packages: ["i18next-icu", "@lingui/core", "@lingui/react", "svelte-i18n", "messageformat", "@messageformat/core"],
    paths: /\+intl-icu/,
    dialect: "lingui",
    load: () => import("./icu/html.js"),
  },
  "vue-i18n": {
    marks: /@(?:\.\w{1,20})?:[\w{(]|\{\s?'[^']{1,9}'\s?\}|\|[^|{]{0,200}\{(?:n|count)\}/,
    shares: BRACED,
    packages: ["vue-i18n", "@nuxtjs/i18n", "petite-vue-i18n", "@intlify/unplugin-vue-i18n", "@intlify/core"],
    load: () => import("./vue-i18n/runtime.js"),
  },
  "vue-i18n-8": {
    shares: /\{[\p{L}\d_]{1,60}\}|@(?:\.\w{1,20})?:[\w(]/u,
    packages: ["vue-i18n@8", "vue-i18n@7", "@nuxtjs/i18n@7", "nuxt-i18n"],
    load: () => import("./vue-i18n/version-8.js"),
  },
  rails: {
    marks: /%\{\w{1,60}\}|%<\w{1,60}>/,
    packages: ["rails", "rails-i18n", "node-polyglot"],
    dialect: "locale-root",
    load: () => import("./rails/runtime.js"),
  },
  "i18n-js": {
    shares: /\{\{\w{1,60}\}\}|%\{\w{1,60}\}/,
    packages: ["i18n-js", "react-native-i18n"],
    load: () => import("./i18n-js/runtime.js"),
  },
  symfony: {
    marks: /%[a-zA-Z_][\w.]{1,60}%|^[{[\]]\s?(?:\d|-Inf)[^|]{0,200}[}[\]] [^|]{0,400}\|/,
    shares: DOUBLE_BRACED,
    packages: ["symfony/translation", "symfony/framework-bundle", "symfony/symfony"],
    paths: /translations\/\{namespace\}\.\{locale\}\.(?:ya?ml|xlf|xliff)$/,
    load: () => import("./symfony/runtime.js"),
  },
  mediawiki: {
    marks: /\{\{(?:PLURAL|GENDER|GRAMMAR):/i,
    shares: /\$[1-9]|\{\{(?:SITENAME|int:)/,
    packages: ["banana-i18n", "@wikimedia/jquery.i18n"],
    dialect: "mediawiki",
    load: () => import("./mediawiki/runtime.js"),
  },
  "go-i18n": {
    marks: /\{\{-?\s{0,2}\.\w{0,60}[\s.|}]/,
    dialect: "go-i18n",
    load: () => import("./go-i18n/runtime.js"),
  },
  chrome: {
    shares: /\$\w{1,60}\$|\$[1-9]|\{\{\w{1,60}\}\}/,
    dialect: "chrome",
    load: () => import("./chrome/runtime.js"),
  },
  angular: { dialect: "angular", load: () => import("./angular/runtime.js") },
  apple: { dialect: "xcode", load: () => import("./apple/runtime.js") },
  android: { load: () => import("./android/runtime.js") },
  "compose-resources": { load: () => import("./android/compose-resources.js") },
  flutter: { load: () => import("./flutter/runtime.js") },
  "flutter-escaping": { load: () => import("./flutter/escaping.js") },
  java: { load: () => import("./java/runtime.js") },
  gettext: { load: () => import("./gettext/runtime.js") },
  generic: { load: () => import("./generic/runtime.js") },
} as const satisfies Record<string, SyntaxSigns>;

export type SyntaxId = keyof typeof SYNTAXES;

export const SYNTAX_IDS = Object.keys(SYNTAXES) as SyntaxId[];

export async function loadSyntax(id: SyntaxId): Promise<Syntax> {
  return (await SYNTAXES[id].load()).syntax;
}

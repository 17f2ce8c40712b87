import type { Factory, Library } from "../../model/library.js";

const SCOPED_TRANSLATOR: Factory = { returns: "translator", prefix: { index: 0, option: "namespace", orText: true } };

const nextIntl: Library = {
  id: "next-intl",
  groups: "refused",
  needsTags: true,
  readSettings: (settings) => ({ defaultValues: settings.names("defaultTranslationValues") }),
  calls: {
    modules: /^(next|use)-intl(\/|$)/,
    factories: {
      useTranslations: SCOPED_TRANSLATOR,
      getTranslations: SCOPED_TRANSLATOR,
      createTranslator: SCOPED_TRANSLATOR,
    },
    methods: { rich: "text", markup: "text", has: "test", raw: "group" },
    values: {},
  },
};

const formatjs: Library = {
  id: "formatjs",
  needsValuesToFill: true,
  needsTags: true,
  readSettings: (settings) => ({ defaultValues: settings.names("defaultRichTextElements") }),
  calls: {
    modules: /^(react-intl|vue-intl|@formatjs\/intl)(\/|$)/,
    factories: { useIntl: { returns: "instance" }, createIntl: { returns: "instance" } },
    methods: { formatMessage: "text", formatHTMLMessage: "text" },
    elements: /(^|\.)Formatted[^.]*$/,
    descriptorMethod: "formatMessage",
    values: {},
  },
};

const svelteI18n: Library = {
  id: "svelte-i18n",
  calls: {
    modules: /^svelte-i18n$/,
    translators: { _: "text", format: "text", json: "group" },
    options: "any",
    values: { option: { name: "values", isRequired: true } },
  },
};

const lingui: Library = { id: "lingui", generatesIds: true, calls: { modules: /^@lingui\// } };

export const libraries = [nextIntl, formatjs, svelteI18n, lingui];

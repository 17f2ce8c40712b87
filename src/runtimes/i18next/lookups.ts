import { ANY } from "../../model/key-pattern.js";
import {
  DEFAULT_SETTINGS,
  type Factory,
  type Library,
  type LookupSettings,
  type SettingsReader,
} from "../../model/library.js";

const HOOK: Factory = {
  returns: "instance",
  namespace: { index: 0, onlyFirst: true },
  prefix: { index: 1, option: "keyPrefix" },
};
const FIXED_TRANSLATOR: Factory = { returns: "translator", namespace: { index: 1 }, prefix: { index: 2 } };
const NEW_INSTANCE: Factory = { returns: "instance", hasOwnSettings: true };

const i18next: Library = {
  id: "i18next",
  hasNamespaces: true,
  pluralNeedsCount: true,
  keepsPlaceholders: true,
  suppliedValues: /^(lngs?|ns|keyPrefix)$/,
  calls: {
    modules: /^(i18next|(react|next|remix)-i18next|i18next-vue)(\/|$)/,
    factories: {
      useTranslation: HOOK,
      withTranslation: HOOK,
      getFixedT: FIXED_TRANSLATOR,
      useT: HOOK,
      getT: HOOK,
      getI18n: { returns: "instance" },
      use: { returns: "instance" },
      createInstance: NEW_INSTANCE,
      cloneInstance: NEW_INSTANCE,
    },
    methods: { t: "text", exists: "test" },
    globals: ["useTranslation", "i18next"],
    translatorType: "TFunction",
    options: "any",
    takesNamespaceOption: true,
    values: { option: { name: "replace" }, opaqueOptions: /^(interpolation|skipInterpolation|postProcess|sprintf)$/ },
  },
  readSettings,
};

/** Its `getT` takes the locale first, whereas that of next-i18next takes the namespace. */
const nextTranslate: Library = {
  ...i18next,
  id: "next-translate",
  calls: {
    ...i18next.calls,
    modules: /^next-translate(\/|$)/,
    modulePerExport: /^next-translate\//,
    factories: { getT: FIXED_TRANSLATOR },
    globals: [],
  },
  readSettings: undefined,
};

function readSettings(settings: SettingsReader): Partial<LookupSettings> {
  const separators = (name: string, standard: readonly string[]): string[] =>
    [...new Set([...settings.strings(name), ...standard])].filter((text) => text && text !== ANY);
  const defaults = settings.strings("defaultNS");
  return {
    // Another package's default may be this one's, or may have nothing to do with it.
    defaultNamespaces: settings.isSetInPackage("defaultNS") ? defaults : defaults.map(() => ANY),
    fallbackNamespaces: settings.strings("fallbackNS"),
    triesEveryNamespace: settings.strings("nsMode").some((mode) => mode !== "default"),
    namespaceSeparators: separators("nsSeparator", DEFAULT_SETTINGS.namespaceSeparators),
    keySeparators: separators("keySeparator", DEFAULT_SETTINGS.keySeparators),
    contextSeparators: separators("contextSeparator", DEFAULT_SETTINGS.contextSeparators),
    pluralSeparators: separators("pluralSeparator", DEFAULT_SETTINGS.pluralSeparators),
    returnsObjects: settings.isOn("returnObjects") || settings.isOn("joinArrays"),
    fallsBackOnEmpty: settings.isSet("returnEmptyString") && !settings.isOn("returnEmptyString"),
    defaultValues: settings.names("defaultVariables"),
    namesNamespaces: settings.isSet("resources"),
    isPartial: settings.isPartial(),
  };
}

export const libraries = [i18next, nextTranslate];

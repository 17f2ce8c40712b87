import type { Library } from "../../model/library.js";

const FUNCTIONS = {
  translate: "text",
  translateSignal: "text",
  translateObject: "group",
  translateObjectSignal: "group",
} as const;

const transloco: Library = {
  id: "transloco",
  groups: "usual",
  calls: {
    modules: /^@(jsverse|ngneat)\/transloco$/,
    services: ["TranslocoService"],
    translators: FUNCTIONS,
    methods: { ...FUNCTIONS, selectTranslate: "text", selectTranslateObject: "group" },
    componentMethods: { "|transloco": "text" },
    factories: { "*transloco": { returns: "translator", prefix: { index: 0 } } },
    globals: ["*transloco"],
    takesPositionalValues: true,
    mayAlwaysCount: true,
    values: {},
  },
  readSettings: (settings) => ({ scopeAliases: settings.strings("scopeAlias") }),
};

export const libraries = [transloco];

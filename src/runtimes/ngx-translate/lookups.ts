import type { Library } from "../../model/library.js";

const ngxTranslate: Library = {
  id: "ngx-translate",
  groups: "usual",
  keepsPlaceholders: true,
  calls: {
    modules: /^@ngx-translate\/core$/,
    services: ["TranslateService"],
    methods: { instant: "text", get: "text", stream: "text", getStreamOnTranslationChange: "text" },
    componentMethods: { "|translate": "text" },
    takesPositionalValues: true,
    mayAlwaysCount: true,
    values: {},
  },
};

export const libraries = [ngxTranslate];

import type { RuntimePlugin } from "../../model/runtime.js";

export const i18next: RuntimePlugin = {
  id: "i18next",
  signs: {
    marks: /(?<!(?:\b(?:zero|one|two|few|many|other)|=\d)\s?)\{\{-?\s{0,2}[\p{L}\d_][^{}|]{0,200}\}\}|\$t\(/u,
    packages: ["i18next", "react-i18next", "next-i18next", "remix-i18next", "i18next-vue", "angular-i18next"],
    hasTypicalKeys: (source) => source.some(({ key }) => key.endsWith("_other") || key.endsWith("_plural")),
  },
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

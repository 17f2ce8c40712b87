import type { Library } from "../../model/library.js";

const webExtension: Library = {
  id: "chrome",
  ignoresKeyCase: true,
  hidesAbsentKeys: true,
  builtInKeys: /^@@/,
  calls: {
    modules: /^(webextension-polyfill|wxt\/browser)$/,
    methods: { getMessage: "text" },
    globals: ["chrome", "browser"],
    takesPositionalValues: true,
  },
};

export const libraries = [webExtension];

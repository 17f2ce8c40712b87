import type { LanguagePlugin } from "../../model/language.js";

export const vue: LanguagePlugin = {
  id: "vue",
  names: ["Vue"],
  paths: /\.vue$/i,
  load: () => import("./language.js"),
};

import type { LanguagePlugin } from "../../model/language.js";

export const ruby: LanguagePlugin = {
  id: "ruby",
  names: ["Rails"],
  paths: /\.(rb|ruby|rake|erb|j?builder|rabl|haml|slim)$/i,
  catalogPaths: /\.ya?ml$/i,
  needsOwnCatalog: true,
  load: () => import("./language.js"),
};

import type { LanguagePlugin } from "../../model/language.js";

export const php: LanguagePlugin = {
  id: "php",
  names: ["Laravel"],
  paths: /\.php$/i,
  catalogPaths: /(^|\/)lang\/.*\.(php|json)$/i,
  needsOwnCatalog: true,
  load: () => import("./language.js"),
};

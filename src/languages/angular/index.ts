import type { LanguagePlugin } from "../../model/language.js";

export const angular: LanguagePlugin = {
  id: "angular",
  names: ["Angular"],
  paths: /\.html$/i,
  claims: (path, { packages, paths }) =>
    (path.endsWith(".component.html") || paths.has(path.replace(/html$/i, "ts"))) &&
    packages.declares(path, "@angular/core"),
  load: () => import("./language.js"),
};

import { yaml } from "../../formats/yaml/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

/** Where projects keep plural rules of their own, which are taken to be CLDR's. */
const OWN_PLURAL_RULES = [
  "config/locales/plurals.rb",
  "config/locales/pluralization.rb",
  "config/initializers/pluralization.rb",
];

export const rails: RuntimePlugin = {
  id: "rails",
  signs: {
    marks: /%\{\w{1,60}\}|%<\w{1,60}>/,
    packages: ["rails", "railties", "rails-i18n"],
    similarPackages: ["node-polyglot"],
    configFiles: ["config/application.rb"],
    formats: [yaml],
    dialect: { id: "locale-root" },
  },
  readOptions: (project) => ({
    hasGemRules: project.dependsOn("rails-i18n") && !project.findFile(...OWN_PLURAL_RULES),
    app: project.findFile("config/application.rb"),
  }),
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

import { yaml } from "../../formats/yaml/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { APP_FILE, findPluralRules, setupCode } from "./setup.js";

export const rails: RuntimePlugin = {
  id: "rails",
  signs: {
    marks: /%\{\w{1,60}\}|%<\w{1,60}>/,
    packages: ["rails", "railties", "rails-i18n"],
    similarPackages: ["node-polyglot"],
    configFiles: [APP_FILE],
    formats: [yaml],
    dialect: { id: "locale-root" },
  },
  setupCode,
  readOptions: (project) => ({
    pluralRules: findPluralRules(project),
    app: project.findFile(APP_FILE),
  }),
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

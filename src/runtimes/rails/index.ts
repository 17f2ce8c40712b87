import { yaml } from "../../formats/yaml/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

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
  load: () => import("./runtime.js"),
};

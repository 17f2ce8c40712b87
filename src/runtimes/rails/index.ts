import type { RuntimePlugin } from "../../model/runtime.js";

export const rails: RuntimePlugin = {
  id: "rails",
  signs: {
    marks: /%\{\w{1,60}\}|%<\w{1,60}>/,
    packages: ["rails", "rails-i18n", "node-polyglot"],
    dialect: { id: "locale-root" },
  },
  load: () => import("./runtime.js"),
};

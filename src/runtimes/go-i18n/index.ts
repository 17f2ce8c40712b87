import type { RuntimePlugin } from "../../model/runtime.js";

export const goI18n: RuntimePlugin = {
  id: "go-i18n",
  signs: {
    marks: /\{\{-?\s{0,2}\.\w{0,60}[\s.|}]/,
    packages: ["github.com/nicksnyder/go-i18n"],
    configFiles: ["hugo.toml", "hugo.yaml", "theme.toml"],
    dialect: { id: "go-i18n", isDecisive: true },
  },
  load: () => import("./runtime.js"),
};

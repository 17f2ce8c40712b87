import type { RuntimePlugin } from "../../model/runtime.js";

export const mediawiki: RuntimePlugin = {
  id: "mediawiki",
  signs: {
    marks: /\{\{(?:PLURAL|GENDER|GRAMMAR):/i,
    shares: /\$[1-9]|\{\{(?:SITENAME|int:)/,
    packages: ["banana-i18n", "@wikimedia/jquery.i18n"],
    configFiles: ["extension.json", "skin.json"],
    dialect: { id: "mediawiki" },
  },
  load: () => import("./runtime.js"),
};

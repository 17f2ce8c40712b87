import type { RuntimePlugin } from "../../model/runtime.js";

export const chrome: RuntimePlugin = {
  id: "chrome",
  signs: { shares: /\$\w{1,60}\$|\$[1-9]|\{\{\w{1,60}\}\}/, dialect: { id: "chrome", isDecisive: true } },
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

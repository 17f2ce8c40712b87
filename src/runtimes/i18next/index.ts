import type { RuntimePlugin } from "../../model/runtime.js";
import { INTERPOLATION } from "../common/signs.js";

export const i18next: RuntimePlugin = {
  id: "i18next",
  signs: {
    marks: new RegExp(`${INTERPOLATION.source}|\\$t\\(`, "u"),
    packages: ["i18next", "react-i18next", "next-i18next", "remix-i18next", "i18next-vue", "angular-i18next"],
    hasTypicalKeys: (source) => source.some(({ key }) => key.endsWith("_other") || key.endsWith("_plural")),
  },
  readOptions: (project) => ({ dropsV3: (project.majorVersion("i18next") ?? 0) >= 24 }),
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
  loadTypings: () => import("./typings.js"),
};

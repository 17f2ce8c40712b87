import type { RuntimePlugin } from "../../model/runtime.js";
import { ICU_START, INTERPOLATION } from "../common/signs.js";

const SCOPES = ["@jsverse", "@ngneat"];

export const transloco: RuntimePlugin = {
  id: "transloco",
  signs: {
    marks: INTERPOLATION,
    shares: ICU_START,
    needsProof: true,
    packages: SCOPES.map((scope) => `${scope}/transloco`),
    configFiles: ["transloco.config.ts", "transloco.config.js"],
  },
  readOptions: (project) => ({
    isIcu: SCOPES.some((scope) => project.dependsOn(`${scope}/transloco-messageformat`)),
    hasScopes: project.hasOtherCatalogs,
  }),
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

import type { RuntimePlugin } from "../../model/runtime.js";
import { ICU_START, INTERPOLATION } from "../common/signs.js";

export const ngxTranslate: RuntimePlugin = {
  id: "ngx-translate",
  signs: { marks: INTERPOLATION, shares: ICU_START, needsProof: true, packages: ["@ngx-translate/core"] },
  readOptions: (project) => ({ isIcu: project.dependsOn("ngx-translate-messageformat-compiler") }),
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

import type { RuntimePlugin } from "../../model/runtime.js";

export const typesafeI18n: RuntimePlugin = {
  id: "typesafe-i18n",
  signs: { marks: /\{/, needsProof: true, packages: ["typesafe-i18n"] },
  load: () => import("./runtime.js"),
};

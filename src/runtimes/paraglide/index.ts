import { json } from "../../formats/json/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { BRACED } from "../common/signs.js";
import { inlangProject } from "./settings.js";

export const paraglide: RuntimePlugin = {
  id: "paraglide",
  signs: {
    marks: /\{#\w{1,60}[\s/}]/,
    shares: BRACED,
    packages: ["@inlang/paraglide-js", "@inlang/paraglide-sveltekit", "@inlang/paraglide-next"],
    formats: [json],
    dialect: { id: "inlang", isDecisive: true },
  },
  projectFiles: inlangProject,
  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

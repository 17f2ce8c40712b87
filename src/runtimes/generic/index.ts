import type { RuntimePlugin } from "../../model/runtime.js";

/** Reads a catalog whose runtime is not known, by the placeholder styles that many runtimes have. */
export const generic: RuntimePlugin = {
  id: "generic",

  load: () => import("./runtime.js"),
  loadLookups: () => import("./lookups.js"),
};

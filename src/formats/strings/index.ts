import { COMMON_LAYOUTS } from "../../layouts/common.js";
import type { Format } from "../../model/format.js";

export const strings: Format = {
  id: "strings",
  extensions: ["strings"],
  isDedicated: true,
  fallsBackToKey: true,
  // A table inside an `.lproj` folder is found by the layout that Apple prescribes, or not at all.
  layouts: ({ folders }) => (folders.some((name) => name.endsWith(".lproj")) ? [] : COMMON_LAYOUTS),
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

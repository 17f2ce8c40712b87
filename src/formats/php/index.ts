import { COMMON_LAYOUTS } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";

export const php: Format = {
  id: "php",
  extensions: ["php"],
  isMostlyOther: true,
  layouts: ({ folders, stem }) => (folders.some(isLocaleFolder) && !stem.endsWith(".blade") ? COMMON_LAYOUTS : []),
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import { COMMON_LAYOUTS, localeFile } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";

export const properties: Format = {
  id: "properties",
  extensions: ["properties"],
  isMostlyOther: true,
  prefersTemplate: true,
  layouts: ({ folders }) => (folders.some(isLocaleFolder) ? COMMON_LAYOUTS : [localeFile]),
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

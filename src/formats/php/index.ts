import { COMMON_LAYOUTS, localeFile } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";

export const php: Format = {
  id: "php",
  extensions: ["php"],
  isMostlyOther: true,
  layouts({ folders, stem, isAmongLocales }) {
    if (folders.some(isLocaleFolder)) return stem.endsWith(".blade") ? [] : COMMON_LAYOUTS;
    return isAmongLocales ? [localeFile] : [];
  },
  refusedEncodings: { wide: "PHP prints the file instead of running it" },
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import { COMMON_LAYOUTS, localePrefix } from "../../layouts/common.js";
import type { Format } from "../../model/format.js";

export const xliff: Format = {
  id: "xliff",
  extensions: ["xlf", "xliff"],
  isDedicated: true,
  prefersTemplate: true,
  templateNames: ["messages", "source"],
  originals: "source",
  dependsOnFolder: true,
  // TYPO3's `locallang_be.xlf` is for its back end, not for Belarus.
  layouts: ({ stem }) => (stem.includes("locallang") ? [localePrefix] : COMMON_LAYOUTS),
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

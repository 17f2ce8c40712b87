import type { Format } from "../../model/format.js";

export const xcstrings: Format = {
  id: "xcstrings",
  extensions: ["xcstrings"],
  isDedicated: true,
  isExtracted: true,
  holdsEveryLocale: true,
  layouts: () => [],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

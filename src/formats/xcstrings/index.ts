import type { Format } from "../../model/format.js";

export const xcstrings: Format = {
  id: "xcstrings",
  extensions: ["xcstrings"],
  isDedicated: true,
  holdsEveryLocale: true,
  layouts: () => [],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import type { Format } from "../../model/format.js";

export const json: Format = {
  id: "json",
  extensions: ["json", "jsonc"],
  refusedEncodings: { wide: "a loader that expects UTF-8, as Node and browsers do, refuses it" },
  templateNames: ["default", "base"],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

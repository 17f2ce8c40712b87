import type { Format } from "../../model/format.js";

export const yaml: Format = {
  id: "yaml",
  extensions: ["yml", "yaml"],
  hasOptionalNamespace: true,
  templateNames: ["default", "base"],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

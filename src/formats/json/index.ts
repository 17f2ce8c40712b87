import type { Format } from "../../model/format.js";

export const json: Format = {
  id: "json",
  extensions: ["json", "jsonc"],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

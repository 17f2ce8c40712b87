import type { Format } from "../../model/format.js";

export const json5: Format = {
  id: "json5",
  extensions: ["json5"],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("../json/editor.js"),
};

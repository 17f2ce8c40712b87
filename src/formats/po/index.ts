import type { Format } from "../../model/format.js";

export const po: Format = {
  id: "po",
  extensions: ["po", "pot"],
  isDedicated: true,
  isExtracted: true,
  prefersTemplate: true,
  templateExtension: "pot",
  originals: "msgid",
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import type { Format } from "../../model/format.js";

export const androidXml: Format = {
  id: "android",
  extensions: ["xml"],
  prefersTemplate: true,
  dependsOnFolder: true,
  layouts: () => [],
  missingEscapes: { flag: "bare-apostrophe", show: (text) => text.replaceAll("'", "\\'") },
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

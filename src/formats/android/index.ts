import type { Format } from "../../model/format.js";

export const androidXml: Format = {
  id: "android",
  extensions: ["xml"],
  prefersTemplate: true,
  layouts: () => [],
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import type { Format } from "../../model/format.js";

export const fluentResource: Format = {
  id: "fluent",
  extensions: ["ftl"],
  isDedicated: true,
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

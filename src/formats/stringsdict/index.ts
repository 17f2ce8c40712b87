import type { Format } from "../../model/format.js";
import { strings } from "../strings/index.js";

export const stringsdict: Format = {
  id: "stringsdict",
  extensions: ["stringsdict"],
  isDedicated: true,
  fallsBackToKey: true,
  layouts: strings.layouts,
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

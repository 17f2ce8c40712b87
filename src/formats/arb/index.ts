import type { Format } from "../../model/format.js";

export const arb: Format = {
  id: "arb",
  extensions: ["arb"],
  isDedicated: true,
  statesLocale: true,
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import type { Format } from "../../model/format.js";
import { json } from "../json/index.js";

export const arb: Format = {
  id: "arb",
  extensions: ["arb"],
  isDedicated: true,
  statesLocale: true,
  refusedEncodings: json.refusedEncodings,
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

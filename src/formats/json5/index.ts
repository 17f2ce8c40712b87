import type { Format } from "../../model/format.js";
import { json } from "../json/index.js";

export const json5: Format = {
  id: "json5",
  extensions: ["json5"],
  refusedEncodings: json.refusedEncodings,
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("../json/editor.js"),
};

import { strings } from "../../formats/strings/index.js";
import { stringsdict } from "../../formats/stringsdict/index.js";
import { xcstrings } from "../../formats/xcstrings/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { lprojTables, stringCatalogs } from "./layout.js";

export const apple: RuntimePlugin = {
  id: "apple",
  ownFormats: [strings, stringsdict, xcstrings],
  signs: { dialect: { id: "xcode", isDecisive: true } },
  layouts: [lprojTables, stringCatalogs],
  load: () => import("./runtime.js"),
};

import { COMMON_LAYOUTS, localeFile } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";

export const toml: Format = {
  id: "toml",
  extensions: ["toml"],
  isMostlyOther: true,
  layouts({ folders, stem }) {
    // go-i18n keeps what awaits translation in `translate.de.toml`, and Hugo its settings in `menus.de.toml`.
    if (stem.startsWith("translate.")) return [];
    return folders.some(isLocaleFolder) || /^(?:active|messages)\./.test(stem) ? COMMON_LAYOUTS : [localeFile];
  },
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import { COMMON_LAYOUTS, localeFile } from "../../layouts/common.js";
import { isLocaleFolder } from "../../layouts/folders.js";
import type { Format } from "../../model/format.js";

export const properties: Format = {
  id: "properties",
  extensions: ["properties"],
  isMostlyOther: true,
  prefersTemplate: true,
  layouts: ({ folders }) => (folders.some(isLocaleFolder) ? COMMON_LAYOUTS : [localeFile]),
  refusedEncodings: {
    wide: "Java finds none of its keys",
    // Java takes the mark for the start of a key, which does no harm to an empty line or a comment.
    byteOrderMark: (text) => (/^[ \t]*[^\s#!]/.test(text) ? "Java does not find its first key" : undefined),
  },
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import type { Format } from "../../model/format.js";

export const po: Format = {
  id: "po",
  extensions: ["po", "pot"],
  isDedicated: true,
  isExtracted: true,
  prefersTemplate: true,
  templateExtension: "pot",
  originals: "msgid",
  refusedEncodings: { wide: "`msgfmt` refuses it", byteOrderMark: () => "`msgfmt` refuses it" },
  loadReader: () => import("./reader.js"),
  loadEditor: () => import("./editor.js"),
};

import { qtLinguist } from "../../formats/qt/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

export const qt: RuntimePlugin = {
  id: "qt",
  ownFormats: [qtLinguist],
  load: () => import("./runtime.js"),
};

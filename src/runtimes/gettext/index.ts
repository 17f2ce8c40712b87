import { po } from "../../formats/po/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

export const gettext: RuntimePlugin = {
  id: "gettext",
  ownFormats: [po],
  load: () => import("./runtime.js"),
};

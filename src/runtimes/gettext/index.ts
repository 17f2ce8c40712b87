import { po } from "../../formats/po/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

export const gettext: RuntimePlugin = {
  id: "gettext",
  ownFormats: [po],
  readOptions: (project) => ({
    isElixir: project.findFile("mix.exs") !== undefined,
    hasManagePy: project.findFile("manage.py") !== undefined,
  }),
  load: () => import("./runtime.js"),
};

import { po } from "../../formats/po/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

/** Libraries that read or compile PO files themselves, so that `msgfmt` never sees them. */
const PO_READERS = [
  ...["fast_gettext", "gettext_i18n_rails", "translation", "gettext", "gettext/gettext"],
  ...["vue-gettext", "vue3-gettext", "node-gettext", "ttag", "github.com/leonelquinteros/gotext"],
  ...["gettext-parser", "po2json", "i18next-conv"],
];

export const gettext: RuntimePlugin = {
  id: "gettext",
  ownFormats: [po],
  readOptions: (project) => ({
    isElixir: project.findFile("mix.exs") !== undefined,
    hasOwnReader: PO_READERS.some(project.dependsOn),
    hasManagePy: project.findFile("manage.py") !== undefined,
  }),
  load: () => import("./runtime.js"),
};

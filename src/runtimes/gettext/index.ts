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
  readOptions(project) {
    const hasManagePy = project.findFile("manage.py") !== undefined;
    // Babel has a compiler of its own, but a Django project only extracts with it.
    const compilesWithBabel = !hasManagePy && project.findFile("babel.cfg") !== undefined;
    return {
      isElixir: project.findFile("mix.exs") !== undefined,
      hasOwnReader: compilesWithBabel || PO_READERS.some(project.dependsOn),
      hasManagePy,
    };
  },
  load: () => import("./runtime.js"),
};

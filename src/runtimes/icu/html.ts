import type { Runtime } from "../../model/runtime.js";
import { parseIcu } from "../common/icu-parser.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

/** ICU as Lingui, i18next-icu, Symfony and ICU itself read it: tags are text, for HTML or `<Trans>` to handle. */
export const runtime: Runtime = {
  parse: ({ text }) => parseIcu(text, { tagsAreText: true }),
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "the ICU parser refuses it",
    unknownVariable: "nothing fills it in",
    emptyText: "fallback",
  },
};

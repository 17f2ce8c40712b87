import type { Syntax } from "../../model/runtime.js";
import { parseIcu } from "../common/icu-parser.js";

/** ICU as Lingui, i18next-icu, Symfony and ICU itself read it: tags are text, for HTML or `<Trans>` to handle. */
export const syntax: Syntax = {
  parse: ({ text }) => parseIcu(text, { tagsAreText: true }),
  onRefusal: "the ICU parser refuses it",
  onUnknownVariable: "nothing fills it in",
};

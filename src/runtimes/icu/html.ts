import type { Entry } from "../../model/document.js";
import type { Message } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { parseIcu } from "../common/icu-parser.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

/** Lingui compiles a choice with no `other` branch. It shows nothing there, which is a fault only if the source has one. */
function parseLingui(entry: Entry, source = entry): Message {
  return parseIcu(entry.text, { tagsAreText: true, mayLackOther: !/\bother\s*\{/.test(source.text) });
}

/** ICU as Lingui, i18next-icu, Symfony and ICU itself read it: tags are text, for HTML or `<Trans>` to handle. */
export const runtime: Runtime = {
  parse: ({ text }) => parseIcu(text, { tagsAreText: true }),
  configure: ({ options }) => (options.isLingui ? { parse: parseLingui } : {}),
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "the ICU parser refuses it",
    unknownVariable: "nothing fills it in",
    emptyText: "fallback",
  },
};

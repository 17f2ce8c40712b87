import { po } from "../../formats/po/index.js";
import type { Entry } from "../../model/document.js";
import type { Message } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { parseIcu } from "../common/icu-parser.js";
import { quoteAsIcu, quoteAsMessageformat } from "../common/icu-quotes.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

/** Lingui compiles a choice with no `other` branch. It shows nothing there, which is a fault only if the source has them all. */
function parseLingui(entry: Entry, source = entry): Message {
  const parse = ({ text }: Entry, mayLackOther: boolean): Message =>
    parseIcu(quoteAsMessageformat(text), { tagsAreText: true, mayLackOther });
  const strict = parse(entry, false);
  return strict.refusal && parse(source, false).refusal ? parse(entry, true) : strict;
}

function parserWith(quoting: (text: string) => string): Runtime["parse"] {
  return ({ text }) => parseIcu(quoting(text), { tagsAreText: true });
}

/** ICU as Lingui, i18next-icu, Symfony and ICU itself read it: tags are text, for HTML or `<Trans>` to handle. */
export const runtime: Runtime = {
  parse: parserWith(quoteAsIcu),
  configure({ options, format }) {
    // Hardly any other library keeps ICU messages in PO files.
    if (options.isLingui || format === po) return { parse: parseLingui };
    if (options.isFormatjs) return { parse: parserWith((text) => text) };
    return options.isMessageformat ? { parse: parserWith(quoteAsMessageformat) } : {};
  },
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "the ICU parser refuses it",
    unknownVariable: "nothing fills it in",
    emptyText: "fallback",
  },
};

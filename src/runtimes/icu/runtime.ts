import type { Entry } from "../../model/document.js";
import { everyContent, type Message, refused } from "../../model/message.js";
import type { Outcomes, Runtime } from "../../model/runtime.js";
import { parseIcu } from "../common/icu-parser.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { flagDottedNames, refuseDottedName } from "./dotted-keys.js";

/** Well-formed HTML that FormatJS refuses, which a project can still read with `t.raw` or `ignoreTag`. */
function asRawHtml(text: string): Message | undefined {
  if (!/<(?:br|hr)>|<[a-z]{1,10}\s[^<>]{0,200}=/.test(text)) return undefined;
  const message = parseIcu(text, { tagsAreText: true });
  const isWellFormed = [...everyContent(message)].every(({ tags }) => tags.every((tag) => !tag.flaw));
  return !message.refusal && isWellFormed && parseIcu(text, { tagsAreText: false }).refusal ? message : undefined;
}

function parse({ text }: Entry, source?: Entry): Message {
  const message = parseIcu(text, { tagsAreText: false });
  if (source && asRawHtml(source.text)) {
    const html = parseIcu(text, { tagsAreText: true });
    return html.refusal || !message.refusal ? html : { ...html, refusal: { ...message.refusal, isTolerated: true } };
  }
  const html = !source && message.refusal && asRawHtml(text);
  return html && message.refusal ? { ...html, refusal: { ...message.refusal, isTolerated: true } } : message;
}

/** Tolgee parses tags only for a call that passes one, and a call has no reason to unless the source closes a tag. */
function parseTolgee(entry: Entry, source?: Entry): Message {
  const hasTags = (source ?? entry).text.includes("</");
  return hasTags ? parse(entry, source) : parseIcu(entry.text, { tagsAreText: true });
}

const OUTCOMES: Outcomes = {
  refusal: "FormatJS throws instead of showing it",
  unknownVariable: "FormatJS throws instead of showing the message",
  // next-intl shows it as it is, though react-intl falls back.
  emptyText: "blank",
};

const NEXT_INTL: Partial<Runtime> = {
  inspect: flagDottedNames,
  parse(entry, source) {
    const refusal = refuseDottedName(entry, source);
    return refusal ? refused(refusal) : parse(entry, source);
  },
  outcomes: { ...OUTCOMES, refusal: "next-intl shows the key instead" },
};

/** ICU as FormatJS reads it, for react-intl, next-intl and use-intl: tags are part of the syntax. */
export const runtime: Runtime = {
  parse,
  configure({ options }) {
    if (options.isNextIntl) return NEXT_INTL;
    return options.isTolgee ? { parse: parseTolgee } : {};
  },
  repairs: ICU_REPAIRS,
  outcomes: OUTCOMES,
};

import { content, type Message } from "../../model/message.js";
import type { Syntax } from "../../model/runtime.js";
import { parseIcu } from "../common/icu-parser.js";
import { tagsIn } from "../common/markup.js";
import { placeholdersIn } from "../common/placeholders.js";

const ICU_ARGUMENT = /(?<!\{)\{\s{0,9}\w{1,60}\s{0,9},\s{0,9}(?:plural|select|selectordinal|number|date|time)\b/;

/** Only a message that is plainly ICU is read as ICU, so that elsewhere an apostrophe stays an apostrophe. */
export function parseGeneric(text: string, sourceText = ""): Message {
  if (ICU_ARGUMENT.test(text) || ICU_ARGUMENT.test(sourceText)) return parseIcu(text, { tagsAreText: true });
  return content({ variables: placeholdersIn(text, sourceText), tags: tagsIn(text) });
}

export const syntax: Syntax = {
  parse: (entry, source) => parseGeneric(entry.text, source?.text),
  hasPluralSuffixes: true,
  pluralMaps: { scheme: "rails" },
  onRefusal: "it cannot be shown",
  onUnknownVariable: "nothing fills it in",
};

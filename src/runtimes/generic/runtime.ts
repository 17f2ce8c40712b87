import { content, type Message } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { asGuess } from "../common/guess.js";
import { parseIcu } from "../common/icu-parser.js";
import { tagsIn } from "../common/markup.js";
import { shownText } from "../common/message-format-2.js";
import { placeholdersIn } from "../common/placeholders.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { COMMON_PLURAL_KEYS } from "./plurals.js";

const ICU_ARGUMENT = /(?<!\{)\{\s{0,9}\w{1,60}\s{0,9},\s{0,9}(?:plural|select|selectordinal|number|date|time)\b/;

export function isPlainlyIcu(text: string): boolean {
  return ICU_ARGUMENT.test(text);
}

/** Only a message that is plainly ICU is read as ICU, so that elsewhere an apostrophe stays an apostrophe. */
export function parseGeneric(text: string, sourceText = ""): Message {
  if (isPlainlyIcu(text) || isPlainlyIcu(sourceText)) return asGuess(parseIcu(text, { tagsAreText: true }));
  const shown = shownText(text);
  return content({ variables: placeholdersIn(shown, shownText(sourceText)), tags: tagsIn(shown) });
}

export const runtime: Runtime = {
  parse: (entry, source) => parseGeneric(entry.text, source?.text),
  pluralKeys: COMMON_PLURAL_KEYS,
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "nothing fills it in",
    emptyText: "unknown",
  },
};

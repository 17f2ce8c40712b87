import { entriesOf, generalEntry, locate, type Unit } from "../model/catalog.js";
import { markedLanguage, marksPattern } from "../model/language-marks.js";
import { isSameLanguage } from "../model/locale.js";
import { proseOf } from "../text/prose.js";
import { quote } from "../text/quote.js";
import { defineRule, NO_PROBLEMS } from "./rule.js";
import { named } from "./wording.js";

const LEAST_WORDS = 4;
const SENTENCE_END = /[.!?…:]\s*$/;
/** In a script without spaces, this many characters are about as many words. */
const LEAST_CHARACTERS = 8;

/** A name, a label or a list of technical terms has few words, or few in lower case, or none of a language's small ones. */
function isSentence(text: string, locale: string): boolean {
  const prose = proseOf(text);
  if ((prose.match(/[\u0e00-\u0e7f\u3040-\u30ff\u4e00-\u9fff]/g)?.length ?? 0) >= LEAST_CHARACTERS) return true;
  const words = prose.split(" ").filter((word) => /[a-zA-Z\u00c0-\u1fff\uac00-\ud7af]/.test(word));
  const inLowerCase = words.filter((word) => word === word.toLowerCase());
  // With no mark at its end, a text of the least length is as likely a name.
  const leastWords = SENTENCE_END.test(prose) ? LEAST_WORDS : LEAST_WORDS + 1;
  if (words.length < leastWords || inLowerCase.length < LEAST_WORDS - 1) return false;
  const language = markedLanguage(locale);
  return language === undefined || marksPattern(language).test(prose);
}

function hasForm(unit: Unit, text: string): boolean {
  return entriesOf(unit).some((form) => form.text === text);
}

export const copiedSource = defineRule({
  id: "copied-source",
  subject: "translation",
  category: "Coverage",
  severity: "info",
  help: "Translate the text, or remove the key to fall back to the source.",
  summary: "a copy of the source in",
  check({ source, translation, blank, target: { catalog, locale, language } }) {
    const entry = translation.plural ? generalEntry(translation) : translation.entry;
    const { text } = entry;
    const isCopy = source.plural ? hasForm(source, text) : text === source.entry.text;
    if (!isCopy || blank || text.length < LEAST_CHARACTERS || source.entry.state === "exempt") return NO_PROBLEMS;
    // A source that is a guess is itself a translation, and may be the one that was left in another language.
    if (catalog.sourceKind === "guessed" || isSameLanguage(locale, catalog.sourceLocale)) return NO_PROBLEMS;
    if (!isSentence(text, catalog.sourceLocale)) return NO_PROBLEMS;
    const message = `${named(translation)} is still the source's text in ${language}: ${quote(text)}`;
    return [{ at: locate(translation, entry), message }];
  },
});

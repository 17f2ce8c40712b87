import { UNNAMED_LOCALE } from "../catalog/source-locale.js";
import { entriesOf, generalEntry, locate, type Unit } from "../model/catalog.js";
import { markedLanguage, marksPattern, scriptOf } from "../model/language-marks.js";
import { isSameLanguage } from "../model/locale.js";
import { proseOf } from "../text/prose.js";
import { quote } from "../text/quote.js";
import { defineRule, NO_PROBLEMS } from "./rule.js";
import { named } from "./wording.js";

const LEAST_WORDS = 4;
const SENTENCE_END = /[.!?…:]\s*$/;
/** In a script without spaces, this many characters are about as many words. */
const LEAST_CHARACTERS = 8;
const WITHOUT_SPACES = /[\u0e00-\u0e7f\u3040-\u30ff\u4e00-\u9fff]/g;
/** A sentence with every letter in it is made to be short. An ordinary one needs hundreds of letters. */
const LONGEST_PANGRAM = 60;
const ALPHABET_SIZE = 26;
/** Licences ask that their notices stay as they are, since no translation of them is binding. */
const LICENCE_NOTICE =
  /\b(?:(?:licen[sc]ed|released|distributed|published) (?:under|as)|under the terms of|is free software|without any warranty|all rights reserved|[AL]?GPL)/i;
/** Search terms and stop words are settings. No sentence is this long without a capital or a punctuation mark. */
const WORD_LIST = /^(?:\p{Ll}+ ){12,}\p{Ll}+$/u;
const FILLER = /\blorem ipsum\b/i;
/** Formats without comments hold them under keys such as `_comment` and `translatorNote`. */
const NOTE_KEY = /(?:^|\.)(?:[_@#/]+(?:comment|note)|_*translators?[_-]?(?:comment|note))s?\d*$/i;

/** A name, a title or a list of technical terms has few words, or few in lower case. */
function isSentence(prose: string): boolean {
  const words = prose.split(" ").filter((word) => /[a-zA-Z\u00c0-\u1fff\uac00-\ud7af]/.test(word));
  const inLowerCase = words.filter((word) => word === word.toLowerCase());
  // With no mark at its end, a text of the least length is as likely a name.
  const leastWords = SENTENCE_END.test(prose) ? LEAST_WORDS : LEAST_WORDS + 1;
  return words.length >= leastWords && inLowerCase.length >= Math.max(LEAST_WORDS - 1, words.length / 2);
}

function countMarks(prose: string, locale: string): number | undefined {
  const language = markedLanguage(locale);
  return language === undefined ? undefined : prose.split(marksPattern(language)).length - 1;
}

/** A source may hold a text in another language on purpose, and the locale of that language is right to keep it. */
function isSourceSentence(prose: string, sourceLocale: string, locale: string): boolean {
  // A base bundle does not name its language, which is nearly always English.
  const from = sourceLocale === UNNAMED_LOCALE ? "en" : sourceLocale;
  if ((prose.match(WITHOUT_SPACES)?.length ?? 0) >= LEAST_CHARACTERS) return scriptOf(from) !== "Latn";
  if (!isSentence(prose)) return false;
  const marks = countMarks(prose, from);
  return marks === undefined || marks > (countMarks(prose, locale) ?? 0);
}

function isPangram(prose: string): boolean {
  return prose.length <= LONGEST_PANGRAM && new Set(prose.toLowerCase().match(/[a-z]/g)).size === ALPHABET_SIZE;
}

function isKeptOnPurpose(prose: string, key: string): boolean {
  return [LICENCE_NOTICE, WORD_LIST, FILLER].some((kind) => kind.test(prose)) || isPangram(prose) || NOTE_KEY.test(key);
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
  needsOnlyShape: true,
  check({ source, translation, blank, target: { catalog, locale, language } }) {
    const entry = translation.plural ? generalEntry(translation) : translation.entry;
    const { text } = entry;
    const isCopy = source.plural ? hasForm(source, text) : text === source.entry.text;
    if (!isCopy || blank || text.length < LEAST_CHARACTERS || source.entry.state === "exempt") return NO_PROBLEMS;
    // A source that is a guess is itself a translation, and may be the one that was left in another language.
    if (catalog.sourceKind === "guessed" || isSameLanguage(locale, catalog.sourceLocale)) return NO_PROBLEMS;
    const prose = proseOf(text);
    if (!isSourceSentence(prose, catalog.sourceLocale, locale) || isKeptOnPurpose(prose, source.key))
      return NO_PROBLEMS;
    const message = `${named(translation)} is still the source's text in ${language}: ${quote(text)}`;
    return [{ at: locate(translation, entry), message }];
  },
});

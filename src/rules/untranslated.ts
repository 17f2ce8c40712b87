import { addressOf, unitAt } from "../model/address.js";
import { isBlank } from "../model/blank.js";
import { type Catalog, locate, type Unit } from "../model/catalog.js";
import { lowerBound } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { missingTranslations } from "./missing-translations.js";
import { defineRule, NO_PROBLEMS } from "./rule.js";
import { named } from "./wording.js";

/** A piece that code joins to a value, for which many languages have nothing, such as the 年 after a year. */
const AFFIX = /(?:suffix|prefix|postfix|separator)$/i;

/** The keys that the first half of a sentence may have: `tip` or `tip1` before `tip2`, and `tip1` before `tip11`. */
function keysBefore(key: string): string[] {
  const digit = Number.parseInt(key.slice(-1), 10);
  return digit > 0 ? [key.slice(0, -1).replace(/[._-]$/, ""), `${key.slice(0, -1)}${digit - 1}`] : [];
}

/** A sentence is split around a value or a link, and this language has said all of it in the first half. */
function isSpareHalf(source: Unit, translation: Unit, catalog: Catalog): boolean {
  if (/^\s*\p{Lu}/u.test(source.entry.text)) return false;
  return keysBefore(source.key).some((key) => {
    const firstHalf = unitAt(catalog.source, catalog, { ...addressOf(source), key })?.entry.text ?? "";
    const isUnfinished = /[^.!?\s] $/.test(firstHalf.slice(-2));
    return isUnfinished && translation.file.document.entries.some((entry) => entry.key === key && entry.text !== "");
  });
}

/** Up to three words that start in lower case, and hold no placeholder. */
const LOWER_CASE_WORDS = /^\p{Ll}[\p{L}'’-]{0,30}(?: [\p{L}'’-]{1,30}){0,2}[.,!?]?$/u;
/** Words with a space at one end, where code puts the rest of the sentence. */
const OPEN_ENDED = /^(?: [\p{L}'’., -]{1,60}|[\p{L}'’, -]{1,60} )$/u;
const SAMPLE_SIZE = 200;

function startsTextsWithCapitals({ file }: Unit): boolean {
  const sample = file.document.entries.slice(0, SAMPLE_SIZE);
  const count = (start: RegExp): number => sample.filter(({ text }) => start.test(text)).length;
  return count(/^\p{Lu}/u) > 2 * count(/^\p{Ll}/u);
}

/**
 * Code joins the source's text to others, and those beside it are translated. A language may have no word for such a piece,
 * as for "the", or say it in another one, so that a blank does not show that users miss anything.
 */
function mayBeSaidElsewhere(source: Unit, { file, entry, plural }: Unit): boolean {
  const { text } = source.entry;
  const isOpenEnded = OPEN_ENDED.test(text);
  if (plural || source.plural || !(isOpenEnded || LOWER_CASE_WORDS.test(text))) return false;
  const { entries } = file.document;
  const index = placeOf(entry, entries);
  if ([entries[index - 1], entries[index + 1]].some((neighbour) => neighbour && isBlank(neighbour))) return false;
  return isOpenEnded || startsTextsWithCapitals(source);
}

/** Entries are in file order, so that halving finds one. A file may have a hundred thousand blanks to look for. */
function placeOf(entry: Entry, entries: readonly Entry[]): number {
  const index = lowerBound(entries, ({ start }) => start < entry.start);
  // An alias in YAML has the offset of its anchor.
  return entries[index] === entry ? index : entries.indexOf(entry);
}

export const untranslated = defineRule({
  id: "untranslated",
  subject: "translation",
  category: "Coverage",
  severity: "warning",
  help: "Translate the text, or remove the key to fall back to the source.",
  summary: "not translated in",
  needsOnlyShape: true,
  check({ blank, source, translation, target: { catalog, language } }) {
    if (!blank) return NO_PROBLEMS;
    const at = locate(translation, blank);
    if (blank.state === "fuzzy" || blank.state === "unreviewed") {
      const message = `${named(blank)} is marked as a draft in ${language}, so it does not count as translated.`;
      return [{ at, message, help: "Review the translation and remove its mark, such as `fuzzy` or `needs_review`." }];
    }
    const message = `${named(blank)} is empty in ${language}.`;
    if (isSpareHalf(source, translation, catalog)) {
      const help = "It ends a sentence that another key begins. Leave it empty if that key says it all.";
      return [{ at, message, help, atMost: "info" }];
    }
    const isShownBlank = catalog.runtime.outcomes.emptyText === "blank" && !AFFIX.test(blank.key);
    if (isShownBlank && mayBeSaidElsewhere(source, translation)) {
      return [{ at, message, help: "It is a piece of a sentence. Leave it empty if the other pieces say it all." }];
    }
    return [isShownBlank ? { at, message, asGraveAs: missingTranslations, isLag: true } : { at, message }];
  },
});

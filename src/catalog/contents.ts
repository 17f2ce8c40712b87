/** What contents say about whether files are translations at all. */

import { entriesIn, type ReadFile } from "../model/catalog.js";
import { joined } from "../model/collections.js";
import { type Entry, isUnreadable } from "../model/document.js";
import { parseLocale } from "../model/locale.js";

/** An address, a path, a colour, a version or an identifier. */
const TECHNICAL = /^(?:\w+:\/\/\S*|[.#/@^~]\S*|(?![^{%]*[{%]|.{3}$)\S*[_/\\]\S*|[\d.]+\w*|[a-z]+[A-Z]\w*)$/;
/** Beyond this it is a document, not a message. */
const LONGEST_TEXT = 1000;
const CROWDIN_MARKER = /^crwdns\d+:/;

/** It looks no further than it takes to tell. */
export function isMostly<Item>(items: readonly Item[], holds: (item: Item) => boolean, share = 0.5): boolean {
  let wanted = items.length * share;
  let left = items.length;
  for (const item of items) {
    if (holds(item) && --wanted <= 0) return true;
    if (--left < wanted) break;
  }
  return false;
}

/** Numbers among identifiers and lone letters, as in a keyboard's layout. */
function isCodeTable(files: readonly ReadFile[]): boolean {
  const isCode = ({ state, text }: Entry): boolean => state === "data" || /^(?:[a-z]+(?:_[a-z]+)+|.)$/u.test(text);
  return holdsRecords(files) && isMostly(entriesIn(files), isCode, 0.8);
}

export function holdsText(files: readonly ReadFile[], isDoubtful: boolean): boolean {
  const entries = entriesIn(files);
  if (entries.length === 0) {
    return isDoubtful
      ? files.some((file) => isUnreadable(file.document))
      : !files.every((file) => file.document.isForeign);
  }
  if (!isDoubtful)
    return entries.length < 10 || (isMostly(entries, ({ state }) => state !== "data", 0.2) && !isCodeTable(files));
  const texts = entries.filter(({ state }) => state !== "data");
  return (
    texts.length * 3 >= entries.length &&
    isMostly(texts, ({ text }) => text.length < LONGEST_TEXT && !TECHNICAL.test(text))
  );
}

/** Messages are words. Where a fifth of the values are numbers or flags, the files hold records. */
export function holdsRecords(files: readonly ReadFile[]): boolean {
  return isMostly(entriesIn(files), ({ state }) => state === "data", 0.2);
}

/** Nearly every value is an item of a list, as in a word list, or an archive of the wordings that each text has had. */
export function holdsLists(files: readonly ReadFile[]): boolean {
  return isMostly(entriesIn(files), ({ key }) => /(?:^|\.)\d+$/.test(key), 0.9);
}

/** What projects call a list of names that they take from CLDR or ISO. */
const NAME_LIST =
  /(?:^|[/._-])(?:countr(?:y|ies)|territories|currencies|time_?zones|iso[-_]?(?:3166|639|4217)[\d-]*)(?:[-_]?(?:names|list|codes))?(?:$|[/._-])/i;
const NAME_FIELD = /^(?:countries|country|languages|names|territories)\.|\.(?:\d|name|label|nativeName)$/g;

/** Names of languages or countries by their codes. Each locale has its own selection, from CLDR or the like. */
export function isNameTable(files: readonly ReadFile[], pattern: string): boolean {
  const entries = entriesIn(files);
  if (entries.length >= 100 && NAME_LIST.test(pattern)) return true;
  const isCode = (key: string): boolean => /^[A-Z]{2,3}$|^\d{3}$/.test(key) || !!parseLocale(key)?.isKnown;
  const isCoded = ({ key }: Entry): boolean =>
    isCode(key.replace(NAME_FIELD, "")) || /^\d+\.(?:alpha[23]|code|id|name)$/.test(key);
  return entries.length >= (NAME_LIST.test(pattern) ? 3 : 30) && isMostly(entries, isCoded, 0.8);
}

/** The options of `Intl.DateTimeFormat` and `Intl.NumberFormat`. */
const FORMAT_OPTION =
  /(?:^|\.)(?:weekday|era|year|month|day|dayPeriod|hour|hour12|hourCycle|minute|second|timeZone(?:Name)?|(?:date|time)Style|style|currency(?:Display|Sign)?|unit(?:Display)?|notation|(?:compact|sign)Display|useGrouping|m(?:ax|in)imum\w+Digits)$/;
const OPTION_VALUE =
  /^(?:numeric|2-digit|narrow|short|medium|long|full|decimal|currency|percent|unit|compact|standard|symbol|code|name|h[12][1-4]|true|false|\d+|[A-Z]{3})$/;

/** Named date and number formats, which a locale may fill in as it sees fit. */
export function isFormatOptions(files: readonly ReadFile[]): boolean {
  return isMostly(entriesIn(files), ({ key, text }) => FORMAT_OPTION.test(key) && OPTION_VALUE.test(text), 0.8);
}

export function sharesKeys(files: readonly ReadFile[], source: readonly ReadFile[], share = 0.5): boolean {
  // Without its last part, a key is the same in every plural form.
  const stem = ({ key }: Entry): string => key.replace(/[._](?:zero|one|two|few|many|other|plural|\d)$/, "");
  const known = new Set(entriesIn(source).map(stem));
  // A file whose keys are all one level too deep is a broken translation, not something else.
  return isMostly(
    entriesIn(files),
    (entry) => known.has(stem(entry)) || known.has(stem(entry).replace(/^[^.]*\./, "")),
    share,
  );
}

/** Crowdin's in-context pseudo-locale goes by the code of any language that the project does not use. */
export function isInContextLocale(files: readonly ReadFile[]): boolean {
  const first = joined(files.map((file) => file.document.entries.slice(0, 20))).filter(({ text }) => text !== "");
  return isMostly(first, ({ text }) => CROWDIN_MARKER.test(text));
}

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
function isMostly<Item>(items: readonly Item[], holds: (item: Item) => boolean, share = 0.5): boolean {
  let wanted = items.length * share;
  let left = items.length;
  for (const item of items) {
    if (holds(item) && --wanted <= 0) return true;
    if (--left < wanted) break;
  }
  return false;
}

export function holdsText(files: readonly ReadFile[], isDoubtful: boolean): boolean {
  const entries = entriesIn(files);
  if (entries.length === 0) {
    return isDoubtful
      ? files.some((file) => isUnreadable(file.document))
      : !files.every((file) => file.document.isForeign);
  }
  if (!isDoubtful) return entries.length < 10 || isMostly(entries, (entry) => entry.state !== "data", 0.2);
  const texts = entries.filter(({ state }) => state !== "data");
  return (
    texts.length * 3 >= entries.length &&
    isMostly(texts, ({ text }) => text.length < LONGEST_TEXT && !TECHNICAL.test(text))
  );
}

/** Names of languages or countries by their codes. Each locale has its own selection, from CLDR or the like. */
export function isNameTable(files: readonly ReadFile[]): boolean {
  const entries = entriesIn(files);
  return (
    entries.length >= 30 && isMostly(entries, ({ key }) => /^[A-Z]{2}$/.test(key) || !!parseLocale(key)?.isKnown, 0.8)
  );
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

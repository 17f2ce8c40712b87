import type { Catalog } from "../model/catalog.js";

const WORD = /\p{L}+/gu;
const INSIDE_SENTENCE = /(?<=(?:^|\s)\p{Ll}{2,20} )\p{Lu}\p{Ll}+/gu;

/** The words that English source messages write with a capital inside a sentence, and never without one. */
export function properNames(catalogs: Iterable<Catalog>): Set<string> {
  const text = [...catalogs]
    .filter(({ sourceLocale }) => /^en\b/.test(sourceLocale))
    .flatMap(({ source }) => [...source.namespaces.values()])
    .flatMap(({ units }) => [...units.values()].map(({ entry }) => entry.text))
    .join("\n");
  const words = new Set(text.match(WORD));
  // A small catalog lacks the lower-case form of most words, as that of "Settings" in "Go to Settings".
  if (words.size < 1000) return new Set();
  // A word that is a message by itself, such as "Close", gets translated.
  const messages = new Set(text.split("\n"));
  return new Set(text.match(INSIDE_SENTENCE)?.filter((word) => !words.has(word.toLowerCase()) && !messages.has(word)));
}

export function isOnlyNames(text: string, names: ReadonlySet<string>): boolean {
  return (text.match(WORD) ?? []).every((word) => names.has(word));
}

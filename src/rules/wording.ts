/** Phrases that several rules share. */

import type { Unit } from "../model/catalog.js";
import { Memo } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { describeLocale } from "../model/locale.js";
import type { Comparison } from "../pairing/messages.js";
import type { Rendering } from "../pairing/renderings.js";
import { listed } from "../text/phrases.js";
import { LONGEST_QUOTE, quote } from "../text/quote.js";

const LONGEST_KEY = 80;

/** `cart.hello`, or `Fish` (context `verb`). */
export function named({ key, context }: Pick<Unit | Entry, "key" | "context">): string {
  return context === undefined ? quote(key, LONGEST_KEY) : `${quote(key, LONGEST_KEY)} (context ${quote(context, 40)})`;
}

/** A phrase about a language, made once for each locale. Thousands of messages may end in it, and share the string. */
export function aboutLanguage(phrase: (language: string) => string): (locale: string) => string {
  const phrases = new Memo<string>(1000);
  const create = (locale: string): string => phrase(describeLocale(locale));
  return (locale) => phrases.obtain(locale, create);
}

/** " in its `one` form", where the entry's key does not already say so. */
export function inForm({ entry, turns }: Rendering, unit: Unit): string {
  const turn = turns.at(-1);
  if (!turn || turn.choice.branches.length === 1 || (turn.branch.entry && entry.key !== unit.key)) return "";
  const { label } = turn.branch;
  if (turn.choice.scheme === "gettext") return ` in ${quote(`msgstr[${label}]`)}`;
  if (/^\d+$/.test(label)) return ` in form ${Number(label) + 1}`;
  return label === "" ? "" : ` in its ${quote(label, 20)} form`;
}

/** Both texts. A long one is shown from just before the part that matters, where that is given. */
export function sideBySide(
  { rendering, expected }: Comparison,
  locale: string,
  inSource?: string,
  inTranslation = inSource,
): string {
  return `source ${excerpt(expected.entry.text, inSource)}, ${describeLocale(locale)} ${excerpt(rendering.entry.text, inTranslation)}`;
}

function excerpt(text: string, focus: string | undefined): string {
  const at = focus === undefined || text.length <= LONGEST_QUOTE ? -1 : text.indexOf(focus);
  if (at < LONGEST_QUOTE - 30) return quote(text);
  return quote(`…${text.slice(at - LONGEST_QUOTE / 2).replace(/^[\udc00-\udfff]/, "")}`);
}

export function quotedList(texts: Iterable<string>): string {
  return listed([...new Set(texts)].map((text) => quote(text, 60)));
}

/** "2, 3, 4, …" */
export function someOf(numbers: readonly number[]): string {
  return numbers.slice(0, 3).join(", ") + (numbers.length > 3 ? ", …" : "");
}

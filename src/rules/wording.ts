/** Phrases that several rules share. */

import type { Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { describeLocale } from "../model/locale.js";
import type { RenderingPair } from "../pairing/messages.js";
import type { Rendering } from "../pairing/renderings.js";
import { listed } from "../text/phrases.js";
import { LONGEST_QUOTE, quote } from "../text/quote.js";

const LONGEST_KEY = 80;

/** `cart.hello`, or `Fish` (context `verb`). */
export function named({ key, context }: Pick<Unit | Entry, "key" | "context">): string {
  return context === undefined ? quote(key, LONGEST_KEY) : `${quote(key, LONGEST_KEY)} (context ${quote(context, 40)})`;
}

/** " in its `one` form", where the entry's key does not already say so. */
export function inForm({ entry, selections }: Rendering, unit: Unit): string {
  const selection = selections.at(-1);
  if (!selection || selection.choice.branches.length === 1 || (selection.branch.entry && entry.key !== unit.key))
    return "";
  const { label } = selection.branch;
  const { scheme } = selection.choice;
  if (label === "") return "";
  if (scheme !== "select" && scheme.spell) return ` in ${quote(scheme.spell(label))}`;
  return /^\d+$/.test(label) ? ` in form ${Number(label) + 1}` : ` in its ${quote(label, 20)} form`;
}

/** Both texts. A long one is shown from just before the part that matters, where that is given. */
export function sideBySide(
  { rendering, expected }: RenderingPair,
  locale: string,
  inSource?: string,
  inTranslation = inSource,
): string {
  return `source ${excerpt(expected.entry.text, inSource)}, ${describeLocale(locale)} ${excerpt(rendering.entry.text, inTranslation)}`;
}

/** A long text is shown from just before `focus`. */
export function excerpt(text: string, focus: string | undefined): string {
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

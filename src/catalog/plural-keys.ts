/** Which keys are forms of one plural. A key that merely ends like a form is not. */

import type { Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import type { Scheme } from "../model/message.js";
import { PLURAL_CATEGORIES } from "../model/plural.js";
import type { Syntax } from "../model/runtime.js";
import { nearest } from "../text/nearest.js";

export interface PluralKey {
  /** The key without its form. */
  readonly key: string;
  /** `undefined` for a note to translators inside the plural's group. */
  readonly label: string | undefined;
  readonly scheme: Scheme;
}

export type PluralKeyReader = (entry: Entry) => PluralKey | undefined;

const CATEGORIES = new Set(PLURAL_CATEGORIES);
const V3_SUFFIXES = new Set(["plural", "0", "1", "2", "3", "4", "5"]);
const SHOWS_COUNT = /[{<][{\s.-]{0,4}count\b/i;

function showsCount({ text }: Entry): boolean {
  return SHOWS_COUNT.test(text);
}

/** Whether a translation may make a plural of a source's single text. go-i18n takes a group of forms for any. */
export function mayBecomePlural(source: Entry, { pluralMaps }: Syntax): boolean {
  return pluralMaps?.scheme === "cldr" || showsCount(source);
}

/** The plural that a key would belong to, going by its ending alone. */
function byEnding(key: string, { hasPluralSuffixes, pluralMaps }: Syntax): PluralKey | undefined {
  // `lastIndexOf` is slow, and few keys have an underscore.
  const underscore = hasPluralSuffixes && key.includes("_") ? key.lastIndexOf("_") : -1;
  if (underscore > 0) {
    const base = key.slice(0, underscore);
    const label = key.slice(underscore + 1);
    if (V3_SUFFIXES.has(label)) return { key: base, label, scheme: "i18next-v3" };
    if (CATEGORIES.has(label))
      return { key: base, label, scheme: base.endsWith("_ordinal") ? "i18next-ordinal" : "i18next" };
  }
  const dot = pluralMaps ? key.lastIndexOf(".") : -1;
  if (!pluralMaps || dot <= 0) return undefined;
  const label = key.slice(dot + 1);
  if (CATEGORIES.has(label)) return { key: key.slice(0, dot), label, scheme: pluralMaps.scheme };
  return pluralMaps.notes?.includes(label)
    ? { key: key.slice(0, dot), label: undefined, scheme: pluralMaps.scheme }
    : undefined;
}

function isPlural(
  scheme: Scheme,
  forms: ReadonlyMap<string | undefined, Entry>,
  bare: Entry | undefined,
  siblings: number,
): boolean {
  const hasCount = [...forms.values()].some(showsCount);
  if (scheme === "i18next-v3") {
    // English has no numbered forms, but a source language with three or more has.
    return forms.has("plural")
      ? bare !== undefined
      : !bare && hasCount && ["0", "1", "2"].every((label) => forms.has(label));
  }
  if (scheme === "i18next-ordinal") return forms.has("other");
  if (!forms.has("other")) return scheme === "i18next" && hasCount && forms.size === 1 && forms.has("one") && !bare;
  if (hasCount) return scheme === "i18next" || forms.has("one") || siblings === forms.size;
  // `step_one`, `step_two` and `step_other` count steps; a bare key beside `_other` is its singular only
  // if the two texts are nearly the same.
  if (scheme === "cldr") return siblings === forms.size;
  if (bare && scheme === "i18next" && forms.size === 1)
    return nearest(bare.text, [forms.get("other")?.text ?? ""], 3) !== undefined;
  return forms.has("one") && (!forms.has("two") || forms.has("few"));
}

/** For the source locale, which has only its own keys to go by. */
export function sourcePluralKeys(entries: readonly Entry[], syntax: Syntax): PluralKeyReader {
  const byKey = new Map<string, Entry>();
  const children = new Map<string, number>();
  const endings = new Map<Entry, PluralKey>();
  const candidates = new Map<string, { plural: PluralKey; forms: Map<string | undefined, Entry> }>();
  for (const entry of entries) {
    const plural = byEnding(entry.key, syntax);
    if (!plural) continue;
    endings.set(entry, plural);
    const id = `${plural.scheme} ${plural.key}`;
    const candidate = candidates.get(id) ?? { plural, forms: new Map() };
    candidates.set(id, candidate);
    candidate.forms.set(plural.label, entry);
  }
  for (const entry of candidates.size > 0 ? entries : []) {
    byKey.set(entry.key, entry);
    if (!syntax.pluralMaps) continue;
    const parent = entry.key.slice(0, Math.max(0, entry.key.lastIndexOf(".")));
    children.set(parent, (children.get(parent) ?? 0) + 1);
  }
  const schemes = new Map<string, Scheme>();
  for (const { plural, forms } of candidates.values()) {
    const { key, scheme } = plural;
    if (isPlural(scheme, forms, byKey.get(key), children.get(key) ?? 0)) schemes.set(key, scheme);
  }
  return (entry) => {
    const plural = endings.get(entry);
    return plural && schemes.get(plural.key) === plural.scheme ? plural : undefined;
  };
}

/** For a translation, which follows the source. */
export function translatedPluralKeys(source: ReadonlyMap<string, Unit>, syntax: Syntax): PluralKeyReader {
  return (entry) => {
    const plural = byEnding(entry.key, syntax);
    const unit = plural && source.get(plural.key);
    if (!plural || !unit || source.has(entry.key)) return undefined;
    if (unit.plural) return unit.plural.scheme === plural.scheme ? plural : undefined;
    return mayBecomePlural(unit.entry, syntax) ? plural : undefined;
  };
}

import { LANGUAGE_NAMES } from "./language-names.js";

export interface Locale {
  /** In hyphen form: `pt-BR`, `sr-Latn`. */
  readonly code: string;
  /** The code names a language that exists, with subtags of the usual kinds. Otherwise it only has the shape. */
  readonly isKnown: boolean;
  /** Known, and with a two-letter language, so that few other words look like it. */
  readonly isCommon: boolean;
}

const SHAPE =
  /^([a-z]{2,3}|[A-Z]{2})((?:[-_][a-zA-Z\d]{1,9}){0,3})(?:\.[uU][tT][fF]-?8|(\.(?:GB|BIG|Big|ISO|EUC|KOI|SJIS|CP)[\w-]{0,10}))?(?:@([a-z]{2,12}))?$/;
const SCRIPT = /^(?:latn|cyrl|han[st]|arab|deva|guru|beng|mong|tfng|hebr|grek|olck|adlm|shaw|syrc|ethi|kore|jpan)$/;
const REGION = /^(?:[a-z]{2}|\d{3})$/;
const VARIANT = /^(?:valencia|tarask|formal|informal|ijekavian|posix|19\d\d)$/;
/** gettext writes a script as a modifier: `sr@latin`. */
const MODIFIERS: Readonly<Record<string, string>> = { latin: "latn", cyrillic: "cyrl", devanagari: "deva" };
/** Valid codes of small languages that projects use far more often for Taiwan and Korea. */
const MISTAKEN = new Set(["tw", "kr"]);
const PSEUDO = /^(?:[a-z]{2}-X[ABC]|qps(?:-.+)?|lol(?:-.+)?|en-pseudo|xx(?:-.+)?)$/;

/** By each of a language's codes. `Intl.DisplayNames` has the same names, but takes as long to start as a small project takes to scan. */
const NAMES: ReadonlyMap<string, string> = namesByCode();

function namesByCode(): Map<string, string> {
  const names = new Map<string, string>();
  for (const line of LANGUAGE_NAMES.trim().split("\n ")) {
    const end = line.indexOf(" =");
    for (const code of line.slice(0, end).split(" ")) names.set(code, line.slice(end + " =".length));
  }
  for (const code of MISTAKEN) names.delete(code);
  return names;
}

function nameOfLanguage(language: string): string | undefined {
  return NAMES.get(language);
}

function cased(subtag: string): string {
  if (SCRIPT.test(subtag)) return subtag.charAt(0).toUpperCase() + subtag.slice(1);
  return REGION.test(subtag) ? subtag.toUpperCase() : subtag;
}

/** `undefined` where a word does not have the shape of a locale code. */
export function parseLocale(word: string): Locale | undefined {
  const match = SHAPE.exec(word);
  if (!match) return undefined;
  const [, written = "", rest = "", charset = "", modifier] = match;
  const language = written.toLowerCase();
  const subtags = rest.toLowerCase().split(/[-_]/).slice(1);
  const script = modifier && Object.hasOwn(MODIFIERS, modifier) ? MODIFIERS[modifier] : undefined;
  if (script) subtags.unshift(script);
  const isUsual = subtags.every((subtag) => SCRIPT.test(subtag) || REGION.test(subtag) || VARIANT.test(subtag));
  if (modifier && !script) subtags.push(modifier);
  const isKnown = isUsual && nameOfLanguage(language) !== undefined;
  return {
    code: [language, ...subtags.map(cased)].join("-") + charset,
    isKnown,
    isCommon: isKnown && language.length === 2,
  };
}

/** The hyphen form of a code, or the word itself where it is none. */
export function normalizeLocale(word: string): string {
  return parseLocale(word)?.code ?? word;
}

export function languageOf(code: string): string {
  return code.split(/[-_@.]/, 1)[0] as string;
}

export function isKnownLanguage(code: string): boolean {
  return nameOfLanguage(languageOf(code)) !== undefined;
}

/** Also true of a language's old and new codes, such as `iw` and `he`, or `no` and `nb`. */
export function isSameLanguage(one: string, other: string): boolean {
  const [first, second] = [one, other].map((code) => languageOf(code).replace(/^nb$/, "no")) as [string, string];
  return first === second || (isKnownLanguage(first) && nameOfLanguage(first) === nameOfLanguage(second));
}

/** Whether readers of one locale can do with the other's text: the language is the same, and so is the script. */
export function readsAlike(one: string, other: string): boolean {
  const scriptOf = (code: string): string | undefined =>
    /^zh-(?:TW|HK|MO)/.test(code)
      ? "Hant"
      : (/-([A-Z][a-z]{3})\b/.exec(code)?.[1] ?? (code.startsWith("zh") ? "Hans" : undefined));
  return isSameLanguage(one, other) && scriptOf(one) === scriptOf(other);
}

/** The locales that a runtime tries after this one, nearest first: `zh-Hant-HK` gives `zh-Hant` and `zh`. */
export function parentLocales(code: string): string[] {
  const subtags = code.split("-");
  return subtags.slice(1).map((_, dropped) => subtags.slice(0, -1 - dropped).join("-"));
}

/** How a message names a locale: "German", "Portuguese (pt-BR)". */
export function describeLocale(code: string): string {
  const name = nameOfLanguage(languageOf(code));
  const shown = code.replace(/[^\w@.-]/g, "_");
  if (!name) return `locale ${shown}`;
  return code === languageOf(code) ? name : `${name} (${shown})`;
}

/** Why a locale is no translation, where its code says so. Completes "it is …". */
export function specialPurpose(code: string): string | undefined {
  if (code === "qqq" || code === "qq") return "documentation for translators";
  return PSEUDO.test(code) ? "a pseudo-locale" : undefined;
}

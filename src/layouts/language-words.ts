/** Locales that a path gives in words, as in `german.po`, `Deutsch.ini` and `Chinese (Traditional).json`. */

import { LANGUAGE_NAMES } from "../model/language-names.js";
import { type Locale, parseLocale } from "../model/locale.js";

/** What languages call themselves, in Latin letters with no accents, and the other names that projects use. */
const OTHER_NAMES = `
  bg:bulgarski ca:catala cs:cestina da:dansk de:deutsch el:ellinika es:espanol es:castellano et:eesti eu:euskara
  fa:farsi fi:suomi fil:filipino fr:francais gl:galego hr:hrvatski hu:magyar id:indonesia is:islenska it:italiano
  lt:lietuviu lv:latviesu nb:bokmal nl:nederlands nn:nynorsk no:norsk pl:polski pt:portugues pt-BR:brazilian ro:romana
  ru:russkij sk:slovencina sl:slovene sl:slovenscina sq:shqip sr:srpski sv:svenska tr:turkce bn:bengali
  zh-Hans:schinese zh-Hant:tchinese ru:русский uk:українська bg:български el:ελληνικά ja:日本語 ko:한국어 zh:中文
  zh-Hans:简体中文 zh-Hant:繁體中文`;

/** The words that stand for a script or a region beside a language's name. */
const SUBTAGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    simplified: "Hans",
    traditional: "Hant",
    latin: "Latn",
    cyrillic: "Cyrl",
    brazil: "BR",
    brasil: "BR",
    brazilian: "BR",
    portugal: "PT",
    mexico: "MX",
    taiwan: "TW",
    american: "US",
    british: "GB",
    uk: "GB",
  }),
);

function plain(word: string): string {
  return word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Of the English names, only those of languages with a two-letter code, since many others are also everyday words. */
const CODES: ReadonlyMap<string, string> = new Map(
  [...LANGUAGE_NAMES.matchAll(/^ ([a-z]{2}) [^=\n]*=(\p{L}+)$/gmu), ...OTHER_NAMES.matchAll(/(\S+):(\S+)/g)].map(
    ([, code = "", name = ""]) => [plain(name), code],
  ),
);

/**
 * A language's name, alone or with one more word. A word that is no script or region stays in the code, which is then
 * not a known one, so that only the file's keys can show it to be a translation.
 */
export function parseLanguageWords(name: string): Locale | undefined {
  const words = plain(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")).match(/[^\s()_-]+/g) ?? [];
  const [first = "", second] = words;
  if (words.length > 2) return undefined;
  if (second === undefined) return parseLocale(CODES.get(first) ?? "");
  const [language, other] = SUBTAGS.has(first) ? [second, first] : [first, second];
  const code = CODES.get(language);
  if (code === undefined) return undefined;
  // Both words of `Norwegian Bokmål` name a language, and the second is the more exact.
  const exact = code === "no" ? CODES.get(other) : undefined;
  return parseLocale(exact ?? `${code}-${SUBTAGS.get(other) ?? other}`);
}

/** Whether a locale as a path spells it is in words, and no code. */
export function isInWords(token: string | undefined): boolean {
  return token !== undefined && !parseLocale(token)?.isKnown && parseLanguageWords(token) !== undefined;
}

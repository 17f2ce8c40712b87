/** Tells words meant for people from names, codes and other strings that stay the same in every language. */

import { OWN_LANGUAGE_NAMES } from "./own-language-names.js";

/** Stands for a value put into a text. */
export const GAP = "{…}";

const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Units, keys on a keyboard, and the values of programs. */
const SYMBOLS =
  words(`px em rem pt dp sp vh vw ms ns sec min hr hrs fps hz khz mhz ghz kb mb gb tb kib mib gib kbps mbps gbps
  bps dpi db dbm km cm mm kg mg gr ml oz lb lbs ft mi psi mbar hpa ppm rpm bpm kcal sats
  mph kph kwh deg ctrl cmd alt shift esc fn true false null undefined nan ltr rtl
  ping bash curl utf http https www localhost lorem ipsum beta etc`);

/** Products that interfaces commonly name. One with a capital inside it, such as GitHub, needs no entry. */
const PRODUCTS = words(`google apple microsoft amazon facebook instagram twitter discord slack telegram signal reddit
  twitch spotify stripe github gitlab youtube linkedin mastodon bluesky threads android linux windows ubuntu docker
  chrome firefox safari opera gmail outlook dropbox figma notion vercel netlify cloudflare markdown python java react
  vue svelte vite tailwind redis postgres kafka nginx patreon paypal twilio bitcoin steam crowdin weblate`);

const TECHNICAL = [
  /^[a-z][a-z+.-]*:\/\/|^(mailto|tel|data|urn):/i,
  /^[#.@/\\~$%<[{-]\S*$|^--[a-z]|^\w+=\S*;/,
  /^(?![A-Z][a-z]+\/[A-Z][a-z]+$)\S*[\w}][_/\\@=:+|][\w{]\S*$/,
  /^[\w{}…*-]+(\.[\w{}…*-]+)+$/,
  /^[a-z\d{}…]+(-[a-z\d{}…]+)+-?$/,
  /^[a-z]{2,3}-[A-Z][A-Za-z]{1,3}$|^\([a-z]{2}\)$/,
  /^(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)\/\S+$/,
  /<\S+@\S+>$/,
  /^(Copyright )?(©|\([Cc]\))[ \d,–-]+[\p{Lu}{][^ ]*( [\p{Lu}{&][^ ]*)*$/u,
  /^©\s?\S+$|^Copyright ©[ \d-]*$|^\(?([A-Z]{3,4}|Apache)[ -]?[\d.]* [Ll]icen[cs]e\)?$|^X(-[A-Z]\w*)+$/,
  // A licence asks that its name and its notice stay as they are.
  /^(GNU|Mozilla|Eclipse)( [A-Z]\w+){1,3} License\b[ v\d.]*$|^(This program is (free software|distributed in the hope)|You should have received a copy of the GNU|Permission is hereby granted|THE SOFTWARE IS PROVIDED)/,
  /^[A-Z][\w&.-]*( [A-Z][\w&.-]*){0,2},? (Inc|Ltd|LLC|GmbH|Corp)\.?$/,
  /^[A-Z][a-z]+( [A-Z][a-z]+)? \([a-z]{2}([-_][A-Z]{2})?\)$/,
  /^id$|^"\w+":$|^[a-z]+[:/]$|^[a-z]+(,[a-z]+)+$|^-{3,}[A-Z]|^(POST|HEAD|PATCH|OPTIONS|TRACE|CORS|REST)$/,
  /^(?!Add\b)([yYMdDhHmsaAEL\W]|(?<=\bD)o)*(yy|YY|MM|dd|DD|HH|hh|mm)([yYMdDhHmsaAEL\W]|(?<=\bD)o)*$/,
  /^[[{]\s*["{[]|=>|\w\(.*\);|^(SELECT|INSERT|UPDATE) .*\b(FROM|INTO|SET)\b|^[\w-]+:\s*[^\s;]+;/,
  /^(npm|npx|yarn|pnpm|git|sudo|curl|docker|pip|brew) [a-z-]/,
  /\b(sans-serif|monospace)$|^lorem ipsum/i,
  // Angular's generator writes this into each new component.
  /^[a-z][a-z\d-]* works!$/i,
  /^(Noto|Open|Source|IBM Plex|PT|DM|Fira) (Sans|Serif|Mono)\b/,
];

/**
 * Code among words: a command, a variable, a path or a flag; a call; and a name with a digit in it,
 * such as `gpt-4-mini`. The ending in "file(s)" is no call.
 */
const CODE =
  /(?<!\S)([\\$#~/+]|--)[A-Za-z./]\S*|(?<![\w.])[a-z][\w.]*\((?!\p{L}{1,3}\))[^()]*\)|(?<![\w.-])[a-z]+(-[a-z]+)*-\d[\w.-]*/gu;

/** Such as "e.g.", before a sample of what to enter. */
const SAMPLE_MARK = /^\(?(e\.? ?g|ex|i\.e|(for )?example)[.:,]+ /i;

/** A word in capitals can be spoken, as most acronyms cannot. */
const SYLLABLES =
  /^([B-DF-HJ-NP-TV-Z]|[BCFGPS]L|[BCDFGPTW]R|[CPSTW]H|S[CKMNPTW]|S[CPT]R)?(?!UU|II)([AEIOUY]{1,2}[B-DF-HJ-NP-TV-XZ]{1,3}){0,6}[AEIOUY]{1,2}([B-DF-HJ-NP-TV-XZ]|[LNRS][DKT]|[CS]H|C[KT]|[NR]CH|NG|GN|RM|LL|LP|SS|XT|PT)?S?$/;

/** The words of languages' own names, with some by which pickers qualify them. */
const LANGUAGES = words(
  `${OWN_LANGUAGE_NAMES} bahasa keel kieli kalba valoda jezik jazyk язык мова brasil brasileiro castellano schweiz 简体 繁體 简体中文 繁體中文 正體中文`,
);

const ENTITIES: Readonly<Record<string, string>> = { apos: "'", quot: '"', amp: "&", rsquo: "’", lt: "<", gt: ">" };

/** One line with single spaces, so that reformatting leaves a text the same. */
export function normalise(text: string): string {
  return text
    .replace(/&#(\d{1,5});/g, (_, code: string) => String.fromCodePoint(Number(code)))
    .replace(/&(\w+|#x[\da-f]+);/gi, (entity, name: string) =>
      Object.hasOwn(ENTITIES, name)
        ? (ENTITIES[name] as string)
        : /acute|grave|uml|tilde|cedil/.test(name)
          ? entity
          : " ",
    )
    .replace(/\s+/g, " ")
    .trim();
}

/** Hebrew and Arabic may be written with or without their vowel points. */
function isLanguageWord(word: string): boolean {
  return LANGUAGES.has(word) || LANGUAGES.has(word.replace(/[\u05b0-\u05c7\u064b-\u0652]/g, ""));
}

/** A word of some language: not a unit, an acronym, an identifier or a product. */
function isWord(token: string): boolean {
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(token)) return !LANGUAGES.has(token);
  const lower = token.toLowerCase();
  if (token.length < 2 || SYMBOLS.has(lower) || PRODUCTS.has(lower) || isLanguageWord(lower)) return false;
  if (/[\d_]|\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(token) || /^(.)\1+$/.test(lower)) return false;
  return !/^[A-Z]+$/.test(token) || /^(OK|YES|NO|ADD|NEW)$/.test(token) || (token.length > 3 && SYLLABLES.test(token));
}

/** One word in lower case: as likely the name of a field or a sample value as a label. */
export function isBareWord(text: string): boolean {
  return /^[a-z]+$/.test(text);
}

/** It gives a name or a value as a sample, with no word of its own but "e.g." or the like. */
export function isSampleValue(text: string): boolean {
  const sample = text.replace(SAMPLE_MARK, "");
  return sample !== text && !(/(^| )\p{Ll}+ \p{L}|\p{L} \p{Ll}+( |$)|\p{Lo}/u.test(sample) && isWording(sample));
}

/** Such as "sign in". It could be a list of classes too, so that it counts only where it is known to be shown. */
export function isPhrase(text: string): boolean {
  return /^[a-z]+ [a-z]+$/.test(text) && isWording(text);
}

/** Such as "Google Drive": a maker's name, and more words with capitals. */
function isProductName([first = "", ...rest]: readonly string[]): boolean {
  return PRODUCTS.has(first.toLowerCase()) && rest.every((token) => /^[A-Z]/.test(token));
}

/** Such as "Español (México)". */
function isLanguageName(text: string): boolean {
  const tokens = /^([^()]+)[(（][^()]+[)）]$/.exec(text)?.[1]?.match(/[\p{L}\p{M}]+/gu);
  return tokens?.every((token) => isLanguageWord(token.toLowerCase())) === true;
}

/** Such as "Polski", whatever the language of the page. */
export function isOwnLanguageName(text: string): boolean {
  return /^[\p{L}\p{M}]+$/u.test(text) && isLanguageWord(text.toLowerCase());
}

function tokensIn(text: string): string[] {
  const prose = text
    .replace(CODE, " ")
    .replace(/<[^<>]*>|\S+:\/\/\S+|\S+@\S+|\b\w+(\.\w{2,})+\S*|(?<![\w.])\.[a-z\d]{2,5}\b/g, " ");
  return prose.match(/[\p{L}\p{M}\d_]+/gu) ?? [];
}

function wordsAmong(tokens: readonly string[]): string[] {
  // Among lower-case letters or digits, a word in capitals is an acronym.
  const isMixed = tokens.some((token) => /[a-z\d]/.test(token));
  return tokens.filter((token) => !(isMixed && /^[A-Z]+$/.test(token)) && isWord(token));
}

/** The parts of a text that, by their spelling, may be words of some language. */
export function wordsIn(text: string): string[] {
  return wordsAmong(tokensIn(text));
}

export function isWording(text: string): boolean {
  if (text.length > 5000 || TECHNICAL.some((pattern) => pattern.test(text.replace(/^\{…\}/, "x")))) return false;
  const tokens = tokensIn(text);
  return wordsAmong(tokens).length > 0 && !isProductName(tokens) && !isLanguageName(text);
}

/** For a string that may as well be an identifier or a list of classes: it has a capital, or reads as a phrase. */
export function isSurelyWording(text: string): boolean {
  return isWording(text) && (!/^[a-z\d\s:/[\]{}….+-]+$|^[A-Z]+$/.test(text) || /^[a-z]+( [a-z]+){2,}[.…]*$/.test(text));
}

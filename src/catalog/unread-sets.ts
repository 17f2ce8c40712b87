/** Finds the files that are laid out like translations, whatever their extension, and that no catalog holds. */

import { COMMON_LAYOUTS } from "../layouts/common.js";
import { isForeignFolder, isLocaleFolder, isSiteContentFolder, isVendored } from "../layouts/folders.js";
import { WIDELY_TRANSLATED } from "../layouts/locale-files.js";
import { obtain } from "../model/collections.js";
import { languageOf } from "../model/locale.js";
import type { FileRef } from "../model/snapshot.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";

export interface UnreadSet {
  readonly pattern: string;
  readonly files: readonly FileRef[];
}

/** Pictures, sound, fonts, pages, styles, word lists, subtitles, archives, and what is compiled from a catalog. */
const NO_MESSAGES =
  /\.(png|jpe?g|gif|svgz?|webp|avif|ico|bmp|tiff?|psd|ai|eps|xcf|pdf|mp[34]|m4a|ogg|opus|wav|flac|web[ma]|mov|[ot]tf|woff2?|eot|mdx?|markdown|rst|a(scii)?doc|tex|rtf|docx?|od[tsp]|x?html?|erb|haml|slim|[sp]?css|less|[1-9]|dic|aff|hyp|traineddata|vtt|srt|zip|gz|bz2|xz|jar|map|snap|g?mo|qm|dll|resources|pak|bin|dat|nib|pyc|class|lock|(git)?keep|license)$/i;
/** Code that a tool writes from a catalog, as those for Flutter do. */
const GENERATED = /(^|\/)_*generated_*\/|\.(g|gen)\.\w+$|_localizations_\w+\.dart$/i;
/** What comes with a spelling dictionary or a font for each language. */
const PAPERWORK = /(^|\/)(LICEN[CS]E|COPYING|README|AUTHORS|NOTICE)(\.txt)?$/i;
/** Maps, address ranges and routing rules are kept by country, and `de`, `fr` and `ru` are the codes of countries too. */
const BY_COUNTRY = /\.(srs|mrs|mmdb|cidr|zone|(geo|topo)json|kml|shp)$|(^|\/)geo-?(ip|site)\//i;
/** Outside a folder that is named for translations, these are as a rule programs, store listings and sample data. */
const MOSTLY_OTHER = /\.(txt|[cm]?[jt]sx?|vue|svelte|py|rb|go|rs|java|kt|swift|dart|cs|c|h|cpp|php|sh|sql)$/i;
/** Such as `de.lua` or `pt_BR.js`: a program that has nothing but a locale for its name. */
const NAMED_FOR_LOCALE = /^[a-z]{2}([-_][A-Za-z]{2,4})?\.(?!txt$)\w+$/;
/** One file that holds every language, as a table with a column for each does. */
const TABLE =
  /(^|\/)((translations?|locali[sz]ations?|i18n|l10n|strings)\.([ct]sv|xlsx?)|translations\.(config|xml))$/i;
/** Rails loads every file in this folder, so that one with a general name may have a root for each locale. */
const ROOT_FOR_EACH_LOCALE = /(^|\/)config\/locales\/(i18n|l10n|locales?|translations?|messages|all)\.ya?ml$/;
/** Some tools put a word of their own before it, as in `de.i18n.yaml`. */
const EXTENSION = /(?:\.(?:i18n|l10n|lang|locale))?\.[^.]*$/;
const MOST_NAMED = 20;

interface Candidate {
  readonly pattern: string;
  readonly isNamed: boolean;
  /** The language of each file. */
  readonly files: Map<FileRef, string>;
}

function* readings(path: string): Iterable<{ pattern: string; isNamed: boolean; language: string }> {
  const folders = path.split("/");
  const name = folders.pop() as string;
  const isNamed = folders.some(isLocaleFolder);
  const isOther = MOSTLY_OTHER.test(name) && !NAMED_FOR_LOCALE.test(name);
  if (!isNamed && (isOther || folders.some(isSiteContentFolder))) return;
  const dot = name.search(EXTENSION);
  const [stem, extension] = dot > 0 ? [name.slice(0, dot), name.slice(dot)] : [name, ""];
  for (const { root, rest, locale } of COMMON_LAYOUTS.flatMap((layout) => [...layout({ folders, stem })])) {
    if (!locale.isCommon || root.some(isForeignFolder) || isVendored(root)) continue;
    const language = languageOf(locale.code);
    yield { pattern: [...root, rest].join("/") + extension, isNamed: isNamed || isLocaleFolder(stem), language };
  }
}

function countLanguages({ files }: Candidate): number {
  return new Set(files.values()).size;
}

function looksTranslated(candidate: Candidate): boolean {
  const wide = new Set([...candidate.files.values()].filter((language) => WIDELY_TRANSLATED.test(language)));
  if (candidate.isNamed) return wide.size > 0 && countLanguages(candidate) > 1;
  return wide.size > (wide.has("en") ? 1 : 2) && countLanguages(candidate) > 2;
}

/** `files` are those that no set has claimed. */
export function findUnreadSets(files: readonly FileRef[]): UnreadSet[] {
  const candidates = new Map<string, Candidate>();
  for (const ref of files.filter(
    ({ path }) => ![NO_MESSAGES, GENERATED, PAPERWORK, BY_COUNTRY].some((it) => it.test(path)),
  )) {
    for (const { pattern, isNamed, language } of readings(ref.path)) {
      obtain(candidates, pattern, () => ({ pattern, isNamed, files: new Map() })).files.set(ref, language);
    }
  }
  const claimed = new Set<FileRef>();
  const sets: UnreadSet[] = files
    .filter(({ path }) => TABLE.test(path) || ROOT_FOR_EACH_LOCALE.test(path))
    .filter(({ path }) => !path.split("/").slice(0, -1).some(isForeignFolder))
    .map((ref) => ({ pattern: ref.path, files: [ref] }));
  const likely = [...candidates.values()].filter(looksTranslated);
  for (const candidate of likely.sort((one, other) => countLanguages(other) - countLanguages(one))) {
    for (const ref of candidate.files.keys()) if (claimed.has(ref)) candidate.files.delete(ref);
    if (!looksTranslated(candidate)) continue;
    for (const ref of candidate.files.keys()) claimed.add(ref);
    sets.push({ pattern: candidate.pattern, files: [...candidate.files.keys()] });
  }
  return sets;
}

export function noteOnUnreadSets(sets: readonly UnreadSet[]): string[] {
  if (sets.length === 0) return [];
  const names = sets.map(({ pattern, files }) => `${quote(pattern)} (${counted(files.length, "file")})`);
  return [
    `These files look like translations, but were not read, and count in no score: ${listed(names, MOST_NAMED)}.`,
  ];
}

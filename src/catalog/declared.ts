/** What files say about a catalog that their paths do not: its source locale, and the locale of a file. */

import { entriesIn, type FileSet, type ReadFile } from "../model/catalog.js";
import { type Document, isUnreadable } from "../model/document.js";
import { settingsForFormat } from "../runtimes/index.js";
import { UNNAMED_LOCALE } from "./source-locale.js";

/** Fewer texts than this say nothing about a language. */
const LEAST_COMPARED = 3;

function withEveryLocale(set: FileSet, { document, ...file }: ReadFile): FileSet {
  const translations = [...(document.translations?.keys() ?? [])].map((locale) => ({ ...file, locale }));
  return { ...set, files: [...set.files, ...translations], sourceLocale: document.sourceLocale };
}

/** The base is in some other language where the English file beside it rewords most of it. */
function hasForeignBase(read: readonly ReadFile[]): boolean {
  const entriesOf = (isBase: boolean) => entriesIn(read.filter(({ locale }) => (locale === undefined) === isBase));
  const base = new Map(entriesOf(true).map(({ key, form, text }) => [`${key} ${form}`, text]));
  const shared = entriesOf(false).filter(({ key, form }) => base.has(`${key} ${form}`));
  const reworded = shared.filter(({ key, form, text }) => base.get(`${key} ${form}`) !== text);
  return reworded.length >= LEAST_COMPARED && reworded.length * 2 > shared.length && shared.length * 4 >= base.size;
}

function withBaseLocale(set: FileSet, read: readonly ReadFile[]): FileSet {
  const declared = read.find(({ locale, document }) => locale === undefined && document.sourceLocale);
  const isForeign = !set.format.originals && hasForeignBase(read);
  return { ...set, sourceLocale: declared?.document.sourceLocale ?? (isForeign ? UNNAMED_LOCALE : undefined) };
}

/**
 * Where developers write `default.json` and a platform writes `en.json` from it, the second lags as any translation does.
 * A `default.json` that words most texts otherwise is in another language, or holds something else.
 */
function hasFullerTemplate(read: readonly ReadFile[]): boolean {
  const templates = read.filter(({ locale }) => locale === undefined);
  const own = entriesIn(read.filter(({ locale }) => locale !== undefined));
  if (templates.length === 0 || own.length === 0) return false;
  // Breaking the template must not hide it.
  if (templates.some(({ document }) => isUnreadable(document))) return true;
  const texts = new Map(entriesIn(templates).map(({ key, text }) => [key, text]));
  const copies = own.filter(({ key, text }) => texts.get(key) === text);
  return texts.size > own.length && copies.length * 2 > own.length;
}

/**
 * `read` holds the set's files that name no locale and those of its likely source. `isChosen`: the config names a source
 * locale, which a mere hint in a file does not overrule. `settings` is the config file of the runtime that
 * reads the format.
 */
export function withDeclared(set: FileSet, read: readonly ReadFile[], isChosen: boolean, settings?: Document): FileSet {
  const { holdsEveryLocale, prefersTemplate, templateNames } = set.format;
  if (holdsEveryLocale && read[0]) return withEveryLocale(set, read[0]);
  const runtimeSettings = settingsForFormat(set.format);
  if (runtimeSettings) return runtimeSettings.apply(set, read, settings, isChosen);
  if (prefersTemplate) return isChosen ? set : withBaseLocale(set, read);
  return templateNames && hasFullerTemplate(read) ? { ...set, hasFullerTemplate: true } : set;
}

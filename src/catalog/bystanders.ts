/** Sets of files whose paths look like a catalog's, and whose contents do not. */

import { isLocaleFolder } from "../layouts/folders.js";
import { isInWords } from "../layouts/language-words.js";
import { rootOf } from "../layouts/paths.js";
import { entriesIn, type FileSet, type ReadFile } from "../model/catalog.js";
import { isUnreadable } from "../model/document.js";
import { isKnownLanguage } from "../model/locale.js";
import { quote } from "../text/quote.js";
import { holdsLists, holdsRecords, holdsText, isFormatOptions, isNameTable, sharesKeys } from "./contents.js";
import type { FoundCatalog } from "./found-catalog.js";
import { holdsMessages } from "./look-alikes.js";
import { localesOf } from "./source-locale.js";

/** A script of no more than this only passes on what other files hold. */
const SHORT_SCRIPT_BYTES = 1000;

/** The share of numbers and of prose says little about fewer entries than this. */
const TELLING_ENTRIES = 50;

/** A folder with no telling name holds a catalog only if its files have the same keys. */
function isConfirmed(found: FoundCatalog, others: readonly ReadFile[]): boolean {
  const { set, sourceLocale, sourceKind, sourceFiles } = found;
  const { isDedicated, isMostlyOther } = set.format;
  // In such a format, only a source that no translations have joined is in doubt.
  if (isDedicated) return !set.isDoubtful && !sourceFiles.every(({ document }) => document.isForeign);
  if (!holdsText(sourceFiles, set.isDoubtful === true)) return false;
  if (!set.isDoubtful || sourceFiles.some(({ document }) => isUnreadable(document))) return true;
  // Settings that exist once for each language, as a map's styles do, have many numbers and little prose.
  const mayBeSettings = entriesIn(sourceFiles).length >= TELLING_ENTRIES && holdsRecords(sourceFiles);
  if ((isMostlyOther || mayBeSettings) && !holdsMessages(sourceFiles)) return false;
  const translations = others.filter(({ locale, document }) => locale !== sourceLocale && document.entries.length > 0);
  const sharing = translations.filter((file) => sharesKeys([file], sourceFiles)).length;
  // With no source, two related languages may have the same keys by chance, as in rules for transliterating.
  return sourceKind === "guessed" ? sharing * 4 >= translations.length : sharing > 0 || translations.length === 0;
}

/** No project ships a source and translations none of which loads. They are in another format with the same extension. */
function isAnotherFormat({ sourceFiles }: FoundCatalog, others: readonly ReadFile[]): boolean {
  const files = [...new Map([...sourceFiles, ...others].map((file) => [file.ref, file])).values()];
  const unreadable = files.filter(({ document }) => isUnreadable(document)).length;
  return unreadable > 1 && unreadable >= files.length * 0.75;
}

/** Countries have the codes of languages, so age ratings or tax rates are filed like translations, though with no source. */
function isDataByCountry({ set, sourceKind, sourceFiles }: FoundCatalog, others: readonly ReadFile[]): boolean {
  return sourceKind === "guessed" && !set.format.isDedicated && holdsRecords([...sourceFiles, ...others]);
}

/** A folder that is named for translations, or whose files are, has a script for the source and for other languages, and it yields no table. */
function isWrittenAsCode({ set, sourceKind, sourceFiles }: FoundCatalog): boolean {
  const isNamed = isLocaleFolder(rootOf(set.pattern).at(-1) ?? "") || /\/\{locale\}\.\w+$/.test(set.pattern);
  const isLaidOut = isNamed && localesOf(set).filter(isKnownLanguage).length > 1;
  return (
    set.format.isCode === true &&
    sourceKind === "files" &&
    isLaidOut &&
    sourceFiles.every(({ document }) => document.entries.length === 0) &&
    sourceFiles.some(({ ref }) => ref.size > SHORT_SCRIPT_BYTES)
  );
}

/** Stop words and the word lists of games are filed under the names of languages, as translations may be. */
function isNamedInWords({ format, files }: FileSet): boolean {
  return !format.isDedicated && files.filter(({ token }) => isInWords(token)).length * 2 > files.length;
}

/** Such files must prove themselves as those in a folder with no telling name do, and be no lists. */
function holdsMessagesInWords(found: FoundCatalog, others: readonly ReadFile[]): boolean {
  const doubted = { ...found, set: { ...found.set, isDoubtful: true } };
  return !holdsLists(found.sourceFiles) && isConfirmed(doubted, others);
}

function isEmpty({ document }: ReadFile): boolean {
  return document.entries.length + document.faults.length === 0;
}

/** Why a set is no catalog. `note` is absent where its paths gave little reason to think that it was. */
export interface Bystander {
  readonly note?: string;
}

/** What a set holds in the place of messages, where its source shows that. */
function describeData({ set, sourceKind, sourceFiles }: FoundCatalog): string | undefined {
  if (sourceKind === "originals" && !set.format.originals && holdsLists(sourceFiles))
    return "lists of wordings for each source text";
  if (isNameTable(sourceFiles, set.pattern)) return "names of languages or countries";
  return isFormatOptions(sourceFiles) ? "options for formatting dates or numbers" : undefined;
}

/** `others` are those of its translations that have been read. */
export function asBystander(found: FoundCatalog, others: readonly ReadFile[]): Bystander | undefined {
  const { set } = found;
  if (set.configured) return undefined;
  if (set.isUnproven) return { note: `${quote(set.pattern)} does not parse, so any messages in it are not checked.` };
  const holds = (what: string): Bystander => ({
    note: `${quote(set.pattern)} holds ${what}, not messages, and is not checked.`,
  });
  if (isAnotherFormat(found, others)) {
    return {
      note: `The files of ${quote(set.pattern)} cannot be read as ${quote(set.format.id)}, so they are taken to be in another format and are not checked.`,
    };
  }
  // A project template leaves an empty table for each language.
  if (found.sourceKind === "guessed" && others.length > 1 && others.every(isEmpty)) return {};
  const data = describeData(found);
  if (data) return holds(data);
  if (isNamedInWords(set) && !holdsMessagesInWords(found, others))
    return { note: `${quote(set.pattern)} holds no table of messages that can be read, and is not checked.` };
  if (isConfirmed(found, others)) return isDataByCountry(found, others) ? holds("data by country") : undefined;
  if (isWrittenAsCode(found))
    return { note: `${quote(set.pattern)} is compiled output, or code that would have to be run, and is not checked.` };
  return set.isDoubtful || set.files.length === 0 ? {} : holds("compiled output or other data");
}

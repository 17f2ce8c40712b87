/**
 * A project that is written in another language than English has its newest keys in that language, and its English is
 * a translation like any other. Its set-up code says so, in much the same words under every library.
 */

import { isForeignFolder } from "../layouts/folders.js";
import { rootOf } from "../layouts/paths.js";
import type { Loader, Parser } from "../loader/loader.js";
import type { FileSet, ReadFile } from "../model/catalog.js";
import { sole } from "../model/collections.js";
import { LIMITS } from "../model/limits.js";
import { languageOf, parseLocale } from "../model/locale.js";
import { PLURAL_CATEGORIES } from "../model/plural.js";
import type { FileRef } from "../model/snapshot.js";
import { RUNTIMES, settingsForFormat } from "../runtimes/index.js";
import { byNearnessTo, folderOf } from "../text/folders.js";
import { readFiles } from "./documents.js";
import { hasNaturalKeys } from "./originals.js";
import type { SettingsFiles } from "./settings-files.js";
import { chooseSource, localesOf } from "./source-locale.js";
import type { Survey } from "./survey.js";

/** A file that is named for translating, the main file of such a folder, or a tool's config. */
const SETUP_FILE =
  /(?:(?:i18n|intl|l10n|locale|lang|translat|transloco)[\w.-]{0,40}(?:\/(?:index|config|constants|request|routing|settings|setup))?|\.config)\.(?:[cm]?[jt]s|rb)$/i;
const MOST_FILES = 20;

/** As in `fallbackLng: "zh-CN"`, `DEFAULT_LOCALE = 'ja'`, `default_locale = :es` and `setDefaultLang("de")`. */
const SETTING =
  /(?:default|fallback|source|base)_?(?:lng|locale|lang|language)s?["']?(?: ?: ?\w{1,30})? {0,3}[:=(] {0,3}\[?(?::?["']|:)([a-z]{2,3}(?:[-_]\w{2,4}){0,2})(?![\w-])/gi;
const COMMENT_LINE = /^[ \t]*(?:#|\/\/|\/?\*).*/gm;

const PLURAL_ENDING = new RegExp(`[._](?:${PLURAL_CATEGORIES.join("|")}|plural)$`);

const setupParser: Parser<{ readonly ref: FileRef }, { readonly locales: readonly string[] }> = {
  variant: () => "default locale",
  maxBytes: LIMITS.configFileBytes,
  tooLarge: () => ({ locales: [] }),
  parse(bytes) {
    const code = new TextDecoder().decode(bytes).replace(COMMENT_LINE, "");
    return { locales: [...code.matchAll(SETTING)].flatMap(([, written = ""]) => parseLocale(written)?.code ?? []) };
  },
  weigh: () => 100,
};

/** Whether nothing but the habit of writing in English would choose the set's source. */
function isUndecided(set: FileSet, projectWide: string | undefined): boolean {
  const { originals, prefersTemplate, isDedicated } = set.format;
  if (originals || prefersTemplate || isDedicated || settingsForFormat(set.format)) return false;
  if (set.prescribedRuntime || set.holdsOverrides) return false;
  return !chooseSource(set, projectWide).isChosen && set.files.every(({ locale }) => locale !== undefined);
}

/** Those of the set's own package, nearest first. */
function setupFilesOf(set: FileSet, all: readonly FileRef[], settings: SettingsFiles): FileRef[] {
  const manifest = settings.manifestsAbove(set).flat()[0];
  const root = manifest ? folderOf(manifest.path) : "";
  const byNearness = byNearnessTo(set.pattern);
  const near = all.filter(({ path }) => path.startsWith(root)).sort((one, other) => byNearness(one.path, other.path));
  const configs = RUNTIMES.flatMap(({ setupCode }) => (setupCode && settings.nearest(set, [setupCode.appFile])) ?? []);
  return [...configs, ...near.slice(0, MOST_FILES)];
}

/** The set's one locale that the settings name. Any mention of English, as the fallback for instance, leaves that the source. */
function namedLocale(set: FileSet, named: readonly string[]): string | undefined {
  const language = sole(named.map(languageOf));
  const own = localesOf(set).filter((locale) => languageOf(locale) === language);
  const exact = sole(own.filter((locale) => named.includes(locale)));
  if (language !== "en") return exact ?? sole(own);
  // Among regional files alone, the settings tell which English the project is written in.
  return own.length > 1 && !own.includes("en") ? exact : undefined;
}

/** The forms of a plural count as one, since languages differ in how many they have. */
function countTexts(files: readonly ReadFile[]): number {
  const names = files.flatMap(({ namespace, document }) =>
    document.entries.map(({ key }) => `${namespace} ${key.replace(PLURAL_ENDING, "")}`),
  );
  return new Set(names).size;
}

/** Gives a set the default locale of its project as its source, unless that has fewer texts than the English. */
export async function withDefaultLocales(
  { snapshot, files, sets }: Survey,
  settings: SettingsFiles,
  projectWide: string | undefined,
  loader: Loader,
): Promise<FileSet[]> {
  const open = sets.filter((set) => isUndecided(set, projectWide));
  if (open.length === 0) return [...sets];
  const catalogFiles = new Set(sets.flatMap((set) => set.files.map(({ ref }) => ref)));
  const all = files.filter(
    (ref) => SETUP_FILE.test(ref.path) && !catalogFiles.has(ref) && !rootOf(ref.path).some(isForeignFolder),
  );
  const setupFiles = new Map(open.map((set) => [set, setupFilesOf(set, all, settings)]));
  const wanted = [...new Set([...setupFiles.values()].flat())].map((ref) => ({ ref }));
  const found = await loader.load(snapshot, wanted, setupParser);
  const named = new Map(wanted.map(({ ref }, index) => [ref, found[index]?.locales ?? []]));

  async function withDefault(set: FileSet): Promise<FileSet> {
    const sourceLocale = namedLocale(set, setupFiles.get(set)?.flatMap((ref) => named.get(ref) ?? []) ?? []);
    if (sourceLocale === undefined) return set;
    // Both sides of a review have one source, whichever file the change adds keys to.
    if (set.earlierSource !== undefined) return set.earlierSource === sourceLocale ? { ...set, sourceLocale } : set;
    const [own, english] = [
      set.files.filter(({ locale }) => locale === sourceLocale),
      chooseSource(set, undefined).files,
    ];
    const read = await readFiles(snapshot, [...own, ...english], loader);
    const isBehind = countTexts(read(own)) < countTexts(read(english));
    return isBehind || read(own).some(hasNaturalKeys) ? set : { ...set, sourceLocale };
  }
  return Promise.all(sets.map(withDefault));
}

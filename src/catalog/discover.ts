import { FORMATS, formatOf, formatsFor } from "../formats/index.js";
import { COMMON_LAYOUTS } from "../layouts/common.js";
import { isForeignFolder, isLocaleFolder, isSiteContentFolder } from "../layouts/folders.js";
import { findLocaleFiles } from "../layouts/locale-files.js";
import { extensionOf, partsOf, rootOf } from "../layouts/paths.js";
import { withDistinctLocales } from "../layouts/spellings.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { Format } from "../model/format.js";
import type { PathMatch } from "../model/layout.js";
import { languageOf } from "../model/locale.js";
import type { FileRef } from "../model/snapshot.js";
import { findPrescribedSets } from "./prescribed-layouts.js";
import { isTemplatePath, withTemplates } from "./templates.js";

type FormatLookup = (path: string) => Format | undefined;

/** The files that one pattern would cover. */
interface Candidate {
  readonly format: Format;
  readonly root: readonly string[];
  readonly rest: string;
  readonly matches: Map<FileRef, PathMatch>;
}

/** `use-i18n.ts` and `api.ts` have the shape of a locale code, which is too little to open code for. `cn.ts` is enough. */
function isLikelyLocale({ locale }: PathMatch): boolean {
  return locale.isKnown || /^[a-z]{2}(?:-\w+)?$/.test(locale.code);
}

/** Every way in which a path can be that of a locale file. */
function matchPath(path: string, format: Format, isAmongLocales: boolean): PathMatch[] {
  if (isTemplatePath(path, format)) return [];
  const parts = { ...partsOf(path), isAmongLocales };
  return (format.layouts?.(parts) ?? COMMON_LAYOUTS)
    .flatMap((layout) => [...layout(parts)])
    .filter((match) => !match.root.some(isForeignFolder) && (!format.isMostlyOther || isLikelyLocale(match)));
}

function findCandidates(files: readonly FileRef[], formatFor: FormatLookup): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const localeFiles = findLocaleFiles(files);
  for (const ref of files) {
    const format = formatFor(ref.path);
    if (!format) continue;
    for (const match of matchPath(ref.path, format, localeFiles.has(ref))) {
      const { root, rest } = match;
      const id = `${format.id}:${root.join("/")}/${rest}`;
      const { matches } = obtain(candidates, id, () => ({ format, root, rest, matches: new Map() }));
      const earlier = matches.get(ref)?.locale;
      if (!earlier || (!earlier.isCommon && match.locale.isKnown)) matches.set(ref, match);
    }
  }
  return [...candidates.values()];
}

/** What the paths of a candidate say in its favour. */
interface PathSigns {
  /** How many real languages it has. */
  readonly locales: number;
  readonly hasSource: boolean;
  /** One of its codes has two letters, which few other words look like. */
  readonly hasCommon: boolean;
  /** Some folder above it has a name such as `locales`. */
  readonly isNamed: boolean;
  /** Its own folder has. */
  readonly isDirect: boolean;
}

function readSigns({ root, matches }: Candidate, sourceLanguage: string): PathSigns {
  const known = [...matches.values()].map(({ locale }) => locale).filter(({ isKnown }) => isKnown);
  return {
    locales: new Set(known.map(({ code }) => code)).size,
    hasSource: known.some(({ code }) => languageOf(code) === sourceLanguage),
    hasCommon: known.some(({ isCommon }) => isCommon),
    isNamed: root.some(isLocaleFolder),
    isDirect: isLocaleFolder(root.at(-1) ?? ""),
  };
}

function mayBeCatalog({ format, root, rest, matches }: Candidate, signs: PathSigns): boolean {
  const { locales, hasSource, hasCommon, isNamed, isDirect } = signs;
  // One folder with a three-letter name is too little: `src` and `bin` are the codes of Sardinian and Bini.
  if (format.isDedicated) return hasCommon || locales > (isDirect || !rest.startsWith("{locale}/") ? 0 : 1);
  const isTranslated = hasSource && locales > 1 && !root.some(isSiteContentFolder);
  if (format.isMostlyOther && !isDirect) return isTranslated;
  if (isNamed) return hasSource || (hasCommon && (locales > 1 || isDirect));
  if (root.length > 0) return isTranslated;
  return locales > 1 || (hasSource && [...matches.values()].every(({ namespace }) => !namespace));
}

/** How sure the paths alone make a candidate: 0 rules it out, and a higher rank has the first claim on a file. */
function rank(candidate: Candidate, signs: PathSigns): number {
  if (!mayBeCatalog(candidate, signs)) return 0;
  const repeatsCode = candidate.rest.lastIndexOf("{locale}") > candidate.rest.indexOf("{locale}");
  return signs.locales + (signs.hasSource ? 2000 : 0) + (signs.isDirect ? 0.5 : 0) + (repeatsCode ? 0.25 : 0);
}

/** Whether only the contents can tell that these files are translations. */
function needsConfirming(
  { isDedicated, isMostlyOther, isCode }: Format,
  { isNamed, hasSource, isDirect }: PathSigns,
): boolean {
  return !isDedicated && !(isNamed && hasSource && (isDirect || !isMostlyOther) && !isCode);
}

function toFiles(matches: ReadonlyMap<FileRef, PathMatch>): CatalogFile[] {
  return withDistinctLocales(
    [...matches].map(([ref, { locale, token, namespace }]) => ({ ref, token, namespace, locale: locale.code })),
  );
}

/** Makes one candidate of `en.yml` and `devise.en.yml`, in a format where the namespace is optional. */
function joinOptionalNamespaces(candidates: readonly Candidate[]): Candidate[] {
  const byFolder = (rest: string): Map<string, Candidate> =>
    new Map(
      candidates
        .filter((it) => it.format.hasOptionalNamespace && it.rest === rest)
        .map((it) => [`${it.format.id}:${it.root.join("/")}`, it]),
    );
  const named = byFolder("{namespace}.{locale}");
  const absorbed = new Set<Candidate>();
  for (const [folder, unnamed] of byFolder("{locale}")) {
    const sibling = named.get(folder);
    if (!sibling || ![...sibling.matches.values()].some(({ locale }) => locale.isCommon)) continue;
    for (const [ref, match] of unnamed.matches) sibling.matches.set(ref, match);
    absorbed.add(unnamed);
  }
  return candidates.filter((candidate) => !absorbed.has(candidate));
}

/** Folders in which no file's name has a locale, in a format whose files may state it. The files join as templates do. */
function findUnnamedSets(format: Format, sets: readonly FileSet[], unclaimed: readonly FileRef[]): FileSet[] {
  const roots = unclaimed.filter(({ path }) => formatOf(path) === format).map(({ path }) => rootOf(path));
  const folders = new Set(roots.filter((root) => !root.some(isForeignFolder)).map((root) => root.join("/")));
  for (const set of sets) if (set.format === format) folders.delete(rootOf(set.pattern).join("/"));
  const name = `{locale}.${format.extensions[0]}`;
  return [...folders].map((folder) => ({ pattern: folder ? `${folder}/${name}` : name, format, files: [] }));
}

/** Gives each file to the best candidate that covers it, and adds it to `claimed`. */
function chooseSets(candidates: readonly Candidate[], claimed: Set<FileRef>, sourceLanguage: string): FileSet[] {
  const ranked = joinOptionalNamespaces(candidates)
    .map((candidate) => ({ candidate, rank: rank(candidate, readSigns(candidate, sourceLanguage)) }))
    .sort((one, other) => other.rank - one.rank);
  const sets: FileSet[] = [];
  for (const { candidate } of ranked) {
    const { format, root, rest, matches } = candidate;
    for (const ref of matches.keys()) if (claimed.has(ref)) matches.delete(ref);
    const signs = readSigns(candidate, sourceLanguage);
    const [first] = matches.keys();
    // Among files of another format, one name such as `user_id.ts` is too little.
    const isStray = format.signature && !signs.isNamed && signs.locales < 2;
    if (!first || isStray || !mayBeCatalog(candidate, signs)) continue;
    for (const ref of matches.keys()) claimed.add(ref);
    const extension = extensionOf(first.path).toLowerCase();
    sets.push({
      pattern: [...root, rest].join("/") + extension,
      format,
      files: toFiles(matches),
      isDoubtful: needsConfirming(format, signs),
    });
  }
  return sets;
}

/** A format with a signature lays out its files apart from the other format of their extension. */
function findSignedSets(files: readonly FileRef[], sourceLanguage: string): FileSet[] {
  return FORMATS.filter(({ signature }) => signature).flatMap((format) => {
    const own = files.filter(({ path }) => formatsFor(path).includes(format));
    const claimed = new Set<FileRef>();
    const sets = chooseSets(
      findCandidates(own, () => format),
      claimed,
      sourceLanguage,
    );
    return withTemplates(
      sets,
      own.filter((ref) => !claimed.has(ref)),
    );
  });
}

/** The sets of files whose paths look like catalogs. `files` is sorted by path, and so is the result. */
export function discover(files: readonly FileRef[], sourceLocale = "en"): FileSet[] {
  const sourceLanguage = languageOf(sourceLocale);
  const prescribed = findPrescribedSets(files, (path) => !rootOf(path).some(isForeignFolder));
  const claimed = new Set(prescribed.flatMap((set) => set.files.map(({ ref }) => ref)));
  const candidates = findCandidates(
    files.filter((ref) => !claimed.has(ref)),
    formatOf,
  );
  const sets = chooseSets(candidates, claimed, sourceLanguage);
  const unclaimed = files.filter((ref) => !claimed.has(ref));
  const unnamed = FORMATS.flatMap((format) => (format.statesLocale ? findUnnamedSets(format, sets, unclaimed) : []));
  const all = [
    ...prescribed,
    ...withTemplates([...sets, ...unnamed], unclaimed),
    ...findSignedSets(files, sourceLanguage),
  ];
  return all.sort((one, other) => (one.pattern < other.pattern ? -1 : 1));
}

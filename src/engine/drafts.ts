import type { CatalogFile, FileSet, ReadFile } from "../catalog/catalog.js";
import { holdsText, isNameTable, sharesKeys } from "../catalog/contents.js";
import { type Draft, sourceFilesOf } from "../catalog/draft.js";
import { isKnownLanguage } from "../catalog/locale.js";
import { dependenciesOf, MANIFEST_NAMES } from "../catalog/manifests.js";
import { hasNaturalKeys } from "../catalog/originals.js";
import { rootOf } from "../catalog/paths.js";
import { chooseSource, firstLocaleOf, localesOf, type SourceChoice } from "../catalog/source-locale.js";
import type { Config } from "../config/config.js";
import { isUnreadable } from "../formats/document.js";
import { LIMITS } from "../limits.js";
import type { FileRef } from "../snapshot/snapshot.js";
import { quote } from "../text/quote.js";
import { readFiles } from "./documents.js";
import type { Loader, Parser } from "./loader.js";
import { type Survey, withoutIgnoredLocales } from "./survey.js";

/** Translations that are read to see whether a doubtful set is a catalog. */
const SAMPLED_LOCALES = 3;

const manifestParser: Parser<{ readonly ref: FileRef }, ReadonlySet<string>> = {
  variant: ({ ref }) => `manifest ${ref.path.endsWith(".json")}`,
  maxBytes: LIMITS.configFileBytes,
  tooLarge: () => new Set(),
  parse: (bytes, { ref }) => dependenciesOf(bytes, ref.path),
  weigh: (_, { ref }) => 4 * ref.size,
};

interface Plan {
  readonly set: FileSet;
  readonly source: SourceChoice;
  /** Translations that must be read now: all of them for a namespace with no source file, else a sample or none. */
  readonly others: readonly CatalogFile[];
  readonly manifests: readonly FileRef[];
}

function planOf(found: FileSet, config: Config, manifests: ReadonlyMap<string, FileRef>): Plan {
  const set = withoutIgnoredLocales(found, config, chooseSource(found, config.sourceLocale).locale);
  const source = chooseSource(set, config.sourceLocale);
  const covered = new Set(source.files.map(({ namespace }) => namespace));
  const locales = localesOf(set).filter((locale) => locale !== source.locale);
  const sampled = set.isDoubtful ? locales.filter(isKnownLanguage).slice(0, SAMPLED_LOCALES) : [];
  const lacksSource = (file: CatalogFile): boolean =>
    covered.size === 0 || (set.format === "po" && !covered.has(file.namespace));
  const others = set.files.filter(
    (file) => file.locale && (lacksSource(file) ? locales : sampled).includes(file.locale),
  );
  const root = rootOf(set.pattern);
  const folders = [...root.map((_, up) => `${root.slice(0, root.length - up).join("/")}/`), ""];
  const above = folders.flatMap((folder) => MANIFEST_NAMES.flatMap((name) => manifests.get(folder + name) ?? []));
  return { set, source, others, manifests: above };
}

function sourceOf(
  { set, source }: Plan,
  own: readonly ReadFile[],
  others: readonly ReadFile[],
): Omit<Draft, "set" | "packages"> {
  const hasOriginals =
    set.format === "po" || (own.length === 0 && others.filter(hasNaturalKeys).length * 2 > others.length);
  if (own.length > 0 || hasOriginals) {
    const sourceFiles = sourceFilesOf(own, hasOriginals ? others : []);
    return {
      sourceLocale: source.locale,
      sourceKind: own.length > 0 ? "files" : "originals",
      sourceFiles,
      ownFiles: own,
    };
  }
  const sourceLocale = firstLocaleOf(set) ?? source.locale;
  const ownFiles = others.filter(({ locale }) => locale === sourceLocale);
  return { sourceLocale, sourceKind: "guessed", sourceFiles: sourceFilesOf(ownFiles, []), ownFiles };
}

/** A folder with no telling name holds a catalog only if its files have the same keys. */
function isConfirmed({ set, sourceLocale, sourceFiles }: Draft, others: readonly ReadFile[]): boolean {
  if (set.configured) return true;
  if (!holdsText(sourceFiles, set.isDoubtful === true)) return false;
  if (!set.isDoubtful || sourceFiles.some(({ document }) => isUnreadable(document))) return true;
  const translations = others.filter(({ locale, document }) => locale !== sourceLocale && document.entries.length > 0);
  return translations.length === 0 || translations.some((file) => sharesKeys([file], sourceFiles));
}

/** Reads the source of every file set, and keeps those that are catalogs. Patterns in `trusted` need no proof. */
export async function draftsOf(
  { snapshot, files, sets }: Survey,
  config: Config,
  loader: Loader,
  trusted: ReadonlySet<string> = new Set(),
): Promise<{ drafts: Draft[]; notes: string[] }> {
  const isManifest = ({ path }: FileRef): boolean => MANIFEST_NAMES.includes(path.slice(path.lastIndexOf("/") + 1));
  const manifestsByPath = new Map(files.filter(isManifest).map((ref) => [ref.path, ref]));
  const plans = sets.map((set) => planOf(set, config, manifestsByPath));
  const manifests = [...new Set(plans.flatMap((plan) => plan.manifests))];
  const [read, dependencies] = await Promise.all([
    readFiles(
      snapshot,
      plans.flatMap(({ source, others }) => [...source.files, ...others]),
      loader,
    ),
    loader.load(
      snapshot,
      manifests.map((ref) => ({ ref })),
      manifestParser,
    ),
  ]);
  const packagesOf = new Map(manifests.map((ref, index) => [ref, dependencies[index] as ReadonlySet<string>]));
  const drafts: Draft[] = [];
  const notes: string[] = [];
  for (const plan of plans) {
    const { set } = plan;
    const others = read(plan.others);
    const packages = plan.manifests.flatMap((ref) => packagesOf.get(ref) ?? []);
    const draft = { set, packages, ...sourceOf(plan, read(plan.source.files), others) };
    if (trusted.has(set.pattern)) drafts.push(draft);
    else if (!set.configured && isNameTable(draft.sourceFiles)) {
      notes.push(`${quote(set.pattern)} holds names of languages or countries, not messages, and is not checked.`);
    } else if (isConfirmed(draft, others)) drafts.push(draft);
    else if (!set.isDoubtful)
      notes.push(`${quote(set.pattern)} holds compiled output or other data, not messages, and is not checked.`);
  }
  return { drafts, notes };
}

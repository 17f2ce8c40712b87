import type { Config } from "../config/config.js";
import type { Loader, Parser } from "../loader/loader.js";
import type { CatalogFile, FileSet, ReadFile } from "../model/catalog.js";
import { isUnreadable } from "../model/document.js";
import { LIMITS } from "../model/limits.js";
import type { FileRef } from "../model/snapshot.js";
import { runtimesFor } from "../runtimes/index.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { holdsText, isNameTable, sharesKeys } from "./contents.js";
import { withDeclared } from "./declared.js";
import { readFiles } from "./documents.js";
import type { FoundCatalog } from "./found-catalog.js";
import { holdsMessages } from "./look-alikes.js";
import { readDependencies } from "./manifests.js";
import { SettingsFiles } from "./settings-files.js";
import { chooseSource, UNNAMED_LOCALE } from "./source-locale.js";
import { assembleSource, planSource, type SourcePlan } from "./source-plan.js";
import { type Survey, withoutIgnoredLocales } from "./survey.js";

const manifestParser: Parser<{ readonly ref: FileRef }, ReadonlySet<string>> = {
  variant: ({ ref }) => `manifest ${ref.path.endsWith(".json")}`,
  maxBytes: LIMITS.configFileBytes,
  tooLarge: () => new Set(),
  parse: (bytes, { ref }) => readDependencies(bytes, ref.path),
  weigh: (_, { ref }) => 4 * ref.size,
};

/** Reads what each set's paths suggest as its source, since those files may name another. */
async function planSources(
  { snapshot, sets }: Survey,
  settingsFiles: SettingsFiles,
  config: Config,
  loader: Loader,
): Promise<SourcePlan[]> {
  const firsts = sets.map((set) => {
    const { files: likely, isChosen } = chooseSource(set, config.sourceLocale);
    const unnamed = set.format.statesLocale ? set.files.filter(({ locale }) => locale === undefined) : [];
    const ref = settingsFiles.settingsFor(set);
    const settings: CatalogFile[] = ref ? [{ ref, locale: undefined, namespace: "" }] : [];
    return { set, own: [...new Set([...likely, ...unnamed])], settings, isChosen };
  });
  const read = await readFiles(
    snapshot,
    firsts.flatMap(({ own, settings }) => [...own, ...settings]),
    loader,
  );
  return firsts.map(({ set: found, own, settings, isChosen }) => {
    const declared = withDeclared(found, read(own), isChosen, read(settings)[0]?.document);
    const set = withoutIgnoredLocales(declared, config, chooseSource(declared, config.sourceLocale).locale);
    return planSource(set, chooseSource(set, config.sourceLocale), read(own));
  });
}

/** A folder with no telling name holds a catalog only if its files have the same keys. */
function isConfirmed({ set, sourceLocale, sourceFiles }: FoundCatalog, others: readonly ReadFile[]): boolean {
  if (set.configured) return true;
  const { isDedicated, isMostlyOther } = set.format;
  if (isDedicated) return !sourceFiles.every(({ document }) => document.isForeign);
  if (!holdsText(sourceFiles, set.isDoubtful === true)) return false;
  if (!set.isDoubtful || sourceFiles.some(({ document }) => isUnreadable(document))) return true;
  if (isMostlyOther && !holdsMessages(sourceFiles)) return false;
  const translations = others.filter(({ locale, document }) => locale !== sourceLocale && document.entries.length > 0);
  return translations.length === 0 || translations.some((file) => sharesKeys([file], sourceFiles));
}

/** What is not checked for want of a source. */
function notesOn({ set, sourceLocale, sourceKind }: FoundCatalog, { unsourced }: SourcePlan): string[] {
  const pattern = quote(set.pattern);
  if (sourceLocale === UNNAMED_LOCALE) {
    return [
      `The base of ${pattern} is not English, and its plural forms are not checked. Set \`sourceLocale\` to name its language.`,
    ];
  }
  if (sourceKind !== "files" || unsourced.length === 0 || set.format.originals === "msgid") return [];
  const namespaces = listed([...new Set(unsourced.map(({ namespace }) => quote(namespace)))]);
  return [
    `In ${pattern}, the source locale has no text for ${namespaces}, so no key there is called missing or extra.`,
  ];
}

/**
 * Reads the source of every file set, and keeps those that are catalogs.
 * `earlier` are the catalogs of a review's base: a change that breaks a catalog must not make it stop looking like one.
 */
export async function findCatalogs(
  survey: Survey,
  config: Config,
  loader: Loader,
  earlier: readonly FoundCatalog[] = [],
): Promise<{ found: FoundCatalog[]; notes: string[] }> {
  const { snapshot, files } = survey;
  const trusted = new Map(earlier.map(({ set, sourceLocale }) => [set.pattern, sourceLocale]));
  const sets = survey.sets.map((set) => ({ ...set, earlierSource: trusted.get(set.pattern) }));
  const settingsFiles = new SettingsFiles(files);
  const manifestsFor = (set: FileSet): FileRef[] =>
    runtimesFor(set.format).length === 1 ? [] : settingsFiles.manifestsFor(set);
  const manifests = [...new Set(sets.flatMap(manifestsFor))];
  const [plans, dependencies] = await Promise.all([
    planSources({ ...survey, sets }, settingsFiles, config, loader),
    loader.load(
      snapshot,
      manifests.map((ref) => ({ ref })),
      manifestParser,
    ),
  ]);
  const wanted = plans.flatMap(({ source, unsourced, samples }) => [...source.files, ...unsourced, ...samples]);
  const read = await readFiles(snapshot, wanted, loader);
  const packagesByManifest = new Map(manifests.map((ref, index) => [ref, dependencies[index] as ReadonlySet<string>]));
  const found: FoundCatalog[] = [];
  const notes: string[] = [];
  for (const plan of plans) {
    const { set, source, unsourced, samples } = plan;
    const packages = manifestsFor(set).flatMap((ref) => packagesByManifest.get(ref) ?? []);
    const candidate = { set, packages, ...assembleSource(plan, read(source.files), read(unsourced)) };
    const isTrusted = trusted.has(set.pattern);
    if (!isTrusted && !set.configured && isNameTable(candidate.sourceFiles)) {
      notes.push(`${quote(set.pattern)} holds names of languages or countries, not messages, and is not checked.`);
    } else if (isTrusted || isConfirmed(candidate, read([...unsourced, ...samples]))) {
      found.push(candidate);
      notes.push(...notesOn(candidate, plan));
    } else if (!set.isDoubtful && set.files.length > 0)
      notes.push(`${quote(set.pattern)} holds compiled output or other data, not messages, and is not checked.`);
  }
  return { found, notes };
}

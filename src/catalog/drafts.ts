import type { Config } from "../config/config.js";
import { FORMATS } from "../formats/index.js";
import { rootOf } from "../layouts/paths.js";
import type { Loader, Parser } from "../loader/loader.js";
import type { CatalogFile, FileSet, ReadFile } from "../model/catalog.js";
import { isUnreadable } from "../model/document.js";
import { LIMITS } from "../model/limits.js";
import type { FileRef } from "../model/snapshot.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { holdsText, isNameTable, sharesKeys } from "./contents.js";
import { withDeclared } from "./declared.js";
import { readFiles } from "./documents.js";
import type { Draft } from "./draft.js";
import { holdsMessages } from "./look-alikes.js";
import { dependenciesOf, MANIFEST_NAMES } from "./manifests.js";
import { chooseSource, UNNAMED_LOCALE } from "./source-locale.js";
import { planOf, type SourcePlan, sourceOf } from "./source-plan.js";
import { type Survey, withoutIgnoredLocales } from "./survey.js";

const FLUTTER_SETTINGS = "l10n.yaml";

const manifestParser: Parser<{ readonly ref: FileRef }, ReadonlySet<string>> = {
  variant: ({ ref }) => `manifest ${ref.path.endsWith(".json")}`,
  maxBytes: LIMITS.configFileBytes,
  tooLarge: () => new Set(),
  parse: (bytes, { ref }) => dependenciesOf(bytes, ref.path),
  weigh: (_, { ref }) => 4 * ref.size,
};

/** Returns a lookup of the files with one of `names` in and above a set's folder, nearest first. */
function filesAbove(files: readonly FileRef[], names: readonly string[]): (set: FileSet) => FileRef[] {
  const named = files.filter(({ path }) => names.includes(path.slice(path.lastIndexOf("/") + 1)));
  const byPath = new Map(named.map((ref) => [ref.path, ref]));
  return ({ pattern }) => {
    const root = rootOf(pattern);
    const folders = [...root.map((_, up) => `${root.slice(0, root.length - up).join("/")}/`), ""];
    return folders.flatMap((folder) => names.flatMap((name) => byPath.get(folder + name) ?? []));
  };
}

/** Reads what each set's paths suggest as its source, since those files may name another. */
async function plansOf({ snapshot, files, sets }: Survey, config: Config, loader: Loader): Promise<SourcePlan[]> {
  const settingsAbove = filesAbove(sets.some(({ format }) => format === "arb") ? files : [], [FLUTTER_SETTINGS]);
  const firsts = sets.map((set) => {
    const { files: likely, isChosen } = chooseSource(set, config.sourceLocale);
    const unnamed = set.format === "arb" ? set.files.filter(({ locale }) => locale === undefined) : [];
    const nearest = set.format === "arb" ? settingsAbove(set).slice(0, 1) : [];
    const settings = nearest.map((ref): CatalogFile => ({ ref, locale: undefined, namespace: "" }));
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
    return planOf(set, chooseSource(set, config.sourceLocale), read(own));
  });
}

/** A folder with no telling name holds a catalog only if its files have the same keys. */
function isConfirmed({ set, sourceLocale, sourceFiles }: Draft, others: readonly ReadFile[]): boolean {
  if (set.configured) return true;
  const { isDedicated, isMostlyOther } = FORMATS[set.format];
  if (isDedicated) return !sourceFiles.every(({ document }) => document.isForeign);
  if (!holdsText(sourceFiles, set.isDoubtful === true)) return false;
  if (!set.isDoubtful || sourceFiles.some(({ document }) => isUnreadable(document))) return true;
  if (isMostlyOther && !holdsMessages(sourceFiles)) return false;
  const translations = others.filter(({ locale, document }) => locale !== sourceLocale && document.entries.length > 0);
  return translations.length === 0 || translations.some((file) => sharesKeys([file], sourceFiles));
}

/** What is not checked for want of a source. */
function notesOn({ set, sourceLocale, sourceKind }: Draft, { unsourced }: SourcePlan): string[] {
  const pattern = quote(set.pattern);
  if (sourceLocale === UNNAMED_LOCALE) {
    return [
      `The base of ${pattern} is not English, and its plural forms are not checked. Set \`sourceLocale\` to name its language.`,
    ];
  }
  if (sourceKind !== "files" || unsourced.length === 0 || FORMATS[set.format].originals === "msgid") return [];
  const namespaces = listed([...new Set(unsourced.map(({ namespace }) => quote(namespace)))]);
  return [
    `In ${pattern}, the source locale has no text for ${namespaces}, so no key there is called missing or extra.`,
  ];
}

/**
 * Reads the source of every file set, and keeps those that are catalogs.
 * `earlier` are the drafts of a review's base: a change that breaks a catalog must not make it stop looking like one.
 */
export async function draftsOf(
  survey: Survey,
  config: Config,
  loader: Loader,
  earlier: readonly Draft[] = [],
): Promise<{ drafts: Draft[]; notes: string[] }> {
  const { snapshot, files } = survey;
  const trusted = new Map(earlier.map(({ set, sourceLocale }) => [set.pattern, sourceLocale]));
  const sets = survey.sets.map((set) => ({ ...set, earlierSource: trusted.get(set.pattern) }));
  const above = filesAbove(files, MANIFEST_NAMES);
  const manifestsOf = (set: FileSet): FileRef[] => (FORMATS[set.format].syntaxes?.length === 1 ? [] : above(set));
  const manifests = [...new Set(sets.flatMap(manifestsOf))];
  const [plans, dependencies] = await Promise.all([
    plansOf({ ...survey, sets }, config, loader),
    loader.load(
      snapshot,
      manifests.map((ref) => ({ ref })),
      manifestParser,
    ),
  ]);
  const wanted = plans.flatMap(({ source, unsourced, samples }) => [...source.files, ...unsourced, ...samples]);
  const read = await readFiles(snapshot, wanted, loader);
  const packagesOf = new Map(manifests.map((ref, index) => [ref, dependencies[index] as ReadonlySet<string>]));
  const drafts: Draft[] = [];
  const notes: string[] = [];
  for (const plan of plans) {
    const { set, source, unsourced, samples } = plan;
    const packages = manifestsOf(set).flatMap((ref) => packagesOf.get(ref) ?? []);
    const draft = { set, packages, ...sourceOf(plan, read(source.files), read(unsourced)) };
    const isTrusted = trusted.has(set.pattern);
    if (!isTrusted && !set.configured && isNameTable(draft.sourceFiles)) {
      notes.push(`${quote(set.pattern)} holds names of languages or countries, not messages, and is not checked.`);
    } else if (isTrusted || isConfirmed(draft, read([...unsourced, ...samples]))) {
      drafts.push(draft);
      notes.push(...notesOn(draft, plan));
    } else if (!set.isDoubtful && set.files.length > 0)
      notes.push(`${quote(set.pattern)} holds compiled output or other data, not messages, and is not checked.`);
  }
  return { drafts, notes };
}

import type { Config } from "../config/config.js";
import { anyLocale } from "../config/policy.js";
import type { Loader } from "../loader/loader.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { asBystander } from "./bystanders.js";
import { withDeclared } from "./declared.js";
import { withDefaultLocales } from "./default-locale.js";
import { withDistantSources } from "./distant-sources.js";
import { readFiles } from "./documents.js";
import type { FoundCatalog } from "./found-catalog.js";
import { noteOnLinks } from "./links.js";
import { readProjectEvidence } from "./project-evidence.js";
import { SettingsFiles } from "./settings-files.js";
import { withProperFormats } from "./shared-extensions.js";
import { chooseSource, UNNAMED_LOCALE } from "./source-locale.js";
import { assembleSource, planSource, type SourcePlan } from "./source-plan.js";
import type { Survey } from "./survey.js";

function withoutIgnoredLocales(set: FileSet, config: Config, sourceLocale: string): FileSet {
  const isIgnored = anyLocale(config.ignore.locales);
  return { ...set, files: set.files.filter(({ locale }) => !locale || locale === sourceLocale || !isIgnored(locale)) };
}

/** Reads what each set's paths suggest as its source, since those files may name another. */
async function planSources(
  { snapshot, sets }: Survey,
  settingsFiles: SettingsFiles,
  config: Config,
  loader: Loader,
): Promise<SourcePlan[]> {
  const firsts = sets.map((set) => {
    const { files: likely, isChosen } = chooseSource(set, config.sourceLocale);
    const { statesLocale, templateNames } = set.format;
    const unnamed = statesLocale || templateNames ? set.files.filter(({ locale }) => locale === undefined) : [];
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

export interface FindOptions {
  /** The catalogs of a review's base. A change that breaks a catalog must not make it stop looking like one. */
  readonly earlier?: readonly FoundCatalog[];
  /** No translation is checked, so none is read unless it takes one to tell whether a set is a catalog. */
  readonly skipsTranslations?: boolean;
}

/** Reads the source of every file set, and keeps those that are catalogs. */
export async function findCatalogs(
  survey: Survey,
  config: Config,
  loader: Loader,
  { earlier = [], skipsTranslations }: FindOptions = {},
): Promise<{ found: FoundCatalog[]; notes: string[] }> {
  const { snapshot, files } = survey;
  const trusted = new Map(earlier.map(({ set, sourceLocale }) => [set.pattern, sourceLocale]));
  const formatted = await withProperFormats(survey, earlier, loader);
  const sets = (await withDistantSources(snapshot, formatted, config.sourceLocale, loader)).map((set) => ({
    ...set,
    earlierSource: trusted.get(set.pattern),
  }));
  const settingsFiles = new SettingsFiles(files);
  const sourced = await withDefaultLocales({ ...survey, sets }, settingsFiles, config.sourceLocale, loader);
  const [plans, evidenceFor] = await Promise.all([
    planSources({ ...survey, sets: sourced }, settingsFiles, config, loader),
    readProjectEvidence(snapshot, sets, settingsFiles, loader),
  ]);
  // What was learned from the base's translations holds for the head.
  const samplesFor = ({ set, samples }: SourcePlan): readonly CatalogFile[] =>
    trusted.has(set.pattern) || (skipsTranslations && !set.isDoubtful) ? [] : samples;
  const wanted = plans.flatMap((plan) => [
    ...plan.source.files,
    ...plan.unsourced,
    ...plan.oversized,
    ...samplesFor(plan),
  ]);
  const read = await readFiles(snapshot, wanted, loader);
  const found: FoundCatalog[] = [];
  const notes = await noteOnLinks(snapshot, config);
  for (const plan of plans) {
    const { set, source } = plan;
    const [unsourced, samples] = [read(plan.unsourced), read(samplesFor(plan))];
    const candidate = {
      set,
      samples,
      projectEvidence: evidenceFor(set),
      ...assembleSource(plan, read(source.files), unsourced, read(plan.oversized)),
    };
    const bystander = trusted.has(set.pattern) ? undefined : asBystander(candidate, [...unsourced, ...samples]);
    if (bystander?.note) notes.push(bystander.note);
    if (bystander) continue;
    found.push(candidate);
    notes.push(...notesOn(candidate, plan));
  }
  return { found, notes };
}

import { FORMATS, type FormatId, formatOf } from "../formats/index.js";
import { layoutsFor, type Reading } from "../layouts/common.js";
import { isForeignFolder, isLocaleFolder, isSiteContentFolder } from "../layouts/folders.js";
import { partsOf, rootOf } from "../layouts/paths.js";
import { withDistinctLocales } from "../layouts/spellings.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { languageOf } from "../model/locale.js";
import type { FileRef } from "../model/snapshot.js";
import { platformSets } from "./platform-sets.js";
import { withTemplates } from "./templates.js";

/** The files that one pattern would cover. */
interface Candidate {
  readonly format: FormatId;
  readonly root: readonly string[];
  readonly rest: string;
  readonly readings: Map<FileRef, Reading>;
}

/** `use-i18n.ts` and `api.ts` have the shape of a locale code, which is too little to open code for. `cn.ts` is enough. */
function isLikelyLocale({ locale }: Reading): boolean {
  return locale.isKnown || /^[a-z]{2}(?:-\w+)?$/.test(locale.code);
}

function candidatesOf(files: readonly FileRef[]): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const ref of files) {
    const format = formatOf(ref.path);
    if (!format || /\.pot$/i.test(ref.path)) continue;
    const parts = partsOf(ref.path);
    for (const layout of layoutsFor(format, parts)) {
      for (const reading of layout(parts)) {
        const { root, rest } = reading;
        if (root.some(isForeignFolder) || (FORMATS[format].isMostlyOther && !isLikelyLocale(reading))) continue;
        const id = `${format}:${root.join("/")}/${rest}`;
        const candidate = candidates.get(id) ?? { format, root, rest, readings: new Map() };
        candidates.set(id, candidate);
        const earlier = candidate.readings.get(ref)?.locale;
        if (!earlier || (!earlier.isCommon && reading.locale.isKnown)) candidate.readings.set(ref, reading);
      }
    }
  }
  return [...candidates.values()];
}

/** How sure the paths alone make a candidate: 0 rules it out, and a higher rank has the first claim on a file. */
function rankOf(
  { format, root, rest, readings }: Candidate,
  sourceLanguage: string,
): { rank: number; isDoubtful: boolean } {
  const locales = [...readings.values()].map(({ locale }) => locale).filter(({ isKnown }) => isKnown);
  const count = new Set(locales.map(({ code }) => code)).size;
  const hasSource = locales.some(({ code }) => languageOf(code) === sourceLanguage);
  const isDirect = isLocaleFolder(root.at(-1) ?? "");
  const hasCommon = locales.some(({ isCommon }) => isCommon);
  const { isDedicated, isMostlyOther } = FORMATS[format];
  const isNamed = root.some(isLocaleFolder);
  let isPossible: boolean;
  // `src` and `bin` are codes too, of Sardinian and Bini.
  if (isDedicated) isPossible = hasCommon || count > (isDirect || !rest.startsWith("{locale}/") ? 0 : 1);
  else if (isMostlyOther && !isDirect) isPossible = hasSource && count > 1 && !root.some(isSiteContentFolder);
  else if (isNamed) isPossible = hasSource || (hasCommon && (count > 1 || isDirect));
  else if (root.length === 0)
    isPossible = count > 1 || (hasSource && [...readings.values()].every((it) => !it.namespace));
  else isPossible = hasSource && count > 1 && !root.some(isSiteContentFolder);
  const repeatsCode = rest.lastIndexOf("{locale}") > rest.indexOf("{locale}");
  const rank = isPossible ? count + (hasSource ? 2000 : 0) + (isDirect ? 0.5 : 0) + (repeatsCode ? 0.25 : 0) : 0;
  // Code is kept in a folder named `i18n` as often as messages are.
  const isTelling = isNamed && hasSource && (isDirect || !isMostlyOther) && format !== "module";
  return { rank, isDoubtful: !isDedicated && !isTelling };
}

function filesOf(readings: ReadonlyMap<FileRef, Reading>): CatalogFile[] {
  return withDistinctLocales(
    [...readings].map(([ref, { locale, token, namespace }]) => ({ ref, token, namespace, locale: locale.code })),
  );
}

/** Rails reads `en.yml` and `devise.en.yml` as one tree. */
function withUnnamedYaml(candidates: readonly Candidate[]): Candidate[] {
  const byFolder = (rest: string): Map<string, Candidate> =>
    new Map(candidates.filter((it) => it.format === "yaml" && it.rest === rest).map((it) => [it.root.join("/"), it]));
  const named = byFolder("{namespace}.{locale}");
  const absorbed = new Set<Candidate>();
  for (const [folder, unnamed] of byFolder("{locale}")) {
    const sibling = named.get(folder);
    if (!sibling || ![...sibling.readings.values()].some(({ locale }) => locale.isCommon)) continue;
    for (const [ref, reading] of unnamed.readings) sibling.readings.set(ref, reading);
    absorbed.add(unnamed);
  }
  return candidates.filter((candidate) => !absorbed.has(candidate));
}

/** A folder of ARB files none of which names its locale. They say it in `@@locale`, and join as templates do. */
function unnamedArbSets(sets: readonly FileSet[], unclaimed: readonly FileRef[]): FileSet[] {
  const roots = unclaimed.filter(({ path }) => formatOf(path) === "arb").map(({ path }) => rootOf(path));
  const folders = new Set(roots.filter((root) => !root.some(isForeignFolder)).map((root) => root.join("/")));
  for (const { format, pattern } of sets) if (format === "arb") folders.delete(rootOf(pattern).join("/"));
  return [...folders].map((folder) => ({ pattern: `${folder && `${folder}/`}{locale}.arb`, format: "arb", files: [] }));
}

/** The sets of files whose paths look like catalogs. `files` is sorted by path, and so is the result. */
export function discover(files: readonly FileRef[], sourceLocale = "en"): FileSet[] {
  const sourceLanguage = languageOf(sourceLocale);
  const prescribed = platformSets(files, (path) => !rootOf(path).some(isForeignFolder));
  const claimed = new Set(prescribed.flatMap((set) => set.files.map(({ ref }) => ref)));
  const ranked = withUnnamedYaml(candidatesOf(files.filter((ref) => !claimed.has(ref))))
    .map((candidate) => ({ candidate, ...rankOf(candidate, sourceLanguage) }))
    .sort((one, other) => other.rank - one.rank);
  const sets: FileSet[] = [];
  for (const { candidate } of ranked) {
    const { format, root, rest, readings } = candidate;
    for (const ref of readings.keys()) if (claimed.has(ref)) readings.delete(ref);
    const { rank, isDoubtful } = rankOf(candidate, sourceLanguage);
    const [first] = readings.keys();
    if (rank === 0 || !first) continue;
    for (const ref of readings.keys()) claimed.add(ref);
    const extension = first.path.slice(first.path.lastIndexOf(".")).toLowerCase();
    sets.push({ pattern: [...root, rest].join("/") + extension, format, files: filesOf(readings), isDoubtful });
  }
  const unclaimed = files.filter((ref) => !claimed.has(ref));
  const all = [...prescribed, ...withTemplates([...sets, ...unnamedArbSets(sets, unclaimed)], unclaimed)];
  return all.sort((one, other) => (one.pattern < other.pattern ? -1 : 1));
}

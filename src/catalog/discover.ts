import { FORMATS, type FormatId, formatOf } from "../formats/index.js";
import type { FileRef } from "../snapshot/snapshot.js";
import type { CatalogFile, FileSet } from "./catalog.js";
import { isForeignFolder, isLocaleFolder, isSiteContentFolder } from "./folders.js";
import { COMMON_LAYOUTS, type Reading } from "./layouts.js";
import { languageOf } from "./locale.js";
import { partsOf } from "./paths.js";
import { withTemplates } from "./templates.js";

/** The files that one pattern would cover. */
interface Candidate {
  readonly format: FormatId;
  readonly root: readonly string[];
  readonly rest: string;
  readonly readings: Map<FileRef, Reading>;
}

function candidatesOf(files: readonly FileRef[]): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const ref of files) {
    const format = formatOf(ref.path);
    if (!format || /\.pot$/i.test(ref.path)) continue;
    const parts = partsOf(ref.path);
    for (const layout of COMMON_LAYOUTS) {
      for (const reading of layout(parts)) {
        const { root, rest } = reading;
        if (root.some(isForeignFolder)) continue;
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
function rankOf({ format, root, readings }: Candidate, sourceLanguage: string): { rank: number; isDoubtful: boolean } {
  const locales = [...readings.values()].map(({ locale }) => locale).filter(({ isKnown }) => isKnown);
  const count = new Set(locales.map(({ code }) => code)).size;
  const hasSource = locales.some(({ code }) => languageOf(code) === sourceLanguage);
  const isDirect = isLocaleFolder(root.at(-1) ?? "");
  const hasCommon = locales.some(({ isCommon }) => isCommon);
  const isDedicated = FORMATS[format].isDedicated === true;
  const isNamed = root.some(isLocaleFolder);
  let isPossible: boolean;
  if (isDedicated) isPossible = count > 0;
  else if (isNamed) isPossible = hasSource || (hasCommon && (count > 1 || isDirect));
  else if (root.length === 0)
    isPossible = count > 1 || (hasSource && [...readings.values()].every((it) => !it.namespace));
  else isPossible = hasSource && count > 1 && !root.some(isSiteContentFolder);
  const rank = isPossible ? count + (hasSource ? 2000 : 0) + (isDirect ? 0.5 : 0) : 0;
  return { rank, isDoubtful: !isDedicated && !(isNamed && (hasSource || isDirect)) };
}

function filesOf(readings: ReadonlyMap<FileRef, Reading>): CatalogFile[] {
  // `sr@latin` and `sr_Latn` are one code; where a project has both, the later keeps its spelling.
  const tokens = new Map<string, string>();
  return [...readings].map(([ref, { locale, token, namespace }]) => {
    if (!tokens.has(locale.code)) tokens.set(locale.code, token);
    return { ref, token, namespace, locale: tokens.get(locale.code) === token ? locale.code : token };
  });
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

/** The sets of files whose paths look like catalogs. `files` is sorted by path, and so is the result. */
export function discover(files: readonly FileRef[], sourceLocale = "en"): FileSet[] {
  const sourceLanguage = languageOf(sourceLocale);
  const ranked = withUnnamedYaml(candidatesOf(files))
    .map((candidate) => ({ candidate, ...rankOf(candidate, sourceLanguage) }))
    .sort((one, other) => other.rank - one.rank);
  const claimed = new Set<FileRef>();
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
  return withTemplates(sets, unclaimed).sort((one, other) => (one.pattern < other.pattern ? -1 : 1));
}

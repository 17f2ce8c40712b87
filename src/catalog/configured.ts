import type { Config } from "../config/config.js";
import { formatOf, formatsFor } from "../formats/index.js";
import { isInWords, parseLanguageWords } from "../layouts/language-words.js";
import { rootOf } from "../layouts/paths.js";
import type { CatalogFile, FileSet } from "../model/catalog.js";
import { append } from "../model/collections.js";
import type { Format } from "../model/format.js";
import { normalizeLocale } from "../model/locale.js";
import type { FileRef } from "../model/snapshot.js";
import { matchesSegments } from "../text/wildcard.js";
import { matchPrescribedSets } from "./prescribed-layouts.js";
import { withTemplates } from "./templates.js";

type CatalogConfig = NonNullable<Config["catalogs"]>[number];

/** From strict to loose, so that `my-app-pt-BR` splits before `pt`, and a file such as `english` still matches. */
const LOCALE_SHAPES = ["[a-z]{2}(?:[-_@][A-Za-z0-9]{2,9}){0,3}", "[a-z]{3}(?:[-_@][A-Za-z0-9]{2,9}){0,3}", "[^/.]+"];

/** Rules out the code that loads a folder's locales, and stands among them. */
const NO_HELPER = "(?!(?:index|main|i18n|types?|utils?|helpers?|config|constants)[./])";

/** A variable that comes again is a back-reference, so that at most two parts of the pattern can vary. */
function compile(rest: string, localeShape: string, { hasOptionalNamespace }: Format): RegExp {
  const seen = new Set<string>();
  const source = rest.replace(/\{namespace\}\.(?=\{locale\}\.\w+$)|\{(?:locale|namespace)\}|[^\w/]/g, (part) => {
    if (part.length === 1) return `\\${part}`;
    const name = part.includes("locale") ? "locale" : "namespace";
    const group = seen.has(name) ? `\\k<${name}>` : `(?<${name}>${name === "locale" ? localeShape : ".+?"})`;
    seen.add(name);
    return part.endsWith(".") ? `(?:${group}\\.)${hasOptionalNamespace ? "?" : ""}` : group;
  });
  return new RegExp(`^${source}$`);
}

/** A config that gives its source locale in words, as `english`, knows every locale by the word in its path. */
function localeFor(token: string, sourceLocale: string | undefined): string {
  const named = isInWords(token) && !isInWords(sourceLocale) ? parseLanguageWords(token) : undefined;
  return named?.code ?? normalizeLocale(token);
}

/** One set for each folder that the pattern's wildcards match. */
function matchSets(
  { pattern: written, syntax, sourceLocale }: CatalogConfig,
  files: readonly FileRef[],
  projectWide: string | undefined,
): FileSet[] {
  const pattern = written.replace(/^\.?\//, "").replaceAll("{domain}", "{namespace}");
  const configured = { syntax, sourceLocale };
  const prescribed = matchPrescribedSets(pattern, files);
  if (prescribed.length > 0) return prescribed.map((set) => ({ ...set, configured }));
  const format = formatOf(pattern) as Format;
  const root = rootOf(pattern);
  const rest = pattern.split("/").slice(root.length).join("/");
  const expressions = LOCALE_SHAPES.map((shape) =>
    compile(rest, format.isMostlyOther ? NO_HELPER + shape : shape, format),
  );
  const byRoot = new Map<string, CatalogFile[]>();
  for (const ref of files) {
    if (formatOf(ref.path) !== format) continue;
    const segments = ref.path.replace(/\.\w+$/, (extension) => extension.toLowerCase()).split("/");
    for (let depth = 0; depth < segments.length; depth++) {
      if (!matchesSegments(root, segments.slice(0, depth))) continue;
      const tail = segments.slice(depth).join("/");
      const match = expressions.map((expression) => expression.exec(tail)).find(Boolean);
      if (!match) continue;
      const { locale: token, namespace = "" } = match.groups ?? {};
      const expanded = [...segments.slice(0, depth), rest].join("/");
      const file = { ref, locale: token && localeFor(token, sourceLocale ?? projectWide), token, namespace };
      append(byRoot, expanded, file);
      break;
    }
  }
  return [...byRoot].flatMap(([pattern, files]) =>
    formatsFor(pattern).map((format) => ({ pattern, format, files, configured })),
  );
}

/** The file sets that the config names, and its patterns that match nothing. */
export function configuredSets(
  catalogs: readonly CatalogConfig[],
  files: readonly FileRef[],
  sourceLocale: string | undefined,
): { sets: FileSet[]; unmatched: string[] } {
  const sets: FileSet[] = [];
  const unmatched: string[] = [];
  let unclaimed = files;
  for (const catalog of catalogs) {
    const found = matchSets(catalog, unclaimed, sourceLocale);
    if (found.length === 0) unmatched.push(catalog.pattern);
    const claimed = new Set(found.flatMap((set) => set.files.map((file) => file.ref)));
    unclaimed = unclaimed.filter((ref) => !claimed.has(ref));
    sets.push(...found);
  }
  return { sets: withTemplates(sets, unclaimed), unmatched };
}

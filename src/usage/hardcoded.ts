import { isStatic } from "../model/key-pattern.js";
import { matchesWildcard } from "../text/wildcard.js";
import { isReadByScripts } from "./catalog-users.js";
import type { KeyIndex } from "./key-index.js";
import type { CodePackage } from "./packages.js";
import { catalogPackage } from "./packages.js";
import type { Project } from "./project.js";
import { isOnlyNames, properNames } from "./proper-names.js";
import type { HardcodedText } from "./subjects.js";
import { mentionedKeys } from "./used.js";

/** At the top of a package, these hold what is not shipped to its users. */
const NOT_SHIPPED = /^(\.[^/]+|docs?|examples?|demos?|samples?|scripts?|tools|sandbox|bench(marks?)?|public|static)\//;

/** The hardcoded wording of the packages that are translated. `ignored` holds wildcard patterns. */
export function hardcodedTexts(project: Project, ignored: readonly string[]): HardcodedText[] {
  const ownNames = project.sources.packages.names.map(letters);
  const names = properNames(project.indexes.keys());
  const isName = (text: string): boolean =>
    project.decisions.isProperName.preferBase(text, ownNames.includes(letters(text)) || isOnlyNames(text, names)) ===
    true;
  return project.packages.flatMap((codePackage) => {
    const { root, uses, catalogs } = codePackage;
    const indexes = catalogs.flatMap((catalog) => project.indexes.get(catalog) ?? []);
    const isKey = (text: string): boolean => indexes.some((index) => mentionedKeys(text, index).length > 0);
    if (!project.decisions.isTranslated.preferBase(root, isTranslated(codePackage, indexes, project))) return [];
    return uses.flatMap(({ file: { path, facts, isReported } }) => {
      if (!isReported || NOT_SHIPPED.test(path.slice(root.length)) || /playground/i.test(path.slice(root.length)))
        return [];
      return facts.texts
        .filter(({ text }) => !isName(text) && !ignored.some((pattern) => matchesWildcard(pattern, text)))
        .filter(({ text, kind, mayBeKey }) => !((mayBeKey || kind === "variable") && isKey(text)))
        .map(({ kind, text, name, line, column }) => ({ kind, text, name, at: { filePath: path, line, column } }));
    });
  });
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}]/gu, "");
}

function isTranslated(
  { root, uses, directCatalogs }: CodePackage,
  indexes: readonly KeyIndex[],
  project: Project,
): boolean {
  const own = uses.filter(({ file }) => file.isReported && !file.ownLanguage);
  const mayExist = (key: string): boolean =>
    isStatic(key) && (project.indexes.size === 0 || indexes.some((index) => index.anywhere(key).length > 0));
  return (
    directCatalogs.some(
      (catalog) => isReadByScripts(catalog) && catalogPackage(catalog, project.sources.packages) === root,
    ) ||
    own.some(({ file }) => file.facts.usesLibrary) ||
    own.some(({ lookups }) => lookups.some(({ isKnown, keys }) => isKnown || keys.some(mayExist)))
  );
}

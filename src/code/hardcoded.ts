import type { HardcodedText } from "../rules/code/subjects.js";
import { matchesWildcard } from "../text/wildcard.js";
import { isStatic } from "./facts.js";
import type { Audience } from "./keys/audience.js";
import type { KeyIndex } from "./keys/key-index.js";
import { mentionedKeys } from "./keys/used.js";
import { isI18nLibrary } from "./names.js";
import type { Project } from "./project.js";
import { isOnlyNames, properNames } from "./proper-names.js";

/** At the top of a package, these hold what is not shipped to its users. */
const NOT_SHIPPED = /^(\.[^/]+|docs?|examples?|demos?|samples?|scripts?|tools|sandbox|bench(marks?)?|public|static)\//;

/** The hardcoded wording of the packages that are translated. `ignored` holds wildcard patterns. */
export function hardcodedTexts(project: Project, ignored: readonly string[]): HardcodedText[] {
  const ownNames = project.sources.packages.names.map(letters);
  const names = properNames(project.indexes.keys());
  const isName = (text: string): boolean =>
    project.decisions.isProperName.preferBase(text, ownNames.includes(letters(text)) || isOnlyNames(text, names)) ===
    true;
  return project.audiences.flatMap((audience) => {
    const { home, uses, catalogs } = audience;
    const indexes = catalogs.flatMap((catalog) => project.indexes.get(catalog) ?? []);
    if (!project.decisions.isTranslated.preferBase(home, isTranslated(audience, indexes, project))) return [];
    return uses.flatMap(({ file: { path, facts, isReported } }) => {
      if (!isReported || NOT_SHIPPED.test(path.slice(home.length)) || /playground/i.test(path.slice(home.length)))
        return [];
      return facts.texts
        .filter(({ text }) => !isName(text) && !ignored.some((pattern) => matchesWildcard(pattern, text)))
        .filter(({ text, mayBeKey }) => !mayBeKey || !indexes.some((index) => mentionedKeys(text, index).length > 0))
        .map(({ kind, text, name, line, column }) => ({ kind, text, name, at: { filePath: path, line, column } }));
    });
  });
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}]/gu, "");
}

function isTranslated({ home, uses, direct }: Audience, indexes: readonly KeyIndex[], project: Project): boolean {
  const own = uses.filter(({ file }) => file.isReported);
  const mayExist = (key: string): boolean =>
    isStatic(key) && (project.indexes.size === 0 || indexes.some((index) => index.anywhere(key).length > 0));
  return (
    direct.some(({ files }) => project.sources.packages.of(files[0]?.ref.path ?? "") === home) ||
    own.some(({ file }) => file.facts.imports.some(isI18nLibrary)) ||
    own.some(({ lookups }) => lookups.some(({ isKnown, keys }) => isKnown || keys.some(mayExist)))
  );
}

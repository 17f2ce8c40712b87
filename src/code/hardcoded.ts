import type { HardcodedText } from "../rules/code/subjects.js";
import { matchesWildcard } from "../text/wildcard.js";
import type { Audience } from "./keys/audience.js";
import { mentionedKeys } from "./keys/used.js";
import { isI18nLibrary } from "./names.js";
import type { Project } from "./project.js";

/** At the top of a package, these hold what is not shipped to its users. */
const NOT_SHIPPED =
  /^(\.[^/]+|docs?|examples?|demos?|samples?|scripts?|tools|playground|sandbox|bench(marks?)?|public|static)\//;

/** The hardcoded wording of the packages that are translated. `ignored` holds wildcard patterns. */
export function hardcodedTexts(project: Project, ignored: readonly string[]): HardcodedText[] {
  return project.audiences.flatMap((audience) => {
    const { home, uses, catalogs } = audience;
    if (!project.precedents.follow(`translated ${home}`, isTranslated(audience, project))) return [];
    const indexes = catalogs.flatMap((catalog) => project.indexes.get(catalog) ?? []);
    const ownNames = [home, ""]
      .flatMap((each) => project.sources.packages.manifest(each)?.name.split("/") ?? [])
      .map(letters);
    return uses.flatMap(({ file: { path, facts, isReported } }) => {
      if (!isReported || NOT_SHIPPED.test(path.slice(home.length))) return [];
      return facts.texts
        .filter(
          ({ text }) => !ownNames.includes(letters(text)) && !ignored.some((pattern) => matchesWildcard(pattern, text)),
        )
        .filter(({ text, mayBeKey }) => !mayBeKey || !indexes.some((index) => mentionedKeys(text, index).length > 0))
        .map(({ kind, text, name, line, column }) => ({ kind, text, name, at: { filePath: path, line, column } }));
    });
  });
}

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}]/gu, "");
}

function isTranslated({ home, uses, catalogs, direct }: Audience, { sources: { packages } }: Project): boolean {
  const own = uses.filter(({ file }) => file.isReported);
  return (
    direct.some(({ files }) => packages.of(files[0]?.ref.path ?? "") === home) ||
    own.some(({ file }) => file.facts.imports.some(isI18nLibrary)) ||
    own.some(({ lookups }) =>
      lookups.some(({ isKnown, keys }) => isKnown || (catalogs.length > 0 && keys.some((key) => /\w\.\w/.test(key)))),
    )
  );
}

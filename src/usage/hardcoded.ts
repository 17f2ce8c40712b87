import { wordsIn } from "../languages/common/wording.js";
import { isStatic } from "../model/key-pattern.js";
import type { LiteralText, SourceFile } from "../model/language.js";
import { matchesWildcard } from "../text/wildcard.js";
import { isReadByScripts } from "./catalog-users.js";
import type { KeyIndex } from "./key-index.js";
import { type CodePackage, catalogPackage } from "./packages.js";
import type { Project } from "./project.js";
import { ProperNames } from "./proper-names.js";
import type { HardcodedText } from "./subjects.js";
import { isLeftUntranslated, isNeverTranslated } from "./untranslated-files.js";
import { mentionedKeys } from "./used.js";

/** The elements and attributes that label a control or head a section, where names seldom stand. */
const CAPTION_ELEMENT =
  /^(th|dt|h[1-6])$|(button|btn|label|option|item|tab|title|head(er|ing)?|legend|caption|summary|checkbox|radio)$/i;
const NAMING_ATTRIBUTE = /^(alt|title)$/;

/** What a package adds to the name of its product, as in `tidewatch-web`. */
const PART_OF_PRODUCT = /([-_](app|client|desktop|frontend|mobile|ui|web(app|site|ui)?))+$/;

interface ShownText extends LiteralText {
  readonly file: SourceFile;
}

/** The hardcoded wording of the packages that are translated. `ignored` holds wildcard patterns. */
export function hardcodedTexts(project: Project, ignored: readonly string[]): HardcodedText[] {
  const found = shownTexts(project).filter(({ text }) => !ignored.some((pattern) => matchesWildcard(pattern, text)));
  if (found.length === 0) return [];
  const ownNames = project.sources.packages.names
    .flatMap((name) => [name, name.replace(PART_OF_PRODUCT, "")])
    .map(letters);
  const names = new ProperNames(
    [...project.indexes.keys()],
    found.map(({ text }) => text),
  );
  const { isProperName, isLikeName } = project.decisions;
  const isName = (shown: ShownText): boolean => {
    const { text, kind, file } = shown;
    // What is chosen by the locale is a translation, and so in any language.
    if (kind === "locale-choice") return ownNames.includes(letters(text));
    const isConstant =
      kind === "child" && isInCapitals(text) && file.facts.mentions.includes(text) && !names.isMessage(text);
    const isOwn = [text, wordsIn(text).join("")].some((spelling) => ownNames.includes(letters(spelling)));
    const isProper = isProperName.preferBase(text, isOwn || names.isOnlyNames(text));
    const mayBeProper = isLikeName.preferBase(text, names.mayBeName(text)) && !isCaption(shown);
    return isProper || mayBeProper || isConstant;
  };
  return found
    .filter((each) => !isName(each))
    .map(({ kind, text, name, file, line, column }) => ({
      kind,
      text,
      name,
      at: { filePath: file.path, line, column },
    }));
}

function isCaption({ kind, name }: LiteralText): boolean {
  if (kind === "child") return CAPTION_ELEMENT.test(name);
  return kind === "attribute" ? !NAMING_ATTRIBUTE.test(name) : kind === "toast";
}

/** Such as `DEBUG` or `ON DELETE`. Where its file also has it as a string, it is a value of the program. */
function isInCapitals(text: string): boolean {
  return /^[A-Z ]+$/.test(text);
}

function shownTexts(project: Project): ShownText[] {
  return project.packages.flatMap((codePackage) => {
    const { root, uses, catalogs } = codePackage;
    const indexes = catalogs.flatMap((catalog) => project.indexes.get(catalog) ?? []);
    const isKey = (text: string): boolean => indexes.some((index) => mentionedKeys(text, index).length > 0);
    if (!project.decisions.isTranslated.preferBase(root, isTranslated(codePackage, indexes, project))) return [];
    return uses.flatMap((use) => {
      const { file } = use;
      const { path, facts, isReported } = file;
      const inPackage = path.slice(root.length);
      if (!isReported || facts.texts.length === 0 || isNeverTranslated(inPackage, facts.texts)) return [];
      if (project.decisions.isLeftUntranslated.preferBase(path, isLeftUntranslated(inPackage, use))) return [];
      return facts.texts
        .filter(({ text, kind, mayBeKey }) => !((mayBeKey || kind === "variable") && isKey(text)))
        .map((text) => ({ ...text, file }));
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

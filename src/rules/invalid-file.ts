import { type Catalog, filesIn, type ReadFile } from "../model/catalog.js";
import { isSameLanguage } from "../model/locale.js";
import { FILE_START } from "../text/position.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";

export interface LocaleFile {
  readonly catalog: Catalog;
  readonly file: ReadFile;
  readonly isSource: boolean;
}

function sourceIsLenient({ source }: Catalog, file: ReadFile): boolean {
  const others = filesIn(source).filter(({ ref }) => ref !== file.ref);
  return others.some(({ document }) => document.faults.some((fault) => fault.isTolerated));
}

/** Whether the source's counterpart of a file puts its messages below its locale; `otherwise` where it has none. */
function hasRootLocale({ ownFiles }: Catalog, file: ReadFile, otherwise: boolean): boolean {
  const counterpart = ownFiles.find(
    ({ namespace, document }) => namespace === file.namespace && document.entries.length > 0,
  );
  return counterpart ? counterpart.document.dialect === "locale-root" : otherwise;
}

export const invalidFile = defineRule<LocaleFile>({
  id: "invalid-file",
  category: "Structure",
  severity: "error",
  help: "Correct the file so that its runtime can load it.",
  *check({ catalog, file, isSource }) {
    const { document, locale } = file;
    const filePath = file.ref.path;
    for (const { line, column, cause, remedy, isFatal, isTolerated, isDoubtful } of document.faults) {
      yield {
        at: { filePath, line, column },
        message: isFatal ? `${cause}. None of its messages can be loaded.` : `${cause}.`,
        detail: isFatal ? "unreadable" : "refused",
        help: remedy,
        // Where the source is written the same way, the project's loader evidently accepts it.
        atMost: isDoubtful || (isTolerated && sourceIsLenient(catalog, file)) ? "warning" : undefined,
      };
    }
    if (document.isForeign && !isSource) {
      const message = "The file holds a list or a single value, not messages by key, so none of them can be found.";
      yield {
        at: { filePath, ...FILE_START },
        message,
        detail: "shape",
        help: "Give it the structure of the source file.",
      };
    }
    const hasRoot = document.dialect === "locale-root";
    if (
      !isSource &&
      document.entries.length > 0 &&
      hasRoot !== hasRootLocale(catalog, file, hasRoot) &&
      (hasRoot || !document.locale)
    ) {
      const message = `The file ${hasRoot ? "has" : "lacks"} a locale code as its root key, unlike the source, so none of its messages can be found.`;
      yield {
        at: { filePath, ...FILE_START },
        message,
        detail: "root",
        help: "Give it the structure of the source file.",
      };
    } else if (catalog.syntax.mergesFiles && locale && document.locale && !isSameLanguage(locale, document.locale)) {
      yield {
        at: { filePath, ...FILE_START },
        message: `The file's root key is ${quote(document.locale)}, so its messages are loaded for that locale and not for ${quote(locale)}.`,
        detail: "root",
        help: "Change the root key to the file's own locale.",
      };
    }
  },
});

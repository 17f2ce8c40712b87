import { type Catalog, filesIn, type ReadFile } from "../model/catalog.js";
import type { FileFault } from "../model/document.js";
import { isSameLanguage } from "../model/locale.js";
import { FILE_START } from "../text/position.js";
import { quote } from "../text/quote.js";
import { defineRule, type LocaleFile, type Problem } from "./rule.js";

/**
 * Nothing can be read from an `unreadable` file, while one that is `refused` for its syntax or its `encoding` is still
 * checked. One of the wrong `shape` holds no messages by key, and one with the wrong `root` holds them where the runtime
 * does not look.
 */
interface InvalidFileFault {
  readonly kind: "unreadable" | "refused" | "encoding" | "shape" | "root";
}

const LIKE_THE_SOURCE = "Give it the structure of the source file.";

/** Where the source is written or saved the same way, the project's loader evidently accepts it. */
function isEvidentlyAccepted(fault: FileFault, { catalog, file }: LocaleFile): boolean {
  if (fault.isInEncoding)
    return catalog.ownFiles.some(({ document }) => document.faults.some(({ cause }) => cause === fault.cause));
  const others = fault.isTolerated ? filesIn(catalog.source).filter(({ ref }) => ref !== file.ref) : [];
  return others.some(({ document }) => document.faults.some(({ isTolerated }) => isTolerated));
}

/** Whether the source's counterpart of a file puts its messages below its locale; `otherwise` where it has none. */
function hasRootLocale({ ownFiles }: Catalog, file: ReadFile, otherwise: boolean): boolean {
  const counterpart = ownFiles.find(
    ({ namespace, document }) => namespace === file.namespace && document.entries.length > 0,
  );
  return counterpart ? counterpart.document.dialect === "locale-root" : otherwise;
}

function* readingProblems(subject: LocaleFile): Iterable<Problem<InvalidFileFault>> {
  const { ref, document } = subject.file;
  for (const fault of document.faults) {
    const { line, column, cause, remedy, isFatal, isInEncoding, isDoubtful } = fault;
    const refusal = isInEncoding ? "encoding" : "refused";
    yield {
      at: { filePath: ref.path, line, column },
      message: isFatal ? `${cause}. None of its messages can be loaded.` : `${cause}.`,
      faults: [{ kind: isFatal ? "unreadable" : refusal }],
      help: remedy,
      atMost: isDoubtful || isEvidentlyAccepted(fault, subject) ? "warning" : undefined,
    };
  }
}

function rootProblem({ catalog, file, isSource }: LocaleFile): { message: string; help: string } | undefined {
  const { document, locale } = file;
  const hasRoot = document.dialect === "locale-root";
  const isComparable = !isSource && document.entries.length > 0 && (hasRoot || !document.locale);
  if (isComparable && hasRoot !== hasRootLocale(catalog, file, hasRoot)) {
    const message = `The file ${hasRoot ? "has" : "lacks"} a locale code as its root key, unlike the source, so none of its messages can be found.`;
    return { message, help: LIKE_THE_SOURCE };
  }
  if (!catalog.runtime.mergesFiles || !locale || !document.locale || isSameLanguage(locale, document.locale))
    return undefined;
  return {
    message: `The file's root key is ${quote(document.locale)}, so its messages are loaded for that locale and not for ${quote(locale)}.`,
    help: "Change the root key to the file's own locale.",
  };
}

export const invalidFile = defineRule<"file", InvalidFileFault>({
  id: "invalid-file",
  subject: "file",
  category: "Structure",
  severity: "error",
  help: "Correct the file so that its runtime can load it.",
  *check(subject) {
    const { file, isSource } = subject;
    const at = { filePath: file.ref.path, ...FILE_START };
    yield* readingProblems(subject);
    if (file.document.isForeign && !isSource) {
      const message = "The file holds a list or a single value, not messages by key, so none of them can be found.";
      yield { at, message, faults: [{ kind: "shape" }], help: LIKE_THE_SOURCE };
    }
    const root = rootProblem(subject);
    if (root) yield { at, faults: [{ kind: "root" }], ...root };
  },
});

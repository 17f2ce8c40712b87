import type { CatalogFile, ReadFile } from "../catalog/catalog.js";
import { type Document, type ReadOptions, unreadable } from "../formats/document.js";
import { FORMATS, type Format, type FormatId, formatOf } from "../formats/index.js";
import { readDocument } from "../formats/read.js";
import { formatBytes, LIMITS } from "../limits.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { FILE_START } from "../text/position.js";
import type { Loader, Parser } from "./loader.js";

/** The heap that an entry takes besides its text: the object, its key and its place in a list. */
const BYTES_PER_ENTRY = 200;

function formatOfFile({ ref }: CatalogFile): Format {
  return FORMATS[formatOf(ref.path) as FormatId];
}

export function readOptionsOf(file: CatalogFile): ReadOptions {
  const { holdsEveryLocale, dependsOnFolder } = formatOfFile(file);
  const [name = "", folder] = file.ref.path.toLowerCase().split("/").reverse();
  // Without a locale in its options, a file that holds them all is parsed once for all of them.
  return { name, locale: holdsEveryLocale ? undefined : file.locale, ...(dependsOnFolder && { folder }) };
}

/** What a parsed file holds for one of the catalog's files. */
function viewOf(document: Document, { locale, isExempt }: CatalogFile): Document {
  const { translations, entries } = document;
  if (translations && locale !== undefined)
    return { entries: translations.get(locale) ?? [], duplicates: [], faults: [] };
  return isExempt ? { ...document, entries: entries.map((entry) => ({ ...entry, state: "exempt" })) } : document;
}

function entryCountOf({ entries, translations }: Document): number {
  return [...(translations?.values() ?? [])].reduce((count, own) => count + own.length, entries.length);
}

const documentParser: Parser<CatalogFile, Document> = {
  variant: (file) => `document ${Object.values(readOptionsOf(file)).join("/")}`,
  maxBytes: LIMITS.localeFileBytes,
  tooLarge: () =>
    unreadable(
      FILE_START,
      `The file is larger than the limit of ${formatBytes(LIMITS.localeFileBytes)}`,
      "Split it into namespaces, or list it under `ignore.paths`.",
    ),
  parse: (bytes, file) => readDocument(bytes, formatOf(file.ref.path) as FormatId, readOptionsOf(file)),
  // Texts are slices that keep the whole decoded file alive.
  weigh: (document, { ref }) => 2 * ref.size + BYTES_PER_ENTRY * entryCountOf(document),
};

/** Reads all the files in one go, and returns a lookup for any of them. */
export async function readFiles(
  snapshot: Snapshot,
  files: readonly CatalogFile[],
  loader: Loader,
): Promise<(wanted: readonly CatalogFile[]) => ReadFile[]> {
  const documents = await loader.load(snapshot, files, documentParser);
  const read = new Map(
    files.map((file, index) => [file, { ...file, document: viewOf(documents[index] as Document, file) }]),
  );
  return (wanted) => wanted.map((file) => read.get(file) as ReadFile);
}

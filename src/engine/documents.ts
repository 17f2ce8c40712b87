import type { CatalogFile, ReadFile } from "../catalog/catalog.js";
import { type Document, type ReadOptions, unreadable } from "../formats/document.js";
import { type FormatId, formatOf } from "../formats/index.js";
import { readDocument } from "../formats/read.js";
import { formatBytes, LIMITS } from "../limits.js";
import type { Snapshot } from "../snapshot/snapshot.js";
import { FILE_START } from "../text/position.js";
import type { Loader, Parser } from "./loader.js";

/** The heap that an entry takes besides its text: the object, its key and its place in a list. */
const BYTES_PER_ENTRY = 200;

export function readOptionsOf({ ref: { path }, locale }: CatalogFile): ReadOptions {
  return { name: path.slice(path.lastIndexOf("/") + 1).toLowerCase(), locale };
}

const documentParser: Parser<CatalogFile, Document> = {
  variant: (file) => `document ${readOptionsOf(file).name} ${file.locale}`,
  maxBytes: LIMITS.localeFileBytes,
  tooLarge: () =>
    unreadable(
      FILE_START,
      `The file is larger than the limit of ${formatBytes(LIMITS.localeFileBytes)}`,
      "Split it into namespaces, or list it under `ignore.paths`.",
    ),
  parse: (bytes, file) => readDocument(bytes, formatOf(file.ref.path) as FormatId, readOptionsOf(file)),
  // Texts are slices that keep the whole decoded file alive.
  weigh: (document, { ref }) => 2 * ref.size + BYTES_PER_ENTRY * document.entries.length,
};

/** Reads all the files in one go, and returns a lookup for any of them. */
export async function readFiles(
  snapshot: Snapshot,
  files: readonly CatalogFile[],
  loader: Loader,
): Promise<(wanted: readonly CatalogFile[]) => ReadFile[]> {
  const documents = await loader.load(snapshot, files, documentParser);
  const read = new Map(files.map((file, index) => [file, { ...file, document: documents[index] as Document }]));
  return (wanted) => wanted.map((file) => read.get(file) as ReadFile);
}

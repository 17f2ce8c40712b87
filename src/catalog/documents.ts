import { formatOf } from "../formats/index.js";
import { readDocument } from "../formats/read.js";
import { fileNameOf } from "../layouts/paths.js";
import type { Loader, Parser } from "../loader/loader.js";
import type { CatalogFile, ReadFile } from "../model/catalog.js";
import { type Document, EMPTY_DOCUMENT, EVERY_LOCALE, type ReadOptions, unreadable } from "../model/document.js";
import type { Format } from "../model/format.js";
import { formatBytes, LIMITS } from "../model/limits.js";
import type { Snapshot } from "../model/snapshot.js";
import { FILE_START } from "../text/position.js";

/** The heap that an entry takes besides its text: the object, its key and its place in a list. */
const BYTES_PER_ENTRY = 200;

function formatOfFile({ ref }: CatalogFile): Format {
  return formatOf(ref.path) as Format;
}

function readOptionsOf(file: CatalogFile): ReadOptions {
  const { holdsEveryLocale, dependsOnFolder } = formatOfFile(file);
  const { path } = file.ref;
  const name = fileNameOf(path).toLowerCase();
  const folder = dependsOnFolder ? path.toLowerCase().split("/").at(-2) : undefined;
  // Without a locale in its options, a file that holds them all is parsed once for all of them.
  const isShared = holdsEveryLocale || file.dialect === EVERY_LOCALE;
  return { name, locale: isShared ? undefined : file.locale, folder, dialect: file.dialect };
}

/** What a parsed file holds for one of the catalog's files. */
function viewFor(document: Document, { locale, isExempt }: CatalogFile): Document {
  const { translations, sections, entries } = document;
  if (sections && locale !== undefined) return sections.get(locale) ?? EMPTY_DOCUMENT;
  if (translations && locale !== undefined) return { ...EMPTY_DOCUMENT, entries: translations.get(locale) ?? [] };
  return isExempt
    ? { ...document, entries: entries.map((entry) => ({ ...entry, state: "exempt", isWaived: undefined })) }
    : document;
}

function countEntries({ entries, translations, sections }: Document): number {
  const lists = [...(translations?.values() ?? []), ...[...(sections?.values() ?? [])].map((it) => it.entries)];
  return lists.reduce((count, own) => count + own.length, entries.length);
}

function documentParser(): Parser<CatalogFile, Document> {
  return {
    variant(file) {
      const { name, locale = "", folder = "", dialect = "" } = readOptionsOf(file);
      return `document ${name}/${locale}/${folder}/${dialect}`;
    },
    maxBytes: LIMITS.localeFileBytes,
    tooLarge: () =>
      unreadable(
        FILE_START,
        `The file is larger than the limit of ${formatBytes(LIMITS.localeFileBytes)}`,
        "Split it into namespaces, or list it under `ignore.paths`.",
      ),
    async parse(bytes, file) {
      const format = formatOf(file.ref.path, bytes) as Format;
      const document = await readDocument(bytes, format, readOptionsOf(file));
      return format.signature ? { ...document, signedFormat: format.id } : document;
    },
    // Texts are slices that keep the whole decoded file alive.
    weigh: (document, { ref }) => 2 * ref.size + BYTES_PER_ENTRY * countEntries(document),
  };
}

function withDocument(file: CatalogFile, document: Document): ReadFile {
  return { ...file, document: viewFor(document, file) };
}

/** Reads all the files in one go, and returns a lookup for any of them. */
export async function readFiles(
  snapshot: Snapshot,
  files: readonly CatalogFile[],
  loader: Loader,
): Promise<(wanted: readonly CatalogFile[]) => ReadFile[]> {
  const documents = await loader.load(snapshot, files, documentParser());
  const read = new Map(files.map((file, index) => [file, withDocument(file, documents[index] as Document)]));
  return (wanted) => wanted.map((file) => read.get(file) as ReadFile);
}

/** One group of files after another, for a caller that is done with each before it asks for the next. */
export async function* readInTurn(
  snapshot: Snapshot,
  groups: readonly (readonly CatalogFile[])[],
  loader: Loader,
): AsyncGenerator<ReadFile[]> {
  const turns = loader.loadInTurn(snapshot, groups, documentParser());
  for (const files of groups) {
    const documents = (await turns.next()).value as Document[];
    yield files.map((file, index) => withDocument(file, documents[index] as Document));
  }
}

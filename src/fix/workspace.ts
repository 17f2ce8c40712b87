import { readFiles } from "../catalog/documents.js";
import { type Decoded, decode } from "../formats/decode.js";
import { formatOf } from "../formats/index.js";
import { unboundedCache } from "../loader/cache.js";
import { Loader } from "../loader/loader.js";
import type { CatalogFile, ReadFile } from "../model/catalog.js";
import { isUnreadable } from "../model/document.js";
import type { OpenFile } from "../model/editor.js";
import type { Format } from "../model/format.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { applyEdits, type Edit } from "../text/edit.js";
import { encode } from "./encode.js";

export interface EditableFile extends OpenFile, Decoded {}

export interface FileChange {
  readonly path: string;
  /** Absent for a new file. */
  readonly before: Decoded | undefined;
  readonly after: Decoded;
}

/** The file as the engine would read it from disk, were this its content. */
async function readAgain(
  { ref, locale, token, namespace, dialect, isExempt }: CatalogFile,
  content: Decoded,
): Promise<EditableFile> {
  const bytes = encode(content);
  const file = {
    ref: { path: ref.path, id: "edited", size: bytes.length },
    locale,
    token,
    namespace,
    dialect,
    isExempt,
  };
  const snapshot: Snapshot = { list: async () => [file.ref], read: async () => [bytes] };
  const [read] = (await readFiles(snapshot, [file], new Loader(unboundedCache())))([file]);
  const { text, encoding, hasBom } = content;
  return { ...(read as ReadFile), text, encoding, hasBom, parsed: new Map() };
}

export function edited(file: EditableFile, edits: readonly Edit[]): EditableFile | Promise<EditableFile> {
  return edits.length === 0 ? file : readAgain(file, { ...file, text: applyEdits(file.text, edits) });
}

/** Returns `undefined` where writing the text back would not give the same bytes, so that no edit could be the only change. */
async function decodeExactly(path: string, bytes: Uint8Array): Promise<Decoded | undefined> {
  const { reader } = await (formatOf(path, bytes) as Format).loadReader();
  const decoded = decode(bytes, reader.encodingOf?.(bytes));
  return "fault" in decoded || !encode(decoded).equals(bytes) ? undefined : decoded;
}

/** A project's locale files with the edits made so far, in memory. */
export class Workspace {
  readonly #snapshot: Snapshot;
  readonly #originals: Map<string, Decoded | undefined>;
  readonly #edited = new Map<string, Decoded>();

  constructor(snapshot: Snapshot, originals = new Map<string, Decoded | undefined>()) {
    this.#snapshot = snapshot;
    this.#originals = originals;
  }

  /** The same files without the edits, and without reading them again. */
  withoutEdits(): Workspace {
    return new Workspace(this.#snapshot, this.#originals);
  }

  /** Reads, in one go, those of the files that have not been read yet. */
  async fetch(refs: readonly FileRef[]): Promise<void> {
    const wanted = [...new Map(refs.map((ref) => [ref.path, ref])).values()].filter(
      ({ path }) => !this.#originals.has(path) && !this.#edited.has(path),
    );
    const contents = wanted.length > 0 ? await this.#snapshot.read(wanted) : [];
    for (const [index, { path }] of wanted.entries()) {
      this.#originals.set(path, await decodeExactly(path, contents[index] as Uint8Array));
    }
  }

  /** A file that the engine has read, as it is now. */
  async current(file: ReadFile): Promise<ReadFile> {
    const content = this.#edited.get(file.ref.path);
    return content ? readAgain(file, content) : file;
  }

  /** `file` must be current. Returns `undefined` for a file that cannot be edited safely. */
  async open(file: ReadFile): Promise<EditableFile | undefined> {
    if (isUnreadable(file.document) || file.document.isForeign) return undefined;
    await this.fetch([file.ref]);
    const content = this.#edited.get(file.ref.path) ?? this.#originals.get(file.ref.path);
    return content && { ...file, ...content, parsed: new Map() };
  }

  save({ ref, text, encoding, hasBom }: EditableFile): void {
    this.#edited.set(ref.path, { text, encoding, hasBom });
  }

  changes(): FileChange[] {
    return [...this.#edited]
      .map(([path, after]) => ({ path, before: this.#originals.get(path), after }))
      .filter(({ before, after }) => after.text !== (before?.text ?? ""))
      .sort((one, other) => (one.path < other.path ? -1 : 1));
  }
}

/** Finds many phrases at once in all the text of a repository, whatever language it is written in. */

import { decode } from "../../formats/decode.js";
import { append, inBatches } from "../../model/collections.js";
import { LIMITS } from "../../model/limits.js";
import type { FileRef, Snapshot } from "../../model/snapshot.js";

/** One place where a phrase stands as whole words. */
export interface Mention {
  readonly path: string;
  /** The text on either side of it. */
  readonly before: string;
  readonly after: string;
}

export interface Query {
  readonly phrase: string;
  readonly ignoresCase?: boolean;
  visit(mention: Mention): void;
}

interface IndexedQuery {
  readonly query: Query;
  readonly phrase: string;
  /** Where the word under which it is indexed stands in the phrase. */
  readonly offset: number;
}

const WORD = /[\p{L}\p{N}_]+/gu;
const CONTEXT = { before: 24, after: 240 };
const BATCH_BYTES = 16 * 1024 * 1024;
/** As git does, a file is taken for binary if it has a zero byte this early. */
const SNIFFED_BYTES = 8000;
const BINARY_NAME =
  /\.(?:png|jpe?g|gif|webp|avif|ico|icns|tiff?|psd|pdf|mp[34]|m4a|mov|webm|ogg|wav|flac|woff2?|[ot]tf|eot|zip|t?gz|bz2|xz|7z|[jaw]ar|apk|dmg|so|a|dll|dylib|exe|wasm|bin|mo|sqlite3?|db|onnx|tflite)$/i;

/** Evens out what languages write differently: escapes, line breaks, and the `__MSG_key__` of browser extensions. */
function normalize(text: string): string {
  return text
    .replace(/\\(?![(])([nrt])?/g, (_, control) => (control ? " " : ""))
    .replace(/__(?:MSG_)?/g, "'")
    .replace(/\s{2,}|[^\S ]/g, " ");
}

function toText(bytes: Uint8Array): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (!buffer.subarray(0, SNIFFED_BYTES).includes(0)) return buffer.toString();
  const isUtf16 = ["fffe", "feff"].includes(buffer.toString("hex", 0, 2));
  const decoded = isUtf16 ? decode(bytes) : undefined;
  return decoded && "text" in decoded ? decoded.text : undefined;
}

/** Each query is listed under the word that the fewest others have, so that a word of a file has few to be tried. */
function indexByWord(queries: readonly Query[]): Map<string, IndexedQuery[]> {
  const split = queries.map((query) => {
    const phrase = normalize(query.phrase).trim();
    const words = [...phrase.matchAll(WORD)].map((match) => ({ word: match[0].toLowerCase(), offset: match.index }));
    return { query, phrase, words };
  });
  const counts = new Map<string, number>();
  for (const { words } of split) for (const { word } of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  const index = new Map<string, IndexedQuery[]>();
  for (const { query, phrase, words } of split) {
    const [rarest] = words.sort((one, other) => (counts.get(one.word) ?? 0) - (counts.get(other.word) ?? 0));
    if (rarest) append(index, rarest.word, { query, phrase, offset: rarest.offset });
  }
  return index;
}

function splitsWord(text: string, at: number): boolean {
  return at > 0 && /^\w\w/.test(text.slice(at - 1, at + 1));
}

function standsAt(text: string, start: number, { query, phrase }: IndexedQuery): boolean {
  const end = start + phrase.length;
  const written = text.slice(start, end);
  const isSame = query.ignoresCase ? written.toLowerCase() === phrase.toLowerCase() : written === phrase;
  return start >= 0 && isSame && !splitsWord(text, start) && !splitsWord(text, end);
}

function searchFile(path: string, text: string, index: ReadonlyMap<string, readonly IndexedQuery[]>): void {
  for (const { 0: word, index: at } of text.matchAll(WORD)) {
    for (const indexed of index.get(word.toLowerCase()) ?? []) {
      const start = at - indexed.offset;
      if (!standsAt(text, start, indexed)) continue;
      const end = start + indexed.phrase.length;
      const before = text.slice(Math.max(0, start - CONTEXT.before), start);
      indexed.query.visit({ path, before, after: text.slice(end, end + CONTEXT.after) });
    }
  }
}

/** A phrase with no letter or digit cannot be looked for. */
export function isSearchable(phrase: string): boolean {
  return /[\p{L}\p{N}]/u.test(phrase);
}

/** The file at which the search would pass one of its limits, if there is one. */
function findOverLimit(files: readonly FileRef[]): FileRef | undefined {
  let bytes = 0;
  return files.find(({ size }) => {
    bytes += size;
    return size > LIMITS.localeFileBytes || bytes > LIMITS.bytesPerRun;
  });
}

async function readOrName(snapshot: Snapshot, batch: readonly FileRef[]): Promise<Uint8Array[] | FileRef> {
  try {
    return await snapshot.read(batch);
  } catch (error) {
    const { code, path = "" } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    return batch.find((file) => path.endsWith(file.path)) ?? (batch[0] as FileRef);
  }
}

/** Shows each query its mentions. Returns the path of a file that could not be searched, which ends the search. */
export async function searchText(
  snapshot: Snapshot,
  files: readonly FileRef[],
  queries: readonly Query[],
): Promise<string | undefined> {
  const wanted = queries.length > 0 ? files.filter(({ path }) => !BINARY_NAME.test(path)) : [];
  const overLimit = findOverLimit(wanted);
  if (overLimit) return overLimit.path;
  const index = indexByWord(queries);
  for (const batch of inBatches(wanted, ({ size }) => size, BATCH_BYTES)) {
    const contents = await readOrName(snapshot, batch);
    if (!Array.isArray(contents)) return contents.path;
    for (const [at, { path }] of batch.entries()) {
      const text = toText(contents[at] as Uint8Array);
      if (text) searchFile(path, normalize(text), index);
    }
  }
  return undefined;
}

import {
  type Document,
  EMPTY_DOCUMENT,
  type FileFault,
  isUnreadable,
  MERGE_CONFLICT,
  type ReadOptions,
  unreadable,
} from "../model/document.js";
import type { Format } from "../model/format.js";
import { FILE_START, LineIndex } from "../text/position.js";
import { type Decoded, decode } from "./decode.js";

const CONFLICT_MARKER = /^<{7} /m;

function findEncodingFault({ text, encoding, hasBom }: Decoded, { refusedEncodings }: Format): FileFault | undefined {
  const isWide = /^utf-(?:16|32)/.test(encoding);
  const outcome = isWide ? refusedEncodings?.wide : hasBom && refusedEncodings?.byteOrderMark?.(text);
  if (!outcome) return undefined;
  const fact = isWide
    ? `is saved as ${encoding.slice(0, "utf-16".length).toUpperCase()}`
    : "starts with a byte-order mark";
  return {
    ...FILE_START,
    cause: `The file ${fact}, so ${outcome}`,
    remedy: "Save the file as UTF-8 without a byte-order mark.",
    isFatal: false,
    isInEncoding: true,
  };
}

/** The one way from a locale file's bytes to its entries. */
export async function readDocument(bytes: Uint8Array, format: Format, options: ReadOptions): Promise<Document> {
  const { reader } = await format.loadReader();
  const decoded = decode(bytes, reader.encodingOf?.(bytes));
  if ("fault" in decoded) return { ...EMPTY_DOCUMENT, faults: [decoded.fault] };
  if (decoded.text.trim() === "") return EMPTY_DOCUMENT;
  const document = await reader.read(decoded.text, options, decoded.encoding);
  if (!isUnreadable(document)) {
    const fault = findEncodingFault(decoded, format);
    if (fault) return { ...document, faults: [fault, ...document.faults] };
    return decoded.hasBom && decoded.encoding === "utf-8" ? { ...document, hasByteOrderMark: true } : document;
  }
  const conflict = CONFLICT_MARKER.exec(decoded.text);
  if (!conflict) return document;
  const at = new LineIndex(decoded.text).positionAt(conflict.index);
  return unreadable(at, MERGE_CONFLICT.cause, MERGE_CONFLICT.remedy);
}

import { type Document, isUnreadable, MERGE_CONFLICT, type ReadOptions, unreadable } from "../model/document.js";
import type { Format } from "../model/format.js";
import { LineIndex } from "../text/position.js";
import { decode } from "./decode.js";

const CONFLICT_MARKER = /^<{7} /m;

/** The one way from a locale file's bytes to its entries. */
export async function readDocument(bytes: Uint8Array, format: Format, options: ReadOptions): Promise<Document> {
  const { reader } = await format.loadReader();
  const decoded = decode(bytes, reader.encodingOf?.(bytes));
  if ("fault" in decoded) return { entries: [], duplicates: [], faults: [decoded.fault] };
  if (decoded.text.trim() === "") return { entries: [], duplicates: [], faults: [] };
  const document = await reader.read(decoded.text, options, decoded.encoding);
  const conflict = isUnreadable(document) ? CONFLICT_MARKER.exec(decoded.text) : null;
  if (!conflict) return document;
  const at = new LineIndex(decoded.text).positionAt(conflict.index);
  return unreadable(at, MERGE_CONFLICT.cause, MERGE_CONFLICT.remedy);
}

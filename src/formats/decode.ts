import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type { FileFault } from "../model/document.js";
import { FILE_START, LineIndex } from "../text/position.js";
import { quote } from "../text/quote.js";

export interface Decoded {
  /** The text without its byte-order mark. */
  readonly text: string;
  /** A name that iconv-lite knows. */
  readonly encoding: string;
  readonly hasBom: boolean;
}

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];
const SAVE_AS_UTF8 = "Save the file as UTF-8.";

/** Nearly every file is UTF-8, so the charset tables are loaded only for one that is not. */
function iconv(): typeof import("iconv-lite") {
  return createRequire(import.meta.url)("iconv-lite");
}

/** Bytes to text: by their byte-order mark, else as `declared`, else as UTF-8. It never garbles silently. */
export function decode(bytes: Uint8Array, declared?: string): Decoded | { readonly fault: FileFault } {
  const [marked, mark] = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte)) ?? [];
  const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).subarray(mark?.length ?? 0);
  const encoding = marked ?? unmarkedUtf16(body) ?? declared?.toLowerCase().replace(/^utf8$/, "utf-8") ?? "utf-8";
  const hasBom = marked !== undefined;
  if (encoding === "utf-8") {
    return isUtf8(body) ? { text: body.toString(), encoding, hasBom } : { fault: notUtf8(body) };
  }
  if (!iconv().encodingExists(encoding)) {
    const cause = `The file declares the charset ${quote(encoding)}, which does not exist`;
    return { fault: { ...FILE_START, cause, remedy: "Save the file as UTF-8 and declare that.", isFatal: true } };
  }
  const text = iconv().decode(body, encoding);
  const isUnicode = encoding.startsWith("utf-");
  const badAt = isUnicode ? (body.length % 2 === 0 ? -1 : text.length) : text.indexOf("\ufffd");
  if (badAt === -1) return { text, encoding, hasBom };
  const cause = `The file has bytes that are not valid in its encoding, ${quote(encoding)}`;
  return { fault: { ...new LineIndex(text).positionAt(badAt), cause, remedy: SAVE_AS_UTF8, isFatal: true } };
}

/** Every format starts with ASCII, whose UTF-16 form has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  return bytes[0] === 0 ? "utf-16be" : "utf-16le";
}

function notUtf8(bytes: Buffer): FileFault {
  const again = Buffer.from(bytes.toString());
  let at = bytes.findIndex((byte, index) => byte !== again[index]);
  if (at === -1) at = bytes.length;
  while (at > 0 && !isUtf8(bytes.subarray(0, at))) at--;
  const before = bytes.toString("utf8", 0, at);
  const byte = bytes.toString("hex", at, at + 1).toUpperCase();
  return {
    ...new LineIndex(before).positionAt(before.length),
    cause: `The file is not valid UTF-8 at the byte 0x${byte}; it was probably saved in a legacy encoding such as Windows-1252`,
    remedy: SAVE_AS_UTF8,
    isFatal: true,
  };
}

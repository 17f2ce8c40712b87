import { createRequire } from "node:module";
import type { Decoded } from "../formats/decode.js";

/** The reverse of `decode`. A character that the encoding lacks comes out as another, which reading it again shows. */
export function encode({ text, encoding, hasBom }: Decoded): Buffer {
  const marked = hasBom ? `\ufeff${text}` : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  const iconv: typeof import("iconv-lite") = createRequire(import.meta.url)("iconv-lite");
  return iconv.encode(marked, encoding, { addBOM: false });
}

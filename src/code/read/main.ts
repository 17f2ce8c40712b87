/** The process that parses source files. `../reader-process.ts` starts it and says why. */

import { serialize } from "node:v8";
import { readSource, type SourceText } from "./read-source.js";

/** The facts as bytes, or none for a file that is too deep to walk. */
function answer(source: SourceText): Uint8Array {
  try {
    return serialize(readSource(source));
  } catch (error) {
    if (error instanceof RangeError) return new Uint8Array();
    throw error;
  }
}

process.on("message", (source: SourceText) => process.send?.(answer(source)));
process.send?.(new Uint8Array());

/** The process that parses locale modules. `../code/reader-process.ts` starts it and says why. */

import { serialize } from "node:v8";
import { type ModuleText, moduleTreeOf } from "./module-tree.js";

/** The tree as bytes, or none for a file that is too deep to walk. */
function answer(module: ModuleText): Uint8Array {
  try {
    return serialize(moduleTreeOf(module));
  } catch (error) {
    if (error instanceof RangeError) return new Uint8Array();
    throw error;
  }
}

process.on("message", (module: ModuleText) => process.send?.(answer(module)));
process.send?.(new Uint8Array());

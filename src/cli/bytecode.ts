/**
 * Runs the files of the bundled CLI from V8's bytecode, which the build leaves beside them. Node 20 has no compile cache
 * of its own. V8 refuses bytecode that was made under other flags, and then compiles the file as usual. Of the file
 * itself it checks only the length, so whoever edits one in place must delete its bytecode.
 */

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { basename, dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

/** What the bundle calls in place of `import()`, which code that runs from bytecode cannot use. */
export const IMPORT = "importOutsideBundle";

/** Bytecode is of use only to the Node.js that made it. Any other finds none. */
function bytecodePath(file: string): string {
  return join(dirname(file), `${process.version}-${process.platform}-${process.arch}`, `${basename(file)}.bytecode`);
}

function compile(file: string, cachedData?: Buffer): Script {
  const code = `(function (exports, require, __filename, ${IMPORT}) {${readFileSync(file, "utf8")}\n})`;
  return new Script(code, { filename: file, cachedData });
}

export function writeBytecode(file: string): void {
  // V8 would compile each function only when it is first called.
  setFlagsFromString("--no-lazy");
  const script = compile(file);
  setFlagsFromString("--lazy");
  mkdirSync(dirname(bytecodePath(file)), { recursive: true });
  writeFileSync(bytecodePath(file), script.createCachedData());
}

export function compileFromBytecode(file: string): Script {
  const path = bytecodePath(file);
  return compile(file, existsSync(path) ? readFileSync(path) : undefined);
}

/** Runs one file of a bundle, and the others in its folder as they are asked for. */
export function runBundle(entry: string): void {
  const requirePackage = createRequire(entry);
  const loaded = new Map<string, object>();
  // An `import()` starts Node's loader for ES modules, which its own modules do not need.
  const importPackage = async (id: string): Promise<unknown> => (isBuiltin(id) ? requirePackage(id) : import(id));
  const requireAny = (id: string): unknown =>
    id.startsWith("./") ? load(join(dirname(entry), id)) : requirePackage(id);

  function load(file: string): object {
    const known = loaded.get(file);
    if (known) return known;
    const exports = {};
    // Files may require each other, so each is known before it runs.
    loaded.set(file, exports);
    compileFromBytecode(file).runInThisContext()(exports, requireAny, file, importPackage);
    return exports;
  }

  load(entry);
}

/**
 * V8's bytecode for a CommonJS file, kept beside it. Node 20 has no compile cache of its own. Of the file itself V8 checks
 * only the length, so that whoever edits it in place must delete its cache.
 */

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";

/** Bytecode is of use only to the Node.js that made it. Any other finds none, and compiles the file as usual. */
function cachePathOf(file: string): string {
  return `${file}.${process.version}-${process.platform}-${process.arch}.cache`;
}

function compile(file: string, cachedData?: Buffer): Script {
  return new Script(Module.wrap(readFileSync(file, "utf8")), { filename: file, cachedData });
}

export async function writeCodeCache(file: string): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  // V8 would compile each function only when it is first called. It refuses a cache that was made under other flags.
  setFlagsFromString("--no-lazy");
  const script = compile(file);
  setFlagsFromString("--lazy");
  writeFileSync(cachePathOf(file), script.createCachedData());
}

/** Runs the file from its cache, if it has one, so that `require` finds it loaded. It must not use `import()`. */
export function preload(file: string): void {
  if (!existsSync(cachePathOf(file))) return;
  const require = createRequire(file);
  const module = Object.assign(new Module(file), { filename: file });
  require.cache[file] = module;
  const run = compile(file, readFileSync(cachePathOf(file))).runInThisContext();
  run(module.exports, require, module, file, dirname(file));
  module.loaded = true;
}

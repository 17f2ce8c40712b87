/** A link names its target as the generated code does, which may spell a key otherwise than its file. */

import { ancestorsOf } from "../../model/catalog.js";
import type { KeysByNamespace, RuntimeOptions } from "../../model/project.js";

/** Dart's reserved words and built-in identifiers, which slang takes for no name. Nor may one start with a digit. */
const RESERVED = new Set(
  `abstract as assert async await base break case catch class const continue covariant default deferred do dynamic else enum
  export extends extension external factory false final finally for Function get hide if implements import in interface is late
  library mixin new null of on operator override part required rethrow return sealed set show static super switch sync this throw
  true try type typedef var void when while with yield`.split(/\s+/),
);

/** What stays the same when `key_case` or `param_case` respells a name. */
export function caseless(name: string): string {
  return name.replace(/[\s_-]/g, "").toLowerCase();
}

/** From the path in a link to the key in the file. A path that leads to none stays as it is. */
export type KeyFinder = (path: string) => string;

export function keyFinder(
  { changesKeyCase, sanitizingPrefix = "k" }: RuntimeOptions,
  source: KeysByNamespace,
): KeyFinder {
  const sanitize = (part: string): string => (RESERVED.has(part) || /^\d/.test(part) ? sanitizingPrefix + part : part);
  const keys = new Map<string, string>();
  for (const own of source.values()) {
    for (const name of [...own].flatMap((key) => [key, ...ancestorsOf(key)])) {
      const sanitized = name.split(".").map(sanitize).join(".");
      if (sanitized !== name) keys.set(caseless(sanitized), name);
      if (changesKeyCase) keys.set(caseless(name), name);
    }
  }
  return (path) => keys.get(caseless(path)) ?? path;
}

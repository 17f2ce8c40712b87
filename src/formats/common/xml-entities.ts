import { LIMITS } from "../../model/limits.js";
import { ParseFault } from "../../model/tree.js";
import { counted } from "../../text/phrases.js";

const DECLARATION = /<!ENTITY\s+([^\s%"'<>]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&([^\s&;]{1,200});/g;
/** Declarations may stand in another file, which is never opened. */
const EXTERNAL_SUBSET = /^\s*\S+\s+(?:SYSTEM|PUBLIC)\b|<!ENTITY\s+%/;
const PREDEFINED = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

function decodeReference(name: string): string | undefined {
  const code = name.startsWith("#") ? Number(name.replace(/^#x/, "0x").replace("#", "")) : Number.NaN;
  return Number.isInteger(code) && code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : PREDEFINED.get(name);
}

/**
 * The text of each entity, given a document's type declaration. An external entity stays as it is written, and
 * expansion stops with a `ParseFault` at `offsetNow()` once it is past the limit.
 */
export function createEntityTable(doctype: string, offsetNow: () => number): Record<string, string> {
  const declared = new Map<string, string | undefined>();
  for (const [, name = "", double, single] of doctype.matchAll(DECLARATION)) {
    if (!declared.has(name)) declared.set(name, double ?? single);
  }
  const hasExternalSubset = EXTERNAL_SUBSET.test(doctype);
  let spent = 0;

  function expand(name: string, depth: number): string | undefined {
    const value = declared.get(name);
    if (value === undefined)
      return decodeReference(name) ?? (hasExternalSubset || declared.has(name) ? `&${name};` : undefined);
    spent += value.length + 1;
    if (spent > LIMITS.xmlEntityCharacters || depth > LIMITS.fileDepth) {
      const cause = `The file's entities expand to more than the limit of ${counted(LIMITS.xmlEntityCharacters, "character")}`;
      throw new ParseFault(offsetNow(), cause, "Write their text out, and let no entity refer to itself.");
    }
    return value.replace(REFERENCE, (written, inner: string) => expand(inner, depth + 1) ?? written);
  }

  return new Proxy({}, { get: (_, name) => expand(String(name), 0) });
}

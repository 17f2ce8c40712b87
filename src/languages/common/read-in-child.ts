import { deserialize } from "node:v8";
import type { Reading, SourceFacts, SourceText } from "../../model/language.js";
import { parseInChild } from "../../parsers/child-process.js";
import { asReading, searchForKeys } from "./search.js";

/** Objects were measured to take about this many times the room of their serialised form. */
const HEAP_PER_SERIALISED_BYTE = 3;

/** Reads a file with the `parse` that `module` exports. A file that is too much for it is searched instead. */
export async function readInChild(module: URL, source: SourceText): Promise<Reading> {
  const serialised = await parseInChild(module, source);
  const facts = serialised && revive(serialised);
  if (facts) return { facts, bytes: serialised.length * HEAP_PER_SERIALISED_BYTE };
  return asReading({ ...searchForKeys(source.text), fault: "it is nested too deeply, or is too complex" }, source.text);
}

function revive(serialised: Uint8Array): SourceFacts | undefined {
  try {
    return deserialize(serialised) as SourceFacts;
  } catch {
    return undefined; // It is deeper than this thread's stack allows.
  }
}

/** Searches a file for keys, and leaves this process free meanwhile. */
export function searchInChild(text: string): Promise<Reading> {
  return readInChild(new URL("./search-file.js", import.meta.url), { text, extension: "", functions: [] });
}

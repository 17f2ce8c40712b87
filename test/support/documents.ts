import { formatOf } from "../../src/formats/index.js";
import { readDocument } from "../../src/formats/read.js";
import { toBytes } from "./snapshots.js";

export function readFile(name: string, content, locale = "de") {
  return readDocument(toBytes(content), formatOf(name, toBytes(content)), { name, locale });
}

/** The entries of a file as `key=text@line:column`. */
export async function entriesIn(name: string, content, locale?: string) {
  const { entries } = await readFile(name, content, locale);
  return entries.map(({ key, text, line, column }) => `${key}=${text}@${line}:${column}`);
}

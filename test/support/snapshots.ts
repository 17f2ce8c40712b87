import { createHash } from "node:crypto";

export type Files = Record<string, string | Uint8Array | object | null>;

/** Strings and bytes as they are; anything else as indented JSON. */
export function toBytes(content) {
  if (content instanceof Uint8Array) return Buffer.from(content);
  return Buffer.from(typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
}

/** A snapshot held in memory, without the files that are `null`. `reads` lists the paths that were read. */
export function snapshotOf(files: Files) {
  const contents = new Map();
  const refs = Object.entries(files)
    .filter(([, content]) => content !== null)
    .map(([path, content]) => {
      const bytes = toBytes(content);
      contents.set(path, bytes);
      return { path, id: createHash("sha1").update(bytes).digest("hex"), size: bytes.length };
    });
  const reads: string[] = [];
  return {
    reads,
    list: async () => refs,
    async read(wanted) {
      reads.push(...wanted.map(({ path }) => path));
      return wanted.map(({ path }) => contents.get(path));
    },
  };
}

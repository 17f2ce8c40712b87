import { lstatSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { listFolder } from "./folder-listing.js";

/** Most files of a project are never read, so none is looked at until its size or id is asked for. */
class FolderFile implements FileRef {
  readonly path: string;
  readonly #root: string;
  #facts: { readonly id: string; readonly size: number } | undefined;

  constructor(root: string, path: string) {
    this.#root = root;
    this.path = path;
  }

  /** Names the file and its last change, so that a later snapshot of an edited file gets another id. */
  get id(): string {
    return this.#stat().id;
  }

  get size(): number {
    return this.#stat().size;
  }

  #stat(): { readonly id: string; readonly size: number } {
    if (!this.#facts) {
      const location = `${this.#root}/${this.path}`;
      const { ino, size, ctimeMs } = lstatSync(location);
      this.#facts = { id: `${location}:${ino}:${size}:${ctimeMs}`, size };
    }
    return this.#facts;
  }
}

/** The files of a folder on disk. Reads are synchronous: for local files that is several times as fast. */
export function folderSnapshot(dir: string): Snapshot {
  const root = resolve(dir);
  let listing: Promise<{ files: FileRef[]; links: string[] }> | undefined;
  const list = () =>
    (listing ??= listFolder(root).then(({ paths, links }) => ({
      files: paths.map((path) => new FolderFile(root, path)),
      links,
    })));
  return {
    list: async () => (await list()).files,
    links: async () => (await list()).links,
    read: async (files) => files.map(({ path }) => readFileSync(`${root}/${path}`)),
  };
}

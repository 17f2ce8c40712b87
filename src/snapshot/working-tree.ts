import { readFileSync } from "node:fs";
import { LIMITS } from "../model/limits.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { folderSnapshot } from "./folder.js";
import { records, runGit } from "./git-command.js";
import { blobId } from "./git-objects.js";

/**
 * A file on disk, with the id that git would give it. It is hashed here, and only when its id is asked for: asking git
 * what changed would run the repository's filters.
 */
class WorkingFile implements FileRef {
  readonly path: string;
  #id: string | undefined;
  #isConverted = false;

  constructor(
    private readonly dir: string,
    private readonly onDisk: FileRef,
    private readonly committed: FileRef | undefined,
    /** The id of any file of the repository. */
    private readonly otherId: string,
  ) {
    this.path = onDisk.path;
  }

  get size(): number {
    return this.onDisk.size;
  }

  get id(): string {
    this.#id ??= this.#identify();
    return this.#id;
  }

  /** Equal ids must mean equal bytes, so a file that only a checkout gave CRLF line ends is read as it was committed. */
  read(): Buffer {
    this.#id ??= this.#identify();
    const bytes = readFileSync(`${this.dir}/${this.path}`);
    return this.#isConverted ? withUnixLineEnds(bytes) : bytes;
  }

  #identify(): string {
    const { committed, onDisk } = this;
    // Past the limit a file is refused unread, whatever it holds.
    if (onDisk.size > LIMITS.localeFileBytes) return onDisk.size === committed?.size ? committed.id : onDisk.id;
    const bytes = readFileSync(`${this.dir}/${this.path}`);
    if (committed && committed.size < bytes.length && bytes.includes("\r\n")) {
      this.#isConverted = blobId(withUnixLineEnds(bytes), committed.id) === committed.id;
      if (this.#isConverted) return committed.id;
    }
    return blobId(bytes, this.otherId);
  }
}

function withUnixLineEnds(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

/** What committing everything in `dir` would give. `head` is the checked-out commit, seen from the same folder. */
export function workingTreeSnapshot(dir: string, head: Snapshot): Snapshot {
  let listing: Promise<FileRef[]> | undefined;
  const folder = folderSnapshot(dir);
  return {
    list() {
      listing ??= listWorkingTree(dir, folder, head);
      return listing;
    },
    links: folder.links,
    async read(files) {
      const fromGit = (await head.read(files.filter((file) => !(file instanceof WorkingFile)))).reverse();
      return files.map((file) => (file instanceof WorkingFile ? file.read() : (fromGit.pop() as Uint8Array)));
    },
  };
}

async function listWorkingTree(dir: string, folder: Snapshot, head: Snapshot): Promise<FileRef[]> {
  const [onDisk, inHead, index] = await Promise.all([
    folder.list(),
    head.list(),
    runGit(dir, ["ls-files", "-z", "-t"]),
  ]);
  const committed = new Map(inHead.map((file) => [file.path, file]));
  const files = new Map<string, FileRef>(
    onDisk.map((file) => [file.path, new WorkingFile(dir, file, committed.get(file.path), inHead[0]?.id ?? "")]),
  );
  for (const record of records(index)) {
    // What a sparse checkout (tag `S`) or the folder listing leaves out was not deleted.
    const path = record.slice("S ".length);
    const isUnlisted = record.startsWith("S ") || `/${path}`.includes("/node_modules/");
    const file = isUnlisted ? committed.get(path) : undefined;
    if (file && !files.has(file.path)) files.set(file.path, file);
  }
  return [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}
